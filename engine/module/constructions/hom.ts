import { lift } from '../../ring/groebner/syzygies.ts';
import { requireSameRing } from '../../ring/ideal.ts';
import { PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { present } from '../../support/errors.ts';
import { columnDegrees, negated } from '../grading/degrees.ts';
import type { Homomorphism } from '../homomorphism.ts';
import { prune, pruneWithMaps } from '../minimal/prune.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { kernel, type Subquotient } from '../subquotient.ts';
import { homology } from './complex.ts';
import { Resolution } from './resolution.ts';
import { kronecker, tensor } from './tensor.ts';

/** Hom(d, N) for a map d of free modules. */
export function homOfMap({ target, source, matrix }: Homomorphism, N: Presentation): Homomorphism {
  const homFrom = ({ ring, degrees }: Presentation): Presentation => tensor(freeModule(ring, negated(degrees)), N);
  const identity = PolyMatrix.identity(N.ring, N.degrees.length);
  return { source: homFrom(target), target: homFrom(source), matrix: kronecker(matrix.transpose(), identity) };
}

/** Hom(M, N) on the generators as given. A map is the column that holds the image of each generator of M in turn. */
export function homOnGenerators({ ring, degrees, relations }: Presentation, N: Presentation): Required<Subquotient> {
  const source = freeModule(ring, columnDegrees(relations, degrees));
  return kernel(homOfMap({ target: freeModule(ring, degrees), source, matrix: relations }, N));
}

/** Hom(M, N), with the way between its elements and matrices on the generators of M and N as they were given. */
export interface HomModule {
  readonly module: Required<Subquotient>;
  /** The map that an element of the free module around `module` stands for. */
  asMatrix(element: Column): PolyMatrix;
  /** Maps as combinations of the generators of `module`. */
  onGenerators(maps: readonly PolyMatrix[]): PolyMatrix;
}

export function homWithMaps(M: Presentation, N: Presentation): HomModule {
  const { ring } = M;
  requireSameRing(ring, N.ring, 'the arguments of Hom');
  const [source, target] = [M, N].map(pruneWithMaps);
  const module = homOnGenerators(source.module, target.module);
  const [rows, columns] = [target, source].map((end) => end.module.degrees.length);
  return {
    module,
    asMatrix: (element) =>
      multiply(
        target.from,
        multiply(new PolyMatrix(ring, rows * columns, [element]).reshape(rows, columns), source.to),
      ),
    onGenerators(maps) {
      const elements = maps.flatMap(
        (f) => multiply(target.to, multiply(f, source.from)).reshape(rows * columns, 1).columns,
      );
      return present(
        lift(module.generators, new PolyMatrix(ring, rows * columns, elements), module.ambient),
        'a map in Hom',
      );
    },
  };
}

function hom(M: Presentation, N: Presentation): Subquotient {
  return homWithMaps(M, N).module;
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
  return homology(into, onwards);
}
