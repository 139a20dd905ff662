import { provedPrimeBound } from '../../field/integers.ts';
import { primeField } from '../../field/prime.ts';
import { rationals } from '../../field/rationals.ts';
import { degreeOf } from '../../field/univariate.ts';
import { leftKernel, rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { invariant } from '../../support/errors.ts';
import type { Random } from '../../support/random.ts';
import type { Frame } from '../piece.ts';
import { minimalFactors } from '../primary.ts';
import { MatrixSpan } from '../span.ts';
import { rationalSubalgebras } from './descent.ts';
import { maximalOrder, tableModulo, type MaximalOrder } from './maximal-order.ts';
import { balance, coordinatesIn, elementOfOrder, type Order } from './order.ts';
import { commonIndex, finiteRamification, realRamification, type Ramification } from './schur-index.ts';

/** What became of a semisimple algebra. A `reducible` element has a reducible minimal polynomial in it. */
export type Decision =
  | { readonly kind: 'reducible'; readonly element: Matrix }
  | { readonly kind: 'field' }
  | { readonly kind: 'division-algebra'; readonly detail: string; readonly prime?: string }
  | { readonly kind: 'undecided'; readonly reason: string };

type Splitter = (algebra: MatrixSpan) => Frame[];

/** How many short elements have their minimal polynomial factored. */
const factoredElements = 60;
/** Each is a quaternion algebra over QQ, which is quick to decide. Running out leaves the summand undecided. */
const subalgebrasTried = 400;
/** The operations that may be spent on testing further short elements for being singular, modulo `testPrime`. */
const singularityWork = 30_000_000;
/** Large enough that a norm is seldom 0 by chance, and small enough for the fast kernels. */
const testPrime = 32003;

/**
 * Decides whether the semisimple algebra around an order is a division algebra. `split` is used on smaller ones. Zero
 * divisors are sought among the short elements of a maximal order, after Ivanyos, Rónyai and Schicho.
 */
export function decideSemisimple(start: Order, random: Random, split: Splitter): Decision {
  const order = balance(start);
  const centre = centreOf(order.table);
  const central = examineCentre(order, centre, random);
  if (central) return central;
  const degree = Math.round(Math.sqrt(order.table.count / centre.rows));
  if (degree === 1) return { kind: 'field' };

  const real = realRamification(order.table, order.table.combine(centre), degree);
  if (commonIndex(real) === degree) return divisionAlgebra(degree, centre.rows, real);
  const early = findReducible(order, shortElements(order, random, 0), random);
  if (early) return early;

  const maximal = maximalOrder(order, random);
  const places = [...real, ...finiteRamification(maximal, degree)];
  if (commonIndex(places) === degree) return divisionAlgebra(degree, centre.rows, places);
  const reduced = balance(maximal.order);
  const isQuadraticConic = degree === 2 && centre.rows === 2 && maximal.unfactored.length === 0;
  return (
    findReducible(reduced, shortElements(reduced, random, factoredElements), random) ??
    (isQuadraticConic ? descend(reduced, random, split) : undefined) ??
    findReducible(reduced, singularElements(reduced, random), random) ??
    undecided(degree, centre.rows, maximal)
  );
}

/** An idempotent of a split quaternion algebra over a quadratic field, found in a subalgebra over QQ. */
function descend(order: Order, random: Random, split: Splitter): Decision | undefined {
  const { table } = order;
  for (const subalgebra of rationalSubalgebras(table, table.combine(centreOf(table)), subalgebrasTried, random)) {
    const [first, second] = split(subalgebra);
    if (!second) continue;
    const idempotent = MatrixSpan.of([first.inclusion.mul(first.projection)]);
    return { kind: 'reducible', element: elementOfOrder(order, coordinatesIn(table.rows, idempotent.rows)) };
  }
  return undefined;
}

/** Regrouping a table of products exchanges the factors. */
function centreOf({ rows, count }: MatrixSpan): Matrix {
  return leftKernel(rows.sub(rows.regroup(1, count, count, count)));
}

/** Nothing if the centre is a field. It is a product of fields, so nearly every element generates it. */
function examineCentre(order: Order, centre: Matrix, random: Random): Decision | undefined {
  for (let height = 2; ; height++) {
    invariant(height < 1000, 'a centre without a generator');
    const element = Matrix.build(rationals, 1, centre.rows, () => BigInt(random.below(height))).mul(centre);
    const factors = minimalFactors(order.table.combine(element).element(0), random);
    if (factors.length > 1) return { kind: 'reducible', element: elementOfOrder(order, element) };
    if (degreeOf(factors[0].factor) === centre.rows) return undefined;
  }
}

/** The basis, and then `extra` signed sums of its elements, with more terms as they go on. */
function* shortElements({ table: { count } }: Order, random: Random, extra: number): Generator<number[]> {
  for (let index = 0; index < count + extra; index++) {
    const element = new Array<number>(count).fill(0);
    if (index < count) element[index] = 1;
    const terms = index < count ? 0 : 2 + random.below(Math.ceil(index ** 0.3));
    for (let term = 0; term < terms; term++) element[random.below(count)] += 2 * random.below(2) - 1;
    yield element;
  }
}

function findReducible(order: Order, elements: Iterable<number[]>, random: Random): Decision | undefined {
  for (const coordinates of elements) {
    const element = Matrix.fromRows(rationals, [coordinates.map(BigInt)]);
    const factors = minimalFactors(order.table.combine(element).element(0), random);
    if (factors.length > 1 || factors[0].multiplicity > 1)
      return { kind: 'reducible', element: elementOfOrder(order, element) };
  }
  return undefined;
}

/** The norm of a short element of a maximal order is a small integer, so it is often 0. */
function* singularElements(order: Order, random: Random): Generator<number[]> {
  const field = primeField(testPrime);
  const table = tableModulo(order.table, field);
  for (const coordinates of shortElements(order, random, singularityWork / table.size ** 3)) {
    const element = Matrix.fromRows(field, [coordinates.map((c) => field.fromInteger(c))]);
    if (!element.isZero() && rank(table.combine(element).element(0)) < table.size) yield coordinates;
  }
}

function describe(degree: number, centreDegree: number): string {
  const centre = centreDegree === 1 ? 'QQ' : `a number field of degree ${centreDegree}`;
  return `${degree === 2 ? 'a quaternion algebra' : `a central simple algebra of degree ${degree}`} over ${centre}`;
}

function divisionAlgebra(degree: number, centreDegree: number, places: readonly Ramification[]): Decision {
  const facts =
    degree === 2
      ? `Hilbert symbol -1 at ${places.map(({ place }) => place).join(' and at ')}`
      : `local index ${places.map(({ place, index }) => `${index} at ${place}`).join(' and ')}`;
  const [{ prime }] = places;
  const detail = `${describe(degree, centreDegree)} with ${facts}`;
  return { kind: 'division-algebra', detail, ...(prime && { prime: String(prime) }) };
}

function undecided(degree: number, centreDegree: number, { unfactored, reductions }: MaximalOrder): Decision {
  const unproved = reductions.find(({ prime }) => prime >= provedPrimeBound)?.prime;
  let obstacle = 'its local indices show that it has zero divisors, so the summand does split, but none was found';
  if (unproved) obstacle = `its discriminant has a factor of ${String(unproved).length} digits not proved to be prime`;
  if (unfactored.length > 0) {
    obstacle = `its discriminant has a factor of ${String(unfactored[0]).length} digits that could not be factored`;
  }
  const algebra = describe(degree, centreDegree);
  return { kind: 'undecided', reason: `Modulo their radical the endomorphisms form ${algebra}; ${obstacle}.` };
}
