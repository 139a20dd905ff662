import { independentRows, inverse, rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import type { Presentation } from '../../module/presentation.ts';
import type { CertificateOf } from '../../result/certificates.ts';
import type { FormalPart } from '../../result/result.ts';
import { readSquare } from '../../result/scalar-text.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { multiply } from '../../ring/poly-product.ts';
import { readMatrix, readSparse, type SparseTextMatrix, type TextMatrix } from '../../ring/text-matrix.ts';
import { range, sumOf } from '../../support/lists.ts';
import type { Bound } from '../bounds/bound.ts';
import { boundByTruncation, topOfEndomorphism, truncationOf } from '../bounds/local.ts';
import { insist } from '../claim.ts';
import { excludesIsomorphism } from './distinction.ts';
import { checkLocal } from './locality.ts';

/** One copy of a formal part, as a summand of M/mM. */
interface Copy {
  readonly inclusion: Matrix;
  readonly projection: Matrix;
}

/**
 * Checks the summands of the completion of a module.
 *
 * The algebra E of the completion is that of the module, and its idempotents lift. So the claims are about E, which lies
 * between the algebra that some true endomorphisms generate and the bound from a truncation.
 */
export function checkFormal(
  module: Presentation,
  parts: readonly FormalPart[],
  certificate: CertificateOf<'formal'>,
): void {
  const { field } = module.ring;
  insist(certificate.parts.length === parts.length, 'its certificate has other parts');
  const copies = copiesAlong(readSquare(field, certificate.basis, module.degrees.length), parts);
  const lower = generatedAlgebra(
    module,
    certificate.maps.map((map) => topOfEndomorphism(module, map)),
  );
  const upper = boundByTruncation(module, module, certificate.order).matrices();
  const inE = (element: Matrix): boolean => lower.span.contains(Matrix.flattened([element]));
  insist(
    copies.flat().every(({ inclusion, projection }) => inE(inclusion.mul(projection))),
    'an idempotent is no endomorphism',
  );

  copies.forEach(([first, ...others], k) => {
    // Modules that map onto each other are isomorphic.
    const isOnto = (source: Copy, target: Copy): boolean =>
      lower.basis.some((a) => rank(target.projection.mul(a).mul(source.inclusion)) === parts[k].generators);
    insist(
      others.every((other) => isOnto(first, other) && isOnto(other, first)),
      `the copies of formal part ${k + 1} are not isomorphic`,
    );
    for (const [earlier] of copies.slice(0, k).filter((_, j) => parts[j].generators === parts[k].generators)) {
      const bounds = { forth: between(upper, earlier, first), back: () => between(upper, first, earlier) };
      insist(excludesIsomorphism(bounds), `formal part ${k + 1} may be isomorphic to an earlier one`);
    }
    const actionOf = (text: SparseTextMatrix): Matrix => {
      const element = readSquare(field, text, parts[k].generators);
      insist(inE(first.inclusion.mul(element).mul(first.projection)), `formal part ${k + 1} has no such endomorphism`);
      return element;
    };
    const { residueDegree } = parts[k];
    if (residueDegree !== undefined)
      checkLocal(field, { ...between(upper, first, first), actionOf }, residueDegree, certificate.parts[k]);
  });
  checkPresentations(module, parts, certificate, copies);
}

function copiesAlong(basis: Matrix, parts: readonly FormalPart[]): Copy[][] {
  const inverted = inverse(basis);
  insist(inverted, 'its parts do not span the generators');
  let end = 0;
  return parts.map(({ multiplicity, generators }) =>
    range(0, multiplicity).map(() => {
      const own = range(end, (end += generators));
      return { inclusion: basis.selectColumns(own), projection: inverted.selectRows(own) };
    }),
  );
}

export function generatedAlgebra(
  { ring, degrees }: Presentation,
  generators: readonly Matrix[],
): { span: RowSpace; basis: Matrix[] } {
  const basis = [Matrix.identity(ring.field, degrees.length)];
  const span = RowSpace.of(Matrix.flattened(basis));
  for (const element of generators.length > 0 ? basis : []) {
    const products = generators.map((generator) => generator.mul(element));
    const fresh = independentRows(span.classesOf(Matrix.flattened(products))).map((k) => products[k]);
    if (fresh.length > 0) span.add(Matrix.flattened(fresh));
    basis.push(...fresh);
  }
  return { span, basis };
}

/** The corner of a space of matrices that goes from one summand to another. */
export function between(matrices: readonly Matrix[], source: Copy, target: Copy): Bound {
  const corners = matrices.map((a) => target.projection.mul(a).mul(source.inclusion));
  const basis = independentRows(Matrix.flattened(corners)).map((k) => corners[k]);
  return { dimension: basis.length, matrices: () => basis };
}

/** Each part maps onto its printed truncation. If their lengths add up to that of the module, the maps are one to one. */
function checkPresentations(
  module: Presentation,
  parts: readonly FormalPart[],
  certificate: CertificateOf<'formal'>,
  copies: readonly Copy[][],
): void {
  if (parts.every(({ presentation }) => !presentation)) return;
  const [{ precision }] = parts;
  const lengths = parts.map((part, k) => {
    const { onto } = certificate.parts[k];
    insist(
      part.presentation?.length === part.generators && part.precision === precision,
      `formal part ${k + 1} is not presented like the others`,
    );
    insist(
      onto?.rows === part.generators && onto.columns === module.degrees.length,
      `nothing maps onto formal part ${k + 1}`,
    );
    const printed = printedPart(module, part.presentation);
    const space = truncationOf(printed, precision);
    const map = readSparse(printed.relations.ring, onto);
    const images = multiply(
      map,
      module.relations.map((f) => f, map.ring),
    );
    insist(
      space.reduce(images).isZero() && rank(constantPart(map).mul(copies[k][0].inclusion)) === part.generators,
      `formal part ${k + 1} has another presentation`,
    );
    return part.multiplicity * space.basis.length;
  });
  insist(
    sumOf(lengths, Number) === truncationOf(module, precision).basis.length,
    'the lengths of its formal parts do not add up',
  );
}

/** Its entries are read in the polynomial ring, where terms of low order stay as they are written. */
export function printedPart({ ring }: Presentation, presentation: TextMatrix): Presentation {
  return { ring, degrees: presentation.map(() => ring.zeroDegree), relations: readMatrix(ring.ambient, presentation) };
}
