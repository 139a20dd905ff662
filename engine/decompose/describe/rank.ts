import type { Presentation } from '../../module/presentation.ts';
import type { CertificateOf } from '../../result/certificates.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { getOrCreate } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { hasFullRankAt, ratioOfMultiplicities, scalarsOfPoint } from '../../verify/figures/rank.ts';

/** The entries of a dense matrix of values: 4096 x 4096. */
const LARGEST_EVALUATION = 2 ** 24;
/** One point can be unlucky. If two are, the field is too small or the rank is not full. */
const POINTS_PER_FIELD = 2;
/** A minor rarely vanishes at a random point over a field of this many elements. */
const AMPLE_ORDER = 64;

/** Twists share their relations. */
const certificates = new WeakMap<PolyMatrix, CertificateOf<'rank'>>();

/** The generic rank of a graded module, in the sense of `ratioOfMultiplicities`. */
export function genericRank(module: Presentation): number | null {
  return rankFrom(module, false);
}

/** The same with the multiplicities at the origin. */
export function rankAtOrigin(module: Presentation): number | null {
  return rankFrom(module, true);
}

function rankFrom(module: Presentation, atOrigin: boolean): number | null {
  const { rowCount, columnCount } = module.relations;
  return rankCertificate(module).point ? Math.max(0, rowCount - columnCount) : ratioOfMultiplicities(module, atOrigin);
}

/** Over a polynomial ring a point of full rank spares the Hilbert series. */
export function rankCertificate({ ring, relations }: Presentation): CertificateOf<'rank'> {
  if (ring.ideal.length > 0 || relations.isZero() || relations.rowCount * relations.columnCount > LARGEST_EVALUATION)
    return {};
  return getOrCreate(certificates, relations, () => {
    const { field, names } = ring;
    const random = new Random(0);
    const ample = field.order ? Math.ceil(Math.log2(AMPLE_ORDER) / Math.log2(Number(field.order))) : 1;
    for (const degree of new Set([1, ample])) {
      const { target } = scalarsOfPoint(field, degree);
      for (let attempt = 0; attempt < POINTS_PER_FIELD; attempt++) {
        const point = { degree, coordinates: names.map(() => target.format(target.random(random))) };
        if (hasFullRankAt(relations, point)) return { point };
      }
    }
    return {};
  });
}
