import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluateScript, parseField } from '../../engine/language/evaluate.ts';
import { vocabulary } from '../../engine/language/vocabulary.ts';
import { refusalOf, subjectOf, valueOf } from './show.ts';

const plane = 'R = QQ[x,y,z]; A = matrix{{x,y},{y,z}}; I = ideal(x,y); k = coker vars R\n';
const modular = 'R = ZZ/3[x,y,z]; X = Proj R\n';

/** For each row of the language: what comes first, and the expressions with their values. */
const forms: Record<string, [string, [string, string][]]> = {
  syntax: [
    '',
    [
      ['a = b = 2; c := a + -* three *- b -- four\nc', '4'],
      ['{2^10, -2^2, 2^3^2, 2^-1*3, 7//2, (-7)//2, (-7)%2, 7%-2, 1/2+1/3}', '{1024,-4,64,3/2,3,-4,1,1,5/6}'],
      ['2^70 - 1', '1180591620717411303423'],
      ['3:0', '{0,0,0}'],
      ['n = 2; toList(1..n+1) | toList(0..<2)', '{1,2,3,0,1}'],
      ['{5,6,7}_1 * {5,6,7}#2', '42'],
      ['(0,0)..(1,1)', '{{0,0},{0,1},{1,0},{1,1}}'],
      ['-{1,{2}}', '{-1,{-2}}'],
      ["f' = 1; f'' = 2; f_1 = 3; f' + f'' + f_1", '6'],
      ['2\noo + 1', '3'],
      ['i1 : 5\n\no1 = 5\n\ni2 : 7;\n\ni3 : o1 * oo', '35'],
      [
        'restart\nneedsPackage "DirectSummands"; loadPackage("P", Reload => true)\ntime elapsedTime 1\nprint "done"\nend\n2',
        '1',
      ],
      [
        'QQ[x,y]; {2x^2y, 2(x+y)(x-y), x y, 1/2*x, x/2, (x+y)^2}',
        '{2*x^2*y,2*x^2-2*y^2,x*y,1/2*x,1/2*x,x^2+2*x*y+y^2}',
      ],
    ],
  ],
  fields: [
    '',
    [
      ['ZZ/2147483647', 'ZZ/2147483647'],
      ['GF 49; a^2', 'a-3'],
      ['K = GF(7,2); K_0^48', '1'],
      ['GF(2,2,Variable=>t); t^2', 't+1'],
      ['GF(ZZ/7[t]/(t^2+1)); {t^2, 1/t, t^-1}', '{-1,-t,-t}'],
      ['K = toField(QQ[i]/(i^2+1)); (1+i)^2/i', '2'],
      ['K = toField(QQ[i]/(i^2+1)); L = toField(K[s]/(s^2-i)); s^4 + s^2 - i', '-1'],
      ['toField(QQ[r,s]/(r^2-2, s^2-r)); s^4', '2'],
      ['R = GF(9)[x]; {char R, coefficientRing R, numgens R}', '{3,GF(3,2),1}'],
      ['ZZ/7[x]; {x/2, 1/3*x, 8*x, 7/7*x}', '{-3*x,-2*x,x,x}'],
    ],
  ],
  rings: [
    '',
    [
      ['QQ[a..d]', 'QQ[a,b,c,d]'],
      ['n = 2; ZZ/5[x_0..x_n, y1..y2]', 'ZZ/5[x_0,x_1,x_2,y1,y2]'],
      ['QQ[p_(0,0)..p_(1,1)]', 'QQ[p_(0,0),p_(0,1),p_(1,0),p_(1,1)]'],
      ['v = {s,t}; QQ[v, vars(0..1), symbol v]', 'QQ[s,t,a,b,v]'],
      ['S = QQ[x,y]; ZZ/2[gens S]', 'ZZ/2[x,y]'],
      ['QQ[x,y,z, Degrees => {2:1, 3}]', 'QQ[x,y,z; 1 1 3]'],
      ['QQ[x,y, Degrees => {{1,0},{-3,1}}]', 'QQ[x,y; 1.0 -3.1]'],
      ['QQ[x,y,z, DegreeRank => 2]', 'QQ[x,y,z; 1.0 0.1 0.1]'],
      ['ZZ/7[x,y]/(x^2, y^2)', 'ZZ/7[x,y]/(y^2,x^2)'],
      ['S = QQ[x,y]; quotient ideal(x*y)', 'QQ[x,y]/(x*y)'],
      ['R = QQ[x]/x^2; S = QQ[y]/y^3; R ** S', 'QQ[x,y; 1.0 0.1]/(x^2,y^3)'],
      ['R = QQ[x]; R ** R', "QQ[x',x; 1.0 0.1]"],
      ['R = QQ[x]/x^2; ambient R', 'QQ[x]'],
      ['R := QQ[x]/x^2; f = x^2; use R; {f, x^2}', '{x^2,0}'],
      ['T = QQ[x,y]/x^2; U = T/y^3; {ambient U, ideal U, presentation U}', '{QQ[x,y]/(x^2),ideal(y^3),x^2,y^3}'],
      ['R = QQ[x,y]/(x^2+y^2, x*y); {ideal R, presentation R}', '{ideal(x^2+y^2,x*y),x^2+y^2,x*y}'],
      ['S = QQ[x]; R = S/x^2; f = x^2; use S; {f, x^2, sub(x^2, R), ring f}', '{0,x^2,0,QQ[x]/(x^2)}'],
      ['S = QQ[x]; f = x^2 + x; R = S/x^2; f + x', '2*x'],
      ['S = QQ[x,y]; f = x + y/2; substitute(f, ZZ/3[y,z])', '-y'],
      [
        'quotient Grassmannian(1, 3, CoefficientRing => ZZ/3)',
        'ZZ/3[p_(0,1),p_(0,2),p_(1,2),p_(0,3),p_(1,3),p_(2,3)]/(p_(1,2)*p_(0,3)-p_(0,2)*p_(1,3)+p_(0,1)*p_(2,3))',
      ],
    ],
  ],
  ideals: [
    plane,
    [
      ['ideal{x, {y, I}}', 'ideal(x,y,x,y)'],
      ['ideal A', 'ideal(x,y,y,z)'],
      ['ideal"x2,yz"', 'ideal(x^2,y*z)'],
      ['ideal(R/x^2)', 'ideal(x^2)'],
      ['monomialIdeal(x^2, x^3, y)', 'ideal(y,x^2)'],
      ['minors(2, A)', 'ideal(-y^2+x*z)'],
      ['pfaffians(4, genericSkewMatrix(QQ[a..f], 4))', 'ideal(c*d-b*e+a*f)'],
      ['I + ideal z', 'ideal(x,y,z)'],
      ['I * ideal z', 'ideal(x*z,y*z)'],
      ['I^2', 'ideal(x^2,x*y,y^2)'],
      ['{vars R, gens I, generators R, I_1, I_*, R_2}', '{x,y,z,x,y,{x,y,z},y,{x,y},z}'],
      ['trim(I + I*I)', 'ideal(x,y)'],
      ['truncate(2, ideal x)', 'ideal(x^2,x*y,x*z)'],
    ],
  ],
  matrices: [
    plane,
    [
      ['matrix(R, {{1,2},{3,4}}) * A', 'x+2*y,y+2*z;3*x+4*y,3*y+4*z'],
      ['matrix{{0,1},{1,0}} * A', 'y,z;x,y'],
      ['matrix"x2y,3xy-2;(x+y)2,-x(y-z)"', 'x^2*y,3*x*y-2;x^2+2*x*y+y^2,-x*y+x*z'],
      ['QQ[w_1,w_2]; matrix"w[1]2w[2],1/2w[2]"', 'w_1^2*w_2,1/2*w_2'],
      ['matrix{{A, 0}, {1, A}}', 'x,y,0,0;y,z,0,0;1,0,x,y;0,1,y,z'],
      ['f = map(R^{1,0}, R^{-1}, {{x^2},{y}}); {target f, source f}', '{module [-1 0] / 0,module [1] / 0}'],
      ['source map(R^{2}, , {{x}})', 'module [-1] / 0'],
      ['{map(R^2, R^1, 0), map(R^2, R^2, x), id_(R^2)}', '{0;0,x,0;0,x,1,0;0,1}'],
      ['diagonalMatrix{x, 1}', 'x,0;0,1'],
      ['diagonalMatrix(R, 3, 2, {x, y})', 'x,0;0,y;0,0'],
      ['diagonalMatrix(1, 2, {x})', 'x,0'],
      ['matrix{{gens I, 0}, {0, gens I}}', 'x,y,0,0;0,0,x,y'],
      ['matrix{{z, 0}, {0, A}}', 'z,0,0;0,x,y;0,y,z'],
      ['matrix{{gens I, z}, {1, 0}}', 'x,y,z;1,0,0;0,1,0'],
      ['diagonalMatrix matrix{{x}, {y}}', 'x,0;0,y'],
      ['coker(matrix{{x}} ** R^{0, 2})', 'module [-2 0] / 2'],
      ['R^2 ** matrix{{x, y}}', 'x,y,0,0;0,0,x,y'],
      ['genericMatrix(QQ[a..f], 2, 3)', 'a,c,e;b,d,f'],
      ['genericMatrix(R, y, 1, 2)', 'y,z'],
      ['genericSymmetricMatrix(R, 2)', 'x,y;y,z'],
      ['transpose vars R', 'x;y;z'],
      ['{A + A, A - 1, -A/2, x*A}', '{2*x,2*y;2*y,2*z,x-1,y;y,z-1,-1/2*x,-1/2*y;-1/2*y,-1/2*z,x^2,x*y;x*y,x*z}'],
      ['A^2', 'x^2+y^2,x*y+y*z;x*y+y*z,y^2+z^2'],
      ['A ++ x ++ matrix{{z}}', 'x,y,0,0;y,z,0,0;0,0,x,0;0,0,0,z'],
      ['matrix{{x,y}} ** matrix{{1,2},{3,4}}', 'x,2*x,y,2*y;3*x,4*x,3*y,4*y'],
      ['A | A | A || matrix{{6:z}}', 'x,y,x,y,x,y;y,z,y,z,y,z;z,z,z,z,z,z'],
      ['{A_(1,1), A_{1}, A^{0}, det A, exteriorPower(2, A)}', '{z,y;z,x,y,-y^2+x*z,-y^2+x*z}'],
      ['ring matrix{{1_R}}', 'QQ[x,y,z]'],
    ],
  ],
  modules: [
    plane,
    [
      ['R^2', 'module [0 0] / 0'],
      ['R^{2:-1, 3}', 'module [-3 1 1] / 0'],
      ['coker A', 'module [0 0] / 2'],
      ['cokernel A ** R^{1}', 'module [-1 -1] / 2'],
      ['image vars R', 'module [1 1 1] / 3'],
      ['ker vars R', 'module [2 2 2] / 1'],
      ['kernel gens I', 'module [2] / 0'],
      ['subquotient(gens I, matrix{{x}})', 'module [1] / 1'],
      ['module I', 'module [1 1] / 1'],
      ['comodule I', 'module [0] / 2'],
      ['R^2/I', 'module [0 0] / 4'],
      ['I/I^2', 'module [1 1] / 4'],
      ['I * R^2', 'module [1 1 1 1] / 2'],
      ['k ++ R^1 ++ module I', 'module [0 0 1 1] / 4'],
      ['directSum(k, k^2)', 'module [0 0 0] / 9'],
      ['module I ** module I', 'module [2 2 2 2] / 4'],
      ['(coker A)^**2', 'module [0 0 0 0] / 7'],
      ['module I ** (R/x)', 'module [1 1] / 1'],
      ['Hom(module I, k)', 'module [-1 -1] / 6'],
      ['dual ker vars R', 'module [-1 -1 -1] / 1'],
      ['exteriorPower(2, R^{0,1,2})', 'module [-3 -2 -1] / 0'],
      ['symmetricPower(2, module I)', 'module [2 2 2] / 2'],
      ['presentation prune coker matrix{{1,0},{x,y}}', 'y'],
      ['numgens minimalPresentation coker matrix{{1_R},{0}}', '1'],
      ['ambient image A', 'module [0 0] / 0'],
      ['(ideal z)/I', 'module [1] / 2'],
      ['(coker A) * z', 'module [1 1] / 2'],
      ['(coker A)/(image matrix{{z}, {0}})', 'module [0 0] / 3'],
      ['coker matrix{{transpose A, 0}, {0, A}}', 'module [-1 -1 0 0] / 4'],
      ['truncate(1, R^1)', 'module [1 1 1] / 3'],
      ['gens I * syz gens I', '0'],
      ['C = res k; {C_2, image C.dd_2, C_4}', '{module [2 2 2] / 0,module [2 2 2] / 1,module [] / 0}'],
      ['(resolution I)_2', 'module [2] / 0'],
      ['S = QQ[s,t]/(s*t); source (freeResolution(coker vars S, LengthLimit => 3)).dd_3', 'module [3 3] / 0'],
      ['Ext^3(k, R)', 'module [-3] / 3'],
    ],
  ],
  sheaves: [
    modular,
    [
      ['OO_X', 'sheaf [0] / 0'],
      ['OO_X(-1) ++ OO_X^2 ++ OO_X^{2}', 'sheaf [-2 0 0 1] / 0'],
      ['F = sheaf image vars R; F(2)', 'sheaf [-1 -1 -1] / 3'],
      ['(R^1)~ ** sheaf(X, R^{1})', 'sheaf [-1] / 0'],
      ['tangentSheaf X', 'sheaf [-1 -1 -1] / 1'],
      ['cotangentSheaf X', 'sheaf [2 2 2] / 1'],
      ['sheafHom(OO_X(1), dual OO_X(1))', 'sheaf [2] / 0'],
      ['module OO_X(1)', 'module [-1] / 0'],
      ['Y = Proj(QQ[a..d, Degrees => {2:{1,0}, 2:{0,1}}]); OO_Y(1,2)', 'sheaf [-1.-2] / 0'],
    ],
  ],
  'change of rings': [
    modular,
    [
      ['frobeniusPushforward(1, OO_X)', 'sheaf [0 1 1 1 1 1 1 1 2] / 0'],
      ['frobeniusPushforward(1, ZZ/3[t]) ++ frobeniusPushforward(0, ring t)', 'module [0 0 0 0] / 0'],
      ['presentation frobeniusPullback(1, coker matrix{{x+y}})', 'x^3+y^3'],
      ['frobeniusPullback(2, OO_X(1))', 'sheaf [-9] / 0'],
      ['ring changeBaseField(2, R^1)', 'GF(3,2)[x,y,z]'],
      ['M = changeBaseField(GF 27, coker vars R); T = GF(27)[x,y,z]; M ++ T^1', 'module [0 0] / 3'],
      ['S = ZZ/3[u,v,w]; use R; numgens pushForward(map(R, S, {x^2,y^2,z^2}), R^1)', '8'],
      ['S = ZZ/3[u,v]; f = map(R, S, {x+y, z}); f(u^2*v)', 'x^2*z-x*y*z+y^2*z'],
    ],
  ],
};

