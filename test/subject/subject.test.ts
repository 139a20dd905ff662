import { describe, expect, it } from 'vitest';
import { decompose, evaluate, verify } from '../../engine/index.ts';
import { assemble } from '../../engine/module/blocks.ts';
import { frobeniusPushforward } from '../../engine/module/frobenius/pushforward.ts';
import { pushforwardOnSupport } from '../../engine/module/frobenius/on-support.ts';
import { hilbertNumerator } from '../../engine/module/invariants/hilbert.ts';
import { formatMatrix, ringKey } from '../../engine/ring/text.ts';
import { realise } from '../../engine/subject/realise.ts';

const shown = ({ subject, label, matrix, frobenius }) => ({
  setting: subject.setting,
  field: subject.blocks.ring.field.name,
  ring: ringKey(subject.blocks.ring),
  degrees: assemble(subject.blocks).degrees,
  relations: formatMatrix(assemble(subject.blocks).relations),
  count: subject.blocks.count,
  truncatedAt: subject.truncatedAt,
  notes: subject.notes,
  label,
  matrix: matrix && formatMatrix(matrix.relations),
  iterate: frobenius && [frobenius.iterate, frobenius.ofRing, frobenius.of().blocks.count],
});
const throughJson = (data) => JSON.parse(JSON.stringify(data));

describe('a subject as data', () => {
  it.each([
    'R = QQ[x,y]; matrix{{x,y/2,0},{y,x,0}}',
    'R = GF(7,2)[a,b]/(a^2-b^3); frobeniusPushforward(1, R)',
    'R = ZZ/3[x,y,z]/(x*y-z^2); changeBaseField(2, frobeniusPushforward(1, frobeniusPushforward(1, R)))',
    'R = GF(2,2)[x,y]; frobeniusPushforward(1, changeBaseField(3, image matrix{{a*x,y}}))',
    'K = toField(QQ[i]/(i^2+1)); L = toField(K[s]/(s^2-i)); R = L[p_(0,1),q]; ideal((i*s+i)*p_(0,1), q)',
    'R = ZZ/5[x,y,z]; frobeniusPushforward(1, sheaf comodule ideal(x,y^2))',
    'R = ZZ/2[x,y] ** ZZ/2[u,v]; X = Proj R; frobeniusPushforward(1, OO_X(1,0))',
    'R = ZZ/2[x,y,z]; frobeniusPushforward(20, coker vars R)',
  ])('gives the same blocks after a trip through JSON: %s', (script) => {
    const evaluation = evaluate(script);
    expect(shown(realise(throughJson(evaluation.data)))).toEqual(shown(evaluation));
  });

  it.each([
    [(recipe) => (recipe.ring.field.characteristic = 6), /prime/],
    [(recipe) => (recipe.ring.field.floors[0].modulus = ['-1', '0', '1']), /reducible/],
    [(recipe) => (recipe.ring.variables[1] = 'x'), /used twice/],
    [(recipe) => (recipe.ring.variables[1] = 'y"; run "'), /Expected a name/],
    [(recipe) => recipe.ring.ideal.push('1'), /zero ring/],
    [(recipe) => recipe.degrees.pop(), /a degree for each/],
    [(recipe) => (recipe.degrees[0] = [0.5]), /Expected a degree/],
  ])('refuses data that describes no module', (spoil, message) => {
    const data = throughJson(evaluate('R = GF(7,2)[x,y]; coker matrix{{x,y},{y,x}}').data);
    spoil(data.recipe);
    expect(() => realise(data)).toThrow(message);
  });
});

describe('Frobenius on a small support', () => {
  const pattern = (script) => {
    const result = decompose(script, { witness: true });
    expect(verify(result).ok).toBe(true);
    return result.summands.map((each) => [each.multiplicity, each.generators, each.residueDegree]);
  };

  it.each([
    ['R = ZZ/2[x,y,z]; frobeniusPushforward(7, coker vars R)', [[1, 1, 1]]],
    ['R = ZZ/2[x,y,z]; frobeniusPushforward(30, comodule ideal(x^2,y^3,z))', [[6, 1, 1]]],
    ['R = ZZ/32003[x,y,z]; frobeniusPushforward(2, sheaf comodule ideal(x,y))', [[1, 1, 1]]],
    ['R = ZZ/3[x,y]/(x^2+y^2); frobeniusPushforward(19, OO_(Proj R))', [[1, 2, 2]]],
    ['R = ZZ/2[x,y,z]; frobeniusPushforward(9, coker matrix{{1_R}})', []],
  ])('answers %s', (script, expected) => expect(pattern(script)).toEqual(expected));

  it('counts the generators of a line by the line', () => {
    const line = (e) => `R = ZZ/2[x,y,z,w]; frobeniusPushforward(${e}, comodule ideal(x,y,z-w))`;
    expect(assemble(evaluate(line(8)).subject.blocks).degrees).toHaveLength(256);
    expect(() => evaluate(line(25))).toThrow(/predicted number of generators/);
  });

  it.each([
    ['R = GF(2,2)[x,y,z]; coker matrix{{x^2,y+a*z,0,0},{0,0,x,y*z}}', 'all'],
    ['R = ZZ/3[x,y,z]/(x*y-z^2); comodule ideal(x^2,y^2+x*z)', 'all'],
    ['R = ZZ/3[x,y,z]; comodule ideal(x^2+y*z,y^2)', 'zero'],
  ] as const)('has the Hilbert series of the plain construction: %s', (script, classes) => {
    const module = assemble(evaluate(script).subject.blocks);
    const [plain, small] = [frobeniusPushforward, pushforwardOnSupport].map((push) => push(module, 2, classes));
    expect(hilbertNumerator(assemble(small))).toEqual(hilbertNumerator(assemble(plain)));
  });
});
