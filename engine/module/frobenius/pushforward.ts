import type { Scalar } from '../../field/field.ts';
import { frobeniusRoot } from '../../field/frobenius.ts';
import { emptyColumnSum, type ColumnSum } from '../../ring/column-sum.ts';
import { addDegrees, degreeKey, type Degree } from '../../ring/grading.ts';
import type { Monomial } from '../../ring/monomials.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireCommutative } from '../../ring/skew.ts';
import { Refusal, present } from '../../support/errors.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { getOrCreate } from '../../support/lists.ts';
import { finestGrading } from '../grading/finest-grading.ts';
import { moveModule } from '../local/homogenise.ts';
import { inMonicOrder } from '../local/weights.ts';
import { minimiseGenerators } from '../minimal/minimise.ts';
import { isHomogeneous, type Presentation } from '../presentation.ts';
import { singleBlock, type BlockSum } from '../blocks.ts';
import { Digits } from './digits.ts';

/** A digit times a generator of the module, or times one of its relations. */
export interface Multiple {
  readonly index: number;
  readonly digit: Monomial;
}

/** What lies in one class of fine degrees modulo q. */
interface DegreeClass {
  readonly generators: Multiple[];
  readonly relations: Multiple[];
}

/**
 * F^e_* M, with a block for each class modulo q = p^e of the finest grading. A generator of degree d gets degree
 * floor(d / q). With `classes` set to 'zero', only the degrees divisible by q are kept, as for a sheaf.
 *
 * Blocks of a graded module have minimal generators.
 */
export function frobeniusPushforward(module: Presentation, e: number, classes: 'all' | 'zero'): BlockSum {
  const { ring } = module;
  if (ring.field.characteristic === 0) {
    throw new Refusal('the Frobenius map needs a positive characteristic; use a finite field such as ZZ/7');
  }
  if (e === 0) return singleBlock(module);
  const q = checkedPower(ring, e);
  const monic = ring.isGraded ? ring : inMonicOrder(ring);
  if (monic !== ring) return movedTo(ring, frobeniusPushforward(moveModule(module, monic), e, classes));
  checkpoint(q ** ring.names.length / 1000);
  const digits = new Digits(ring, q);
  const graded = isHomogeneous(module);
  const found = degreeClasses(module, digits, q, graded, classes);
  const degreeOf = ({ index, digit }: Multiple): Degree =>
    graded
      ? addDegrees(module.degrees[index], ring.degreeOf(digit)).map((value) => Math.floor(value / q) + 0)
      : ring.zeroDegree;
  return {
    ring,
    count: found.length,
    block(index: number): Presentation {
      checkpoint();
      const relations = classRelations(module, found[index], digits, e).withoutZeroColumns();
      const block = { ring, degrees: found[index].generators.map(degreeOf), relations };
      return graded ? minimiseGenerators(block).module : block;
    },
  };
}

/** p^e, which must fit in an exponent. Every pushforward asks for it first. */
export function checkedPower(ring: Ring, e: number): number {
  const p = ring.field.characteristic;
  requireCommutative(ring, 'The Frobenius map');
  if (p ** e < 2 ** 31) return p ** e;
  throw new Refusal(`p^e is too large: the limit is 2^31 - 1, and it is ${p}^${e}`);
}

function movedTo(ring: Ring, { count, block }: BlockSum): BlockSum {
  return { ring, count, block: (index) => moveModule(block(index), ring) };
}

function degreeClasses(
  module: Presentation,
  digits: Digits,
  q: number,
  graded: boolean,
  classes: 'all' | 'zero',
): DegreeClass[] {
  const { ring, relations } = module;
  const {
    grading,
    degrees: [degrees],
  } = finestGrading(ring, [module]);
  const rank = ring.heft.length;
  const found = new Map<string, DegreeClass>();
  const distribute = (index: number, degree: Degree, kind: keyof DegreeClass): void => {
    digits.forEach(classes === 'zero' ? degree.slice(0, rank) : [], (exponents) => {
      const digit = ring.monomials.fromExponents(exponents);
      const total = addDegrees(degree, grading.refine(ring.degreeOf(digit), exponents)).slice(graded ? 0 : rank);
      const key = degreeKey(total.map((value) => ((value % q) + q) % q));
      getOrCreate(found, key, () => ({ generators: [], relations: [] }))[kind].push({ index, digit });
    });
  };
  degrees.forEach((degree, index) => distribute(index, degree, 'generators'));
  relations.columns.forEach(({ rows, entries }, index) => {
    if (rows.length > 0)
      distribute(index, addDegrees(degrees[rows[0]], grading.degreeOf(entries[0].monomials[0])), 'relations');
  });
  return [...found.values()].filter(({ generators }) => generators.length > 0);
}

/**
 * The relations are the module's own, times each digit, and those of the ring: where digit * u^q is not standard,
 * u times that generator equals the normal form. These rewrite every term as a standard one, so there are no others.
 */
export function classRelations(
  module: Presentation,
  { generators, relations }: DegreeClass,
  digits: Digits,
  e: number,
): PolyMatrix {
  const { ring } = module;
  const { field, monomials: table } = ring;
  const positions = new Map<number, Map<Monomial, number>>();
  generators.forEach(({ index, digit }, position) =>
    getOrCreate(positions, index, () => new Map()).set(digit, position),
  );
  const root = (a: Scalar): Scalar => (field.degree === 1 ? a : frobeniusRoot(field, a, e));

  // In F_* M, the term c * digit * u^q is c^(1/q) * u times the generator for that digit.
  const rewrite = (sum: ColumnSum, index: number, f: Polynomial): void => {
    const rows = positions.get(index);
    for (let t = 0; t < f.monomials.length; t++) {
      const split = digits.split(f.monomials[t]);
      sum.row = present(rows?.get(split.digit), 'a generator of the same class');
      sum.add(split.root, root(f.coefficients[t]));
    }
  };
  const ofRing = generators.flatMap(({ index, digit }, position) =>
    digits.obstructions(digit).map((u) => {
      const sum = emptyColumnSum(ring);
      sum.row = position;
      sum.add(u, field.neg(field.one));
      rewrite(sum, index, ring.term(table.multiply(digit, table.power(u, field.characteristic ** e)), field.one));
      return sum.finish();
    }),
  );
  const ofModule = relations.map(({ index, digit }) => {
    const { rows, entries } = module.relations.columns[index];
    const sum = emptyColumnSum(ring);
    rows.forEach((row, k) => rewrite(sum, row, ring.shift(entries[k], digit)));
    return sum.finish();
  });
  return new PolyMatrix(ring, generators.length, [...ofRing, ...ofModule]);
}
