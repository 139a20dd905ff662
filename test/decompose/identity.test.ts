import { describe, expect, test } from 'vitest';
import { classNames, decompositionFormula, NameBook, resultExport, resultText } from '../../engine/entries/formats.ts';
import { decompose, verify } from '../../engine/index.ts';
import { checksumOf } from '../../engine/result/checksum.ts';
import { runSession } from '../language/live.ts';

const identified = (script, options = {}) => decompose(script, { identify: true, witness: true, ...options });

/** The right side of the formula, once the result has been verified. */
function sum(script, options) {
  const result = identified(script, options);
  expect(verify(JSON.parse(JSON.stringify(result)))).toMatchObject({ ok: true, unchecked: [] });
  return decompositionFormula(result).text.replace(/.* = /, '').split(' + ').sort().join(' + ');
}

/** Why a result fails, once its first summand with a name has been changed. */
function failureOf(result, forge) {
  const forged = JSON.parse(JSON.stringify(result));
  forge(forged.summands.find(({ identity }) => identity.names.length > 0).identity);
  forged.witness.checksum = checksumOf(forged.summands);
  return verify(forged).failure;
}

const identities = (script) => identified(script).summands.map(({ identity }) => identity);
const grassmannian = (k, n, field) =>
  `R = quotient Grassmannian(${k - 1}, ${n - 1}, CoefficientRing => ${field}); X = Proj R;`;
const pushforward = `${grassmannian(2, 4, 'ZZ/3')} frobeniusPushforward(1, OO_X)`;
/** The same module on other generators and relations. */
const scramble = `scramble = M -> (A := presentation prune M; g := F -> id_F + matrix table(rank F, rank F,
  (i, j) -> if i < j then random((degrees F)#j#0 - (degrees F)#i#0, ring M) else 0_(ring M));
  coker map(target A, source A, g(target A) * A * g(source A)));`;

describe('on a Grassmannian', () => {
  test('every summand of the pushforward on Gr(2,4) has a name', () => {
    const result = identified(pushforward, { identify: 'briefly' });
    expect(decompositionFormula(result).latex).toBe(
      'F_* \\mathcal{O}_X \\cong \\mathcal{O}_X \\oplus \\mathcal{O}_X(-1)^{44} \\oplus \\mathcal{O}_X(-2)^{20} ' +
        '\\oplus \\mathcal{Q}(-2)^{4} \\oplus \\mathcal{S}(-1)^{4}',
    );
    expect(result.summands[3].identity).toMatchObject({ locallyFree: true, maximalCohenMacaulay: true, ulrich: true });
    expect(resultText(result)).toContain('X is Gr(2,4), with the tautological subbundle S_X of rank 2');
    expect(resultExport(result).text).toContain(
      'h^{0} & \\cdot & \\cdot & \\cdot & \\cdot & \\cdot & \\cdot & 4 & 20 & 60',
    );
  });

  // The rows of the skew matrix of coordinates span the subspace, whatever the order of the variables.
  test.each([
    ['p_(0,1),p_(0,2),p_(1,2),p_(0,3),p_(1,3),p_(2,3)', (i, j) => `p_(${i},${j})`],
    ['p_(0,1),p_(0,2),p_(0,3),p_(1,2),p_(1,3),p_(2,3)', (i, j) => `p_(${i},${j})`],
    ['x34,x12,x14,x23,x13,x24', (i, j) => `x${i + 1}${j + 1}`],
  ])('the coordinates %s tell the subbundle from the quotient', (variables, p) => {
    const entry = (i, j) => (i === j ? '0' : i < j ? p(i, j) : `-${p(j, i)}`);
    const rows = [0, 1, 2, 3].map((i) => `{${[0, 1, 2, 3].map((j) => entry(i, j))}}`);
    const start = `R = QQ[${variables}]/(${p(0, 1)}*${p(2, 3)}-${p(0, 2)}*${p(1, 3)}+${p(0, 3)}*${p(1, 2)}); A = matrix{${rows}};`;
    expect([sum(`${start} sheaf image A`), sum(`${start} sheaf coker A`)]).toEqual(['S_X', 'Q_X']);
  });

  test('bundles of other ranks, powers and modules of sections are named', () => {
    expect(sum(`${grassmannian(2, 5, 'ZZ/2')} frobeniusPushforward(1, OO_X)`)).toContain('Q_X(-2) + S_X(-1)^5');
    expect(sum(`${grassmannian(3, 5, 'ZZ/2')} frobeniusPushforward(1, OO_X)`)).toContain('Q_X(-2)^5 + S_X^v(-2)');
    expect(sum(`${grassmannian(2, 4, 'ZZ/7')} cotangentSheaf(2, X)`)).toBe('(Sym^2 Q_X)(-3) + (Sym^2 S_X^v)(-3)');
    expect(sum(`${grassmannian(2, 4, 'ZZ/2')} frobeniusPushforward(1, R)`)).toMatch(/^Gamma\(Q_X\).* Gamma\(S_X\)/);
  });

  test('another quadric in six variables is not taken for one', () => {
    expect(sum('X = Proj(ZZ/3[a..f]/(a*b+c*d+e*f)); frobeniusPushforward(1, OO_X)')).toContain('M_1^4 + M_2^4');
  });
});

