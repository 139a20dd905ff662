import { requireSameRing } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { columnDegrees, negated } from '../grading/degrees.ts';
import type { Homomorphism } from '../homomorphism.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { prune } from '../minimal/prune.ts';
import { Resolution } from './resolution.ts';
import { cokernel, kernel, type Subquotient } from '../subquotient.ts';
import { kronecker, tensor } from './tensor.ts';

/** Hom(d, N) for a map d of free modules. */
function homOfMap({ target, source, matrix }: Homomorphism, N: Presentation): Homomorphism {
  const homFrom = ({ ring, degrees }: Presentation): Presentation => tensor(freeModule(ring, negated(degrees)), N);
  const identity = PolyMatrix.identity(N.ring, N.degrees.length);
  return { source: homFrom(target), target: homFrom(source), matrix: kronecker(matrix.transpose(), identity) };
}

/** Hom(M, N) on the generators as given. A map is the column that holds the image of each generator of M in turn. */
export function homOnGenerators({ ring, degrees, relations }: Presentation, N: Presentation): Required<Subquotient> {
  const source = freeModule(ring, columnDegrees(relations, degrees));
  return kernel(homOfMap({ target: freeModule(ring, degrees), source, matrix: relations }, N));
}

export function hom(M: Presentation, N: Presentation): Subquotient {
  requireSameRing(M.ring, N.ring, 'the arguments of Hom');
  return homOnGenerators(prune(M), prune(N));
}

export function dual(M: Presentation): Subquotient {
  return hom(M, freeModule(M.ring, [M.ring.zeroDegree]));
}

/** The cohomology of Hom(F, N) for a free resolution F of M. */
export function ext(i: number, M: Presentation, N: Presentation): Subquotient {
  requireSameRing(M.ring, N.ring, 'the arguments of Ext');
  if (i === 0) return hom(M, N);
  const [resolution, coefficients] = [new Resolution(M), prune(N)];
  const [into, onwards] = [i, i + 1].map((n) => homOfMap(resolution.differential(n), coefficients));
  return kernel({ ...onwards, source: cokernel(into).ambient });
}
