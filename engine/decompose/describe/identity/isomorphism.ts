import type { Presentation } from '../../../module/presentation.ts';
import type { CertificateOf } from '../../../result/certificates.ts';
import type { Polynomial } from '../../../ring/polynomial.ts';
import { printSparse } from '../../../ring/text-matrix.ts';
import { formatPolynomial } from '../../../ring/text.ts';
import { findIsomorphism, type Isomorphism } from '../../graded/isomorphism.ts';
import { findIsomorphismAtOrigin } from '../../local/classify/isomorphism.ts';
import { piecesOf, type LocalPart } from '../../local/part.ts';

/** The maps between a summand and a twist of a named module, if they are found. `local` is the summand, at the origin. */
export function certifyName(
  summand: Presentation,
  named: Presentation,
  local?: LocalPart,
): CertificateOf<'names'> | undefined {
  const found: (Isomorphism & { denominator?: Polynomial }) | string | undefined = local
    ? findIsomorphismAtOrigin(summand, piecesOf(local), named)
    : findIsomorphism(summand, named);
  if (typeof found !== 'object') return undefined;
  const maps = { to: printSparse(found.to), from: printSparse(found.from) };
  return found.denominator ? { ...maps, denominator: formatPolynomial(summand.ring, found.denominator) } : maps;
}