describe.each(['ZZ/2', 'GF 9'])('planted names over %s', (field) => {
  test('are found under a change of basis on projective space', () => {
    const script = `S = ${field}[x,y,z,w]; X = Proj S; ${scramble}
      sheaf scramble module((cotangentSheaf X)(1) ++ (cotangentSheaf X)(1) ++ (tangentSheaf X)(1) ++ OO_X(2))`;
    expect(sum(script, { seed: 1 })).toBe('O_X(2) + Omega_X(1)^2 + T_X(1)');
  });

  test('are found among modules', () => {
    const script = `R = ${field}[x,y,z]/(x^2,y^2,z^3); C = res(coker vars R, LengthLimit => 4); ${scramble}
      scramble(coker C.dd_3 ++ (coker C.dd_4 ** R^{1}))`;
    expect(sum(script, { seed: 2 })).toBe('syz_2(k) + syz_3(k)(1)');
  });
});

test('the canonical module, the structure sheaf of a curve that is not normally embedded, and forms on a toric surface', () => {
  expect(sum('S = ZZ/3[a..f]; R = S/minors(2, genericMatrix(S, 2, 3)); frobeniusPushforward(1, R)')).toContain(
    'omega_R(2)^28',
  );
  expect(sum('S = ZZ/7[a..d]; X = Proj(S/monomialCurveIdeal(S, {1,3,4})); OO_X(1) ++ cotangentSheaf X')).toBe(
    'O_X(1) + omega_X',
  );
  const [line, forms] = identities('X = hirzebruchSurface 1; OO_X(-2,0) ++ cotangentSheaf X');
  expect([line.cohomology.rows.flat(), forms.cohomology.rows.flat()]).toEqual([
    [0, 1, 0],
    [0, 2, 0],
  ]);
  expect(forms.names[0]).toEqual({ of: { kind: 'forms', power: 1 }, twist: [0, 0] });
});

describe('names from the script', () => {
  const start = 'S = ZZ/7[x,y,z,w]; X = Proj S; E = sheaf ker matrix{{x,y,z^2,w^2}};';

  test('name their twists and their duals', () => expect(sum(`${start} E(1) ++ E(1) ++ dual E`)).toBe('E(1)^2 + E^v'));

  test('do not name a module that only has the same degrees', () =>
    expect(sum(`${start} OO_X ++ sheaf ker matrix{{z,w,x^2,y^2}}`)).toBe('M_1 + O_X'));

  test('never stand for two modules', () => {
    const modules = 'R = QQ[x,y]; M = coker matrix{{x,y},{0,x}}; M1 = coker matrix{{y,x},{0,y}};';
    expect(decompositionFormula(identified(`${modules} M ++ M`)).text).toBe('M ++ M = M^2');
    expect(sum(`${modules} M1 ++ coker matrix{{x+y,x},{0,x+y}}`)).toBe('M1 + M_2');
    expect(sum(`${modules} M = M ++ M; M`)).toBe('M_1^2');
  });

  test('give way to the same name given in the workbench', () => {
    const result = identified(`${start} E(1) ++ sheaf ker matrix{{z,w,x^2,y^2}}`);
    const other = result.summands.find(({ identity }) => identity.names.length === 0).family;
    const book = new NameBook([result], { [new NameBook([result], {}).givenName(result, other).key]: 'E' });
    const names = classNames(result, book.namesOf(result)[0]).map(({ text }) => text);
    expect(names.sort()).toEqual(['E', expect.stringMatching(/^M_/)]);
  });

  test('come before the standard ones, and are verified in a session too', () => {
    const script = `${grassmannian(2, 4, 'ZZ/3')} F = frobeniusPushforward(1, OO_X); L = summands F; A = L#65; B = L#72
      summands(A ++ B(1))`;
    const { result } = runSession(script, { keepsResults: true, identify: true }).outcomes.at(-1).results[0];
    expect(
      classNames(result)
        .map(({ text }) => text)
        .sort(),
    ).toEqual(['A', 'B(1)']);
    expect(verify(result)).toMatchObject({ ok: true, unchecked: [] });
  });
});

