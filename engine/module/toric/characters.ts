import { denominator, numerator, rationals } from '../../field/rationals.ts';
import { inverse } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { dot, type Degree } from '../../ring/grading.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { Fan, Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { subsets } from '../../support/subsets.ts';
import { dimensionOfFan } from './faces.ts';
import { columnsOf, combinationOf, type LatticeVector } from './lattice.ts';

/** Each line of the box takes some microseconds. */
const MOST_LINES = 20_000_000;
const MOST_MONOMIALS = 2_000_000;
const TOO_LARGE = 'The degrees of this sheaf are too large for its sections and its cohomology to be computed.';

/** The Laurent monomials `first`, `first + step`, .., whose exponents have the same signs. */
export interface CharacterRun {
  readonly first: LatticeVector;
  readonly step: LatticeVector;
  readonly length: number;
}

/**
 * Runs that hold every Laurent monomial of the class of a divisor that has cohomology. Those with given signs have the
 * same cohomology, whose sum is finite, so they lie in a bounded region of the hyperplanes "exponent = -1/2".
 */
export function* runsOfMonomials(fan: Fan, divisor: LatticeVector): Generator<CharacterRun> {
  const axes = columnsOf(fan.rays, dimensionOfFan(fan));
  const box = boxOfVertices(fan, divisor);
  const last = box.length - 1;
  if (box.slice(0, last).reduce((lines, [low, high]) => lines * (high - low + 1), 1) > MOST_LINES)
    throw new Refusal(TOO_LARGE);
  const moved = (point: LatticeVector, k: number, t: number): number[] => point.map((p, j) => p + t * axes[k][j]);
  function* from(point: LatticeVector, k: number): Generator<CharacterRun> {
    const [step, [low, high]] = [axes[k], box[k]];
    if (k < last) {
      for (let t = low; t <= high; t++) yield* from(moved(point, k, t), k + 1);
      return;
    }
    checkpoint(0.01);
    const turns = point.map((p, j) => Math.ceil(-(p + 0.5) / step[j])).filter((t) => t > low && t <= high);
    const ends = [low, ...turns.sort((a, b) => a - b), high + 1];
    for (let e = 1; e < ends.length; e++)
      if (ends[e] > ends[e - 1]) yield { first: moved(point, k, ends[e - 1]), step, length: ends[e] - ends[e - 1] };
  }
  yield* from(divisor, 0);
}

/** The exponents of each monomial of a run. */
export function exponentsIn({ first, step, length }: CharacterRun): number[][] {
  return range(0, length).map((t) => first.map((exponent, j) => exponent + t * step[j]));
}

/** The monomials of one degree in the variables of a Cox ring. */
export function monomialsOfDegree(ring: Ring, fan: Fan, degree: Degree): Monomial[] {
  const divisor = combinationOf(ring.degrees, degree);
  const monomials: Monomial[] = [];
  for (const run of divisor ? runsOfMonomials(fan, divisor) : []) {
    if (run.first.some((exponent) => exponent < 0)) continue;
    if (monomials.length + run.length > MOST_MONOMIALS) throw new Refusal(TOO_LARGE);
    for (const exponents of exponentsIn(run)) monomials.push(ring.monomials.fromExponents(exponents));
  }
  return monomials;
}

const knownBases = new WeakMap<Fan, { choice: number[]; dual: number[][] }[]>();

/** The bounds of each coordinate on the vertices of those hyperplanes. They are rounded outwards. */
function boxOfVertices(fan: Fan, divisor: LatticeVector): [number, number][] {
  const d = dimensionOfFan(fan);
  const bases = getOrCreate(knownBases, fan, () =>
    subsets(fan.rays.length, d).flatMap((choice) => {
      checkpoint();
      const dual = inverse(Matrix.build(rationals, d, d, (a, k) => BigInt(fan.rays[choice[a]][k])));
      const row = (k: number): number[] => dual?.row(k).map((a) => Number(numerator(a)) / Number(denominator(a))) ?? [];
      return dual ? [{ choice, dual: range(0, d).map(row) }] : [];
    }),
  );
  const vertices = bases.map(({ choice, dual }) => {
    const values = choice.map((j) => -divisor[j] - 0.5);
    return dual.map((row) => dot(row, values));
  });
  return columnsOf(vertices, d).map((values) => [
    Math.floor(values.reduce((a, b) => Math.min(a, b))),
    Math.ceil(values.reduce((a, b) => Math.max(a, b))),
  ]);
}