describe.each(Object.entries(forms))('%s', (_, [start, cases]) => {
  test.each(cases)('%s', (script, value) => expect(valueOf(start + script)).toBe(value));
});

describe('the subject', () => {
  test.each([
    ['A', 'graded [0 0] / 2'],
    ['summands I', 'graded [1 1] / 1'],
    ['L = directSummands(R, Verbose => true, Tries => 3);', 'graded [0] / 0'],
    ['print summands k\nM = R^2\nprint summands k', 'graded [0] / 3'],
    ['sheaf(module ideal vars R ++ k)', 'sheaf [0] / 0'],
    ['matrix{{x,y^2},{1,y}}', 'graded [0] / 1'],
    ['matrix{{x+y^2}}', 'local [0] / 1'],
  ])('%s', (script, subject) => expect(subjectOf(plane + script)).toBe(subject));

  test('keeps the matrix and its name', () => {
    const { label, matrix } = evaluateScript(`${plane}M = coker A`);
    expect(label).toEqual({ kind: 'cokernel', name: 'A' });
    expect(matrix!.relations.columnCount).toBe(2);
  });

  test('a pushforward stays in blocks, also over a larger field', () => {
    const { subject, label, frobenius } = evaluateScript(
      `${modular}changeBaseField(2, frobeniusPushforward(1, OO_X(1)))`,
    );
    expect([subject.blocks.count, subject.blocks.ring.field.name, subject.extendedFrom!.source.name]).toEqual([
      9,
      'GF(3,2)',
      'ZZ/3',
    ]);
    expect(label).toEqual({ kind: 'pushforward', iterate: 1, of: { kind: 'structure-sheaf', twist: [1] } });
    expect(frobenius!.of().blocks.block(0)).toMatchObject({ degrees: [[-1]], ring: subject.blocks.ring });
  });

  test('pushforwards of the ring add up', () => {
    const { frobenius } = evaluateScript('R = ZZ/2[x]; frobeniusPushforward(1, frobeniusPushforward(2, R^1))');
    expect(frobenius).toMatchObject({ iterate: 3, ofRing: true });
  });

  test.each([
    ['matrix{{x,y^2},{1,y}}', /degrees 0, 1, so these were inferred/],
    ['map(R^2, R^2, {{x,y^2},{1,y}})', /inferred/],
    ['matrix{{x+y^2}}', /taken at the origin/],
    ['matrix{{x-1}}', /zero at the origin/],
    ['X = Proj R; OO_X(1)^2', /\(F\(d\)\)\^n/],
    ['GF(4)[a,b]', /generator of the field is called a'/],
  ])('%s has a note', (script, note) => expect(evaluateScript(plane + script).subject.notes.join()).toMatch(note));
});

test.each([
  'ZZ/5',
  'QQ',
  'GF(3,4)',
  'GF(32003,2)',
  'toField((toField(QQ[i]/(i^2+1)))[s]/(s^3-2*i))',
  'coefficientRing(GF(4)[a])',
])('the definition of %s rebuilds it', (text) => {
  const { definition, degree } = parseField(text);
  expect(parseField(definition)).toMatchObject({ definition, degree });
});

test('the manual names every word of the language', () => {
  const pages = ['language', 'programming', 'sessions', 'functions', 'questions', 'toric'].map(
    (page) => new URL(`../../docs/${page}.md`, import.meta.url),
  );
  const manual = pages.map((page) => readFileSync(page, 'utf8')).join();
  expect(vocabulary().filter(({ name }) => !new RegExp(`\\b${name}(?![a-zA-Z])`).test(manual))).toEqual([]);
});

test('a list after a module is a projection in Macaulay2, so it is not read as twists', () => {
  expect(refusalOf(`${plane}(R^2)^{1}`)).toMatch(/projection.*M \*\* R\^/);
});

test('what was taken at the origin is not moved to another point', () => {
  const line = 'S = QQ[u]; R = QQ[x]; M = R^1/(x-1); f = map(S, R, {u+1}); g = map(R, S, {x^2-x})\n';
  expect(subjectOf(`${line}Ext^1(f M, S)`)).toBe('graded [-1] / 1');
  expect(refusalOf(`${line}f(Ext^1(M, R))`)).toMatch(/Apply the map before/);
  expect(subjectOf(`${line}pushForward(g, M)`)).toBe('graded [0] / 1');
  expect(refusalOf(`${line}pushForward(g, prune M)`)).toMatch(/Apply the map before/);
  expect(refusalOf(`${line}pushForward(map(R, S, {x^2}), prune M)`)).toBe('accepted');
});

test.each([
  [49, 'x', 'R^{-1}', 49],
  [5, 'x^11', 'R^{-33}/x', 15],
])('a pushforward to a variable of degree %s divides degrees exactly', (weight, image, module, degree) => {
  const script = `S = QQ[u, Degrees => {${weight}}]; R = QQ[x]; pushForward(map(R, S, {${image}}), ${module})`;
  expect(subjectOf(script)).toContain(`graded [${degree}]`);
});