test('a summand with no name is tied to its dual', () => {
  const [, ...pair] = identities('X = Proj(ZZ/7[x,y,z]/(x^3+y^3+z^3)); frobeniusPushforward(1, OO_X)');
  expect(pair.map(({ names }) => names.map(({ of }) => of.kind))).toEqual([['dual'], ['dual'], ['dual']]);
});

test('an experiment keeps a proved name for the same module in a result without it, unless the user gives one', () => {
  const [plain, named] = [decompose(pushforward), identified(pushforward)];
  const shown = (book, result) =>
    classNames(result, book.namesOf(result)[0])
      .map(({ text }) => text)
      .slice(3);
  const book = new NameBook([plain, named], {});
  expect(shown(book, plain)).toEqual(['Q_X(-2)', 'S_X(-1)']);
  const { key } = book.givenName(named, named.summands[3].family);
  expect(shown(new NameBook([named], { [key]: 'A' }), named)).toEqual(['A', 'S_X(-1)']);
});

test.each([
  ['X = Proj(QQ[x,y,z,w]); cotangentSheaf X', [true, false, false]],
  ['S = QQ[x,y,z,w]; sheaf coker transpose matrix{{x,y,z}}', [false, false, false]],
  ['R = QQ[x,y,z,w]/(x*y-z^2); sheaf module ideal(x,z)', [false, true, true]],
  ['R = QQ[x,y,z]/(x*y-z^2); module ideal(x,z)', [true, true, true]],
  ['R = ZZ/2[x,y,z,w]/(x*y*(x+y)); R^1/ideal(x*y)', [false, true, false]],
  ['R = QQ[x,y,z]/(y^2*z-x^3); sheaf module ideal(x,y)', [false, true, false]],
  ['R = QQ[x,y,z]/(y^2*z-x^3); sheaf module ideal(y-z,x-z)', [true, true, false]],
  ['R = ZZ/5[x,y,z,w]/(x*z,x*w,y*z,y*w); R^1/ideal(x,y)', [true, true, true]],
  ['R = QQ[x,y,z,Degrees=>{2,2,3}]/(x^3+y^3+z^2); module ideal(x,y,z)', [true, false, undefined]],
])('the properties of %s', (script, expected) => {
  const [{ locallyFree, maximalCohenMacaulay, ulrich }] = identities(script);
  expect([locallyFree, maximalCohenMacaulay, ulrich]).toEqual(expected);
});

test('Chern classes and cohomology are those of Bott and of the Euler sequence', () => {
  const [{ chernClasses, cohomology }] = identities('X = Proj(QQ[x,y,z]); cotangentSheaf X');
  expect(chernClasses).toEqual([-3, 3]);
  const rows = [
    [0, 0, 0, 0, 0, 3, 8, 15],
    [0, 0, 0, 1, 0, 0, 0, 0],
    [8, 3, 0, 0, 0, 0, 0, 0],
  ];
  expect(cohomology).toEqual({ from: -3, rows });
});

test('a result without the option says nothing of this', () =>
  expect(decompose(pushforward).summands.some((summand) => 'identity' in summand)).toBe(false));

