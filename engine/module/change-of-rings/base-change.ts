import type { Embedding, Field, Scalar } from '../../field/field.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { mapCoefficients, type Polynomial } from '../../ring/polynomial.ts';
import { Ring } from '../../ring/ring.ts';
import { present } from '../../support/errors.ts';
import type { Presentation } from '../presentation.ts';
import type { BlockSum } from '../blocks.ts';

function mapRing(ring: Ring, field: Field, map: (a: Scalar) => Scalar): Ring {
  return new Ring(
    field,
    ring,
    ring.ideal.map((f) => mapCoefficients(f, map)),
  );
}

/** The ring over the larger field. A reduced Groebner basis stays one. */
export function extendRing(ring: Ring, embedding: Embedding): Ring {
  return mapRing(ring, embedding.target, (a) => embedding.apply(a));
}

/** The matrix over `ring`, which is the extension of its own. */
export function extendMatrix(matrix: PolyMatrix, ring: Ring, embedding: Embedding): PolyMatrix {
  return matrix.map((entry) => mapCoefficients(entry, (a) => embedding.apply(a)), ring);
}

export function extendModule(module: Presentation, ring: Ring, embedding: Embedding): Presentation {
  return { ring, degrees: module.degrees, relations: extendMatrix(module.relations, ring, embedding) };
}

export function extendBlocks(sum: BlockSum, embedding: Embedding, ring = extendRing(sum.ring, embedding)): BlockSum {
  const source = sum.source && {
    blocks: extendBlocks(sum.source.blocks, embedding),
    images: sum.source.images.map((f) => mapCoefficients(f, embedding.apply)),
  };
  return { ring, count: sum.count, block: (index) => extendModule(sum.block(index), ring, embedding), source };
}

function liesIn(f: Polynomial, embedding: Embedding): boolean {
  return f.coefficients.every((a) => embedding.preimage(a) !== undefined);
}

function preimage(embedding: Embedding): (b: Scalar) => Scalar {
  return (b) => present(embedding.preimage(b), 'a scalar of the smaller field');
}

/** The ring over the smaller field, if its equations lie there. */
export function descendRing(ring: Ring, embedding: Embedding): Ring | undefined {
  return ring.ideal.every((f) => liesIn(f, embedding))
    ? mapRing(ring, embedding.source, preimage(embedding))
    : undefined;
}

/** The presentation over `ring`, the descent of its own, if its coefficients lie there. */
export function descendModule(module: Presentation, ring: Ring, embedding: Embedding): Presentation | undefined {
  if (!module.relations.columns.every(({ entries }) => entries.every((f) => liesIn(f, embedding)))) return undefined;
  const relations = module.relations.map((entry) => mapCoefficients(entry, preimage(embedding)), ring);
  return { ring, degrees: module.degrees, relations };
}
