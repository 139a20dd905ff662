import type { Summands } from '../api/splitting.ts';
import { retractOf } from '../api/summand-maps.ts';
import { assemble } from '../module/blocks.ts';
import { killingUnit } from '../module/local/units.ts';
import { directSum, type Presentation } from '../module/presentation.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import { present } from '../support/errors.ts';
import { getOrCreate, range } from '../support/lists.ts';

/** The maps of one summand, on the generators of the blocks. */
export interface MapsOnBlocks {
  readonly inclusion: PolyMatrix;
  readonly projection: PolyMatrix;
}

/**
 * Homomorphisms over the ring itself. A projection after an inclusion is `unit` or zero, and the inclusions after their
 * projections add up to `unit`. That is 1 unless the module was split at the origin, where it has the value 1.
 */
export interface ExactMaps {
  readonly unit: Polynomial;
  at(position: number): MapsOnBlocks;
}

const known = new WeakMap<Summands, ExactMaps>();

export function exactMaps(summands: Summands): ExactMaps {
  if (summands.decomposition.subject.setting === 'local') return getOrCreate(known, summands, () => cleared(summands));
  return { unit: summands.whole.ring.one, at: (position) => retractOf(summands, [summands.copies[position]]) };
}

/** A multiple by a unit of a map at the origin, which is a map over the ring. */
export function definedEverywhere(matrix: PolyMatrix, source: Presentation, target: Presentation): PolyMatrix {
  return matrix.scale(unitKilling(multiply(matrix, source.relations), target));
}

function unitKilling(elements: PolyMatrix, { relations }: Presentation): Polynomial {
  return present(killingUnit(elements, relations), 'a unit that kills what is zero at the origin');
}

/** Each identity that holds at the origin holds over the ring once it is multiplied by some unit. */
function cleared(summands: Summands): ExactMaps {
  const { copies, decomposition } = summands;
  const whole = assemble(decomposition.subject.blocks);
  const { ring } = whole;
  const parts = copies.map((copy) => copy.class.module);
  const sum = directSum(ring, parts);
  const { inclusion, projection, unit } = retractOf(summands, copies);
  const excess = (composite: PolyMatrix): PolyMatrix =>
    composite.sub(PolyMatrix.identity(ring, composite.rowCount).scale(unit));
  const ofInclusion = unitKilling(multiply(inclusion, sum.relations), whole);
  const ofProjection = [
    unitKilling(multiply(projection, whole.relations), sum),
    unitKilling(excess(multiply(projection, inclusion)), sum),
    unitKilling(excess(multiply(inclusion, projection)), whole),
  ].reduce((f, g) => ring.mul(f, g));
  const product = ring.mul(unit, ring.mul(ofInclusion, ofProjection));
  const normaliser = ring.field.inv(present(product.coefficients.at(-1), 'the value of a unit at the origin'));
  const [into, back] = [inclusion.scale(ofInclusion), projection.scale(ring.scale(ofProjection, normaliser))];
  let end = 0;
  const generators = parts.map(({ degrees }) => range(end, (end += degrees.length)));
  return {
    unit: ring.scale(product, normaliser),
    at: (k) => ({ inclusion: into.selectColumns(generators[k]), projection: back.selectRows(generators[k]) }),
  };
}
