import type { Field } from '../../field/field.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { moveMatrix } from '../../module/local/homogenise.ts';
import { Truncation, truncationSize } from '../../module/local/truncation.ts';
import { killingUnit } from '../../module/local/units.ts';
import { reweighted } from '../../module/local/weights.ts';
import { isHomogeneous, type Presentation } from '../../module/presentation.ts';
import type { Method } from '../../result/certificates.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { ONE } from '../../ring/monomials.ts';
import { multiply } from '../../ring/poly-product.ts';
import { movedPast } from '../../ring/skew.ts';
import { readSparse, type SparseTextMatrix } from '../../ring/text-matrix.ts';
import { range } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { withinReach } from '../audit.ts';
import { insist } from '../claim.ts';
import type { Bound, Conditions } from './bound.ts';
import { gradedConditions } from './graded.ts';
import { boundByUnknowns } from './sparse.ts';

/** Terms of the free module below the order. It is the limit of the engine's own proofs. */
const LARGEST_TRUNCATION = 250_000;
/** The truncation from which the first lengths are read. */
const [HIGHEST_ORDER_COMPARED, LARGEST_COMPARED] = [4, 2000];

/**
 * Modules at the origin. A map M -> N induces one M -> N/m^order N with the same action on M/mM. Homogeneous modules
 * may be taken as graded instead: maps of other degrees than 0 add nothing to the residue algebra.
 */
export function localConditions(field: Field): Conditions<Presentation> {
  const graded = gradedConditions(field);
  return {
    field,
    atOrigin: true,
    invariants: [({ degrees }) => `${degrees.length}`, firstLengths],
    generators: graded.generators,
    endomorphisms(module, method, enough) {
      if (method.grading) return graded.endomorphisms(withWeights(module, method.grading, 0), method, enough);
      return {
        ...boundByTruncation(module, module, method.order),
        actionOf: (text) => topOfEndomorphism(module, text),
      };
    },
    isomorphisms({ first, second, areIndecomposable }, certificate) {
      const { grading, order } = certificate.method;
      if (!grading) {
        return {
          forth: boundByTruncation(first, second, order),
          back: once(() => boundByTruncation(second, first, order)),
        };
      }
      insist(areIndecomposable, 'a grading tells only indecomposables apart');
      const pair = {
        first: withWeights(first, grading, 0),
        second: withWeights(second, grading, 1),
        areIndecomposable,
      };
      return graded.isomorphisms(pair, certificate);
    },
  };
}

export function truncationOf(module: Presentation, order = 0): Truncation {
  insist(order > 0, 'the order of a truncation is missing');
  withinReach(truncationSize(module, order) <= LARGEST_TRUNCATION, `its truncation at order ${order} is too large`);
  return new Truncation(module, order);
}

/** The two modules have equally many generators. */
export function boundByTruncation(source: Presentation, target: Presentation, order: number | undefined): Bound {
  const { ring, relations } = source;
  const space = truncationOf(target, order);
  // The relations lie in the maximal ideal, so they put no condition on the terms of the highest order.
  const terms = space.basis.filter(
    ({ monomial }) => monomial === ONE || ring.monomials.order(monomial) < space.order - 1,
  );
  const unknowns = relations.transpose().columns.flatMap(({ rows, entries }, generator) =>
    terms.map(({ row, monomial }) => ({
      generator,
      top: monomial === ONE ? row : undefined,
      values: rows.map((relation, k) => ({
        relation,
        scalar: ring.field.one,
        image: space.coordinates({ rows: [row], entries: [movedPast(ring, entries[k], monomial)] }, monomial),
      })),
    })),
  );
  return boundByUnknowns(ring.field, unknowns, source.degrees.length);
}

/** The action on M/mM of a matrix that must take the relations to relations at the origin. */
export function topOfEndomorphism({ ring, degrees, relations }: Presentation, text: SparseTextMatrix): Matrix {
  insist(text.rows === degrees.length && text.columns === degrees.length, 'an endomorphism has the wrong shape');
  const map = readSparse(ring, text);
  insist(killingUnit(multiply(map, relations), relations), 'an endomorphism is not well defined');
  return constantPart(map);
}

const lastWeighted = new WeakMap<Presentation, Presentation>();

/** The module as a graded one. `position` says which of the certificate's lists has the weights of its generators. */
export function withWeights(
  module: Presentation,
  { weights, generators }: NonNullable<Method['grading']>,
  position: number,
): Presentation {
  const fits = weights.length === module.ring.names.length && generators.at(position)?.length === module.degrees.length;
  insist(fits && weights.every((weight) => weight > 0), 'its weights do not fit');
  const ring = reweighted(module.ring, weights);
  const degrees = generators[position].map((weight) => [weight]);
  const last = lastWeighted.get(module);
  if (last?.ring === ring && String(last.degrees) === String(degrees)) return last;
  const graded = { ring, degrees, relations: moveMatrix(module.relations, ring) };
  insist(isHomogeneous(graded), 'it is not homogeneous under its weights');
  lastWeighted.set(module, graded);
  return graded;
}

/** The dimensions of m^k M / m^(k+1) M for the first few k. */
function firstLengths(module: Presentation): string {
  const orders = range(2, HIGHEST_ORDER_COMPARED + 1).filter(
    (order) => truncationSize(module, order) <= LARGEST_COMPARED,
  );
  const { basis } = new Truncation(module, orders.at(-1) ?? 1);
  return basis.map(({ monomial }) => module.ring.monomials.order(monomial)).join('');
}
