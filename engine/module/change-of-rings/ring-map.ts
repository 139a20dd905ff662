import { embedding } from '../../field/embedding.ts';
import { sameField, type Field, type Scalar } from '../../field/field.ts';
import { kernelOfSubstitution } from '../../ring/groebner/elimination.ts';
import { syzygies } from '../../ring/groebner/syzygies.ts';
import { entriesIdeal, generatorRow, type Ideal } from '../../ring/ideal.ts';
import { columnOf, PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { polynomialRing, type Ring } from '../../ring/ring.ts';
import { substitute } from '../../ring/substitute.ts';
import { Refusal } from '../../support/errors.ts';
import { complement, range } from '../../support/lists.ts';
import type { Presentation } from '../presentation.ts';
import { tidied } from '../submodules.ts';
import { comodule } from '../subquotient.ts';
import { extendRing } from './base-change.ts';

/** A map of algebras, by the images of the variables of the source. The field of the target may be the larger. */
export interface RingMap {
  readonly target: Ring;
  readonly source: Ring;
  readonly images: readonly Polynomial[];
}

export function applyRingMap({ target, source, images }: RingMap, f: Polynomial): Polynomial {
  return substitute(source, f, target, images, embedding(source.field, target.field).apply);
}

/** The same map from the source with its scalars extended to those of the target. */
export function overOneField(map: RingMap): RingMap {
  const { target, source } = map;
  if (sameField(target.field, source.field)) return map;
  return { ...map, source: extendRing(source, embedding(source.field, target.field)) };
}

/** A basis that starts with 1 of a field over itself or over its prime field. */
export function relativeBasis(smaller: Field, field: Field): Scalar[] {
  if (sameField(smaller, field)) return [field.one];
  if (smaller.degree > 1) {
    throw new Refusal(`scalars can be restricted from ${field.name} to its prime field, but not to ${smaller.name}`);
  }
  const places = range(0, field.degree);
  return places.map((k) => field.fromCoordinates(places.map((l) => smaller.fromInteger(Number(k === l)))));
}

/**
 * A module over L[x]/I as one over `ring`, which is K[x]/I for the prime field K. Each generator and each relation is
 * multiplied by a basis of L that starts with 1.
 */
export function overPrimeField(ring: Ring, module: Presentation): Presentation {
  const { field } = module.ring;
  if (sameField(field, ring.field)) return module;
  const [places, basis] = [range(0, field.degree), relativeBasis(ring.field, field)];
  const coordinates = ({ monomials, coefficients }: Polynomial, factor: Scalar): Polynomial[] => {
    const vectors = coefficients.map((a) => field.coordinates(field.mul(a, factor)));
    return places.map((k) => ring.sum(monomials.map((monomial, t) => ring.term(monomial, vectors[t][k]))));
  };
  const columns = module.relations.columns.flatMap(({ rows, entries }) =>
    basis.map((factor) =>
      columnOf(
        rows.flatMap((row, s) => coordinates(entries[s], factor).map((f, k) => [row * field.degree + k, f] as const)),
      ),
    ),
  );
  const degrees = module.degrees.flatMap((degree) => places.map(() => degree));
  return { ring, degrees, relations: new PolyMatrix(ring, degrees.length, columns) };
}

/** The elements of the source that go into an ideal of the target. Over a larger field they are those that kill 1. */
export function preimage(map: RingMap, ideal: Ideal): Ideal {
  const { source, images } = overOneField(map);
  const found = { ring: source, generators: kernelOfSubstitution(source, images, generatorRow(ideal)) };
  if (source === map.source) return tidied(found);
  const quotient = overPrimeField(map.source, comodule(found).ambient);
  return tidied(entriesIdeal(syzygies(PolyMatrix.inclusion(map.source, quotient.degrees.length, [0]), quotient)));
}

/** The elements of an ideal of a polynomial ring in which some variables do not occur. */
export function eliminate(variables: readonly number[], ideal: Ideal): Ideal {
  const { ring } = ideal;
  const kept = complement(variables, ring.names.length);
  const [names, weights] = [kept.map((v) => ring.names[v]), kept.map((v) => [ring.monomials.weights[v]])];
  const inclusion = {
    target: ring,
    source: polynomialRing(ring.field, names, weights),
    images: kept.map((v) => ring.variable(v)),
  };
  return { ring, generators: preimage(inclusion, ideal).generators.map((f) => applyRingMap(inclusion, f)) };
}
