import { describe, expect, it } from 'vitest';
import { evaluateScript } from '../../engine/language/evaluate.ts';
import { Truncation } from '../../engine/module/local/truncation.ts';
import { decompose } from '../../engine/run.ts';
import { range } from '../../engine/support/lists.ts';
import { once } from '../../engine/support/once.ts';
import { Random } from '../../engine/support/random.ts';
import { verify } from '../../engine/verification.ts';
import { printedPart } from '../../engine/verify/classes/formal.ts';

const pushforward = (field, equation, e = 1) => `R = ${field}[x,y,z]/(${equation}); frobeniusPushforward(${e}, R)`;

/** How often each family occurs, with its generators and rank. */
function families({ summands }) {
  const counts = new Map();
  for (const { family, multiplicity, generators, rank, residueDegree } of summands)
    counts.set(family, [generators, rank, residueDegree, (counts.get(family)?.[3] ?? 0) + multiplicity]);
  return [...counts.values()].map(String).sort();
}

/** Three polynomials whose linear terms are triangular, with a few quadratic terms. */
function bent(random, scalar = () => 1 + random.below(4)) {
  const quadratic = () => `${scalar()}*${random.pick(['x*y', 'x*z', 'y*z', 'x^2', 'y^2', 'z^2'])}`;
  const linear = ['x', `y+${random.below(3)}*x`, `z+${random.below(3)}*x+${random.below(3)}*y`];
  const start = random.below(3);
  return range(0, 3).map((v) => `(${linear[(start + v) % 3]}+${quadratic()}+${quadratic()})`);
}

const singularities = [
  ['A_2', 'ZZ/5', (u, v, w) => `${u}*${v}-${w}^3`, [3, 3, 2]],
  ['A_4', 'ZZ/5', (u, v, w) => `${u}*${v}-${w}^5`, [5, 5, 2]],
  ['A_3 with conjugate branches', 'ZZ/7', (u, v, w) => `${u}^2+${v}^2+${w}^4`, [2, 2, 1]],
  ['D_5', 'ZZ/3', (u, v, w) => `${u}^2+${v}^2*${w}+${w}^4`, [4, 3, 2]],
  ['E_7', 'ZZ/5', (u, v, w) => `${u}^2+${v}^3+${v}*${w}^3`, [9, 6, 4]],
  ['E_8', 'ZZ/2', (u, v, w) => `${u}^2+${v}^3+${w}^5`, [15, 10, 6]],
  ['a cone', 'ZZ/5', (u, v, w) => `${u}^3+${v}^3+${w}^3`, [1, 1, 1]],
];

describe('a singularity in coordinates that hide its grading', () => {
  it.each(singularities)('has the summands of the graded one: %s', (name, field, equation, weights) => {
    const graded = `R = ${field}[x,y,z,Degrees=>{${weights}}]/(${equation('x', 'y', 'z')}); frobeniusPushforward(1, R)`;
    const result = decompose(pushforward(field, equation(...bent(new Random(name.length)))), { witness: true });
    expect(result.witness.subject.recipe.model).toBeDefined();
    expect(result).toMatchObject({ setting: 'local', complete: true });
    expect(families(result)).toEqual(families(decompose(graded)));
    expect(verify(result)).toMatchObject({ ok: true, unchecked: [] });
  });

  const a2 = '(x+y*z)*(y+x^2)-z^3';
  it.each([
    pushforward('ZZ/2', `(1+x+z)*(${a2})`, 2),
    pushforward('GF(4)', '(x+a*y*z)*(y+a*x^2)-z^3', 2),
    `R = ZZ/2[x,y,z]/(${a2}); changeBaseField(2, frobeniusPushforward(2, R))`,
    `R = ZZ/2[x,y,z]/(${a2}); frobeniusPushforward(1, frobeniusPushforward(1, R))`,
  ])('may have a unit, a larger field or two steps: %s', (script) => {
    const result = decompose(script, { witness: true });
    expect(families(result)).toEqual(['1,1,1,6', '2,1,1,5', '2,1,1,5']);
    expect(verify(result)).toMatchObject({ ok: true, unchecked: [] });
  });

  it.each([
    { coordinates: ['x', 'y', 'z'] },
    { coordinates: ['x+y*z', 'y+x^2'] },
    { equation: 'x*y-z', coordinates: ['x+y*z', 'y+x^2', 'z^3'], weights: [1, 1, 2] },
    { weights: [1, 1, 1] },
  ])('is not verified against a false model: %j', (change) => {
    const result = decompose(pushforward('ZZ/3', a2), { witness: true });
    Object.assign(result.witness.subject.recipe.model, change);
    expect(verify(JSON.parse(JSON.stringify(result))).failure).toMatch(/graded model/);
  });
});

describe('a singularity that is graded after completion only', () => {
  const formalParts = ({ summands }) =>
    summands
      .flatMap((each) => each.formal ?? [each])
      .map(({ generators, residueDegree, multiplicity }) => `${generators},${residueDegree},${multiplicity}`)
      .sort();
  const a3 = once(() => decompose(pushforward('ZZ/5', 'x*y-z^4+x^3+y^3'), { witness: true }));

  it('has the formal parts of the graded one', () => {
    expect(formalParts(a3())).toEqual(['1,1,7', '2,1,6', '2,1,6', '2,1,6']);
    expect(a3().summands[1]).toMatchObject({ status: 'splits-formally', rank: 18 });
    expect(verify(a3())).toMatchObject({ ok: true, unchecked: [] });
  });

  it('prints parts whose lengths add up to that of the summand', () => {
    const { summands } = decompose(pushforward('ZZ/5', '(x+z)^2+y^3+z^4+y^2*z^2'), { precision: 4 });
    const { ring } = evaluateScript('ZZ/5[x,y,z]/((x+z)^2+y^3+z^4+y^2*z^2)').subject.blocks;
    const length = ({ presentation }) => new Truncation(printedPart({ ring }, presentation), 4).basis.length;
    const { formal } = summands.at(-1);
    expect(formal.reduce((sum, part) => sum + part.multiplicity * length(part), 0)).toBe(length(summands.at(-1)));
  });

  it.each([
    [/does not describe/, (_, model) => (model.substitution[0] += '+z^5')],
    [/does not describe/, (_, model) => (model.equation = 'x*y')],
    [/another presentation/, ({ formal }) => (formal[0].presentation[0][0] += '+z^5')],
    [/residue degree 2/, ({ formal }) => (formal[0].residueDegree = 2)],
    [/other multiplicities/, ({ formal }) => ([formal[0].multiplicity, formal[1].multiplicity] = [5, 7])],
    [/another sum/, (summand) => summand.rank++],
  ])('is not verified after a change: %s', (cause, change) => {
    const result = structuredClone(a3());
    change(result.summands[1], result.witness.certificates.model[1]);
    expect(verify(result).failure).toMatch(cause);
  });
});
