import type { Presentation } from '../module/presentation.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import { printSparse } from '../ring/text-matrix.ts';
import { formatPolynomial } from '../ring/text.ts';
import type { PresentedModule } from './comparison.ts';
import type { BlockWitness } from './witness.ts';

/** Inverse isomorphisms as a witness holds them. In the local setting `to` is divided by the denominator. */
export function printMaps({
  to,
  from,
  denominator,
}: {
  to: PolyMatrix;
  from: PolyMatrix;
  denominator?: Polynomial;
}): Omit<BlockWitness, 'copies'> {
  return {
    to: printSparse(to),
    from: printSparse(from),
    ...(denominator && { denominators: { to: formatPolynomial(to.ring, denominator), from: '1' } }),
  };
}

export function printModule({ degrees, relations }: Presentation, atOrigin: boolean): PresentedModule {
  return { ...(!atOrigin && { degrees: degrees.map((degree) => [...degree]) }), relations: printSparse(relations) };
}