describe('at the origin', () => {
  const cusp = 'R = ZZ/7[x,y]/(y^2-x^5-x^6); I = ideal(y, x^2); J = module ideal(y, x^2 + x^3) ++ R^1;';

  test('a name of the script holds up to units, and one that differs there does not', () => {
    expect(sum(`${cusp} module ideal(y*(1+x), x^2+x^2*y) ++ module ideal(y, x^3)`)).toBe('I^2');
    expect(sum(`${cusp} I = ideal(y, x); coker matrix{{y, x^2}, {x^3+x^4, y}} ++ R^1`)).toBe('M_1 + R');
  });

  test('syzygies of k and duals are found', () => {
    const start = 'R = ZZ/7[x,y,z]/(x^3+y^3+z^4+x*y*z^2); C = res(coker vars R, LengthLimit => 4);';
    const [{ names }] = identities(`${start} coker C.dd_3`);
    expect(names).toEqual([{ of: { kind: 'syzygy', step: 2 }, twist: [] }]);
    expect(identities(`${cusp} I = 0; coker matrix{{y, x^2}, {x^3+x^4, y}}`)[0].names[0].of.kind).toBe('dual');
  });

  test('a false name, a twist and a property are rejected', () => {
    const result = identified(`${cusp} K = ideal(y, x); module ideal(y, x^3) ++ R^1`);
    const failures = [
      (own) => (own.names[0].of.name = 'K'),
      (own) => own.names[0].twist.push(0),
      (own) => (own.ulrich = true),
    ].map((forge) => failureOf(result, forge));
    expect(failures).toEqual(
      [/no isomorphism/, /wrong length/, /no meaning/].map((words) => expect.stringMatching(words)),
    );
  });
});

describe('the verifier rejects', () => {
  const onGrassmannian = identified(pushforward);
  const onPlane = identified('X = Proj(ZZ/5[x,y,z]); E = cotangentSheaf X; G = OO_X(1); E(1) ++ G');
  const subbundle = { kind: 'subbundle', k: 2, n: 4 };
  test.each([
    ['the other bundle', onGrassmannian, (own) => (own.names = [{ of: subbundle, twist: [-1] }]), /name \(subbundle\)/],
    ['another twist', onGrassmannian, (own) => own.names[0].twist[0]++, /no isomorphism/],
    ['a twist of another length', onGrassmannian, (own) => own.names[0].twist.push(0), /wrong length/],
    ['another Grassmannian', onGrassmannian, (own) => (own.names[0].of.n = 5), /Gr\(2,5\)/],
    [
      'a summand that is not there',
      onGrassmannian,
      (own) => (own.names[0].of = { kind: 'summand', index: 9 }),
      /no such summand/,
    ],
    [
      'a huge power',
      onGrassmannian,
      (own) => (own.names[0].of = { kind: 'symmetric', power: 1e9, of: subbundle }),
      /unchecked/,
    ],
    ['a name that the script lacks', onPlane, (own) => (own.names[0].of.name = 'H'), /gives H no such value/],
    ['another name of the script', onPlane, (own) => (own.names[0].of.name = 'G'), /name \(named\)/],
    ['a bundle off its variety', onPlane, (own) => (own.names[0].of = subbundle), /Pluecker/],
    ['a false property', onGrassmannian, (own) => (own.locallyFree = false), /locally free/],
    ['a false depth', onPlane, (own) => (own.maximalCohenMacaulay = true), /Cohen-Macaulay/],
    ['a false Ulrich bundle', onPlane, (own) => (own.ulrich = true), /Ulrich/],
    ['a false dimension', onPlane, (own) => own.cohomology.rows[1][0]++, /cohomology/],
    ['a moved table', onPlane, (own) => own.cohomology.from++, /cohomology/],
    ['a missing row', onPlane, (own) => own.cohomology.rows.pop(), /cohomology/],
    ['a false Chern class', onPlane, (own) => own.chernClasses[1]++, /Chern/],
    ['Chern classes off projective space', onGrassmannian, (own) => (own.chernClasses = [1]), /no meaning/],
  ])('%s', (_, result, forge, failure) => expect(failureOf(result, forge)).toMatch(failure));
});
