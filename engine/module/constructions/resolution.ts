import type { Degree } from '../../ring/grading.ts';
import type { Budget } from '../../ring/groebner/budget.ts';
import { syzygies } from '../../ring/groebner/syzygies.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { columnDegrees } from '../grading/degrees.ts';
import type { Homomorphism } from '../homomorphism.ts';
import { minimiseAtOrigin, trimAtOrigin } from '../local/minimise.ts';
import { prune } from '../minimal/prune.ts';
import { freeModule, isHomogeneous, type Presentation } from '../presentation.ts';
import { trimColumns } from '../subquotient.ts';

/**
 * A minimal free resolution, computed as far as it is read. That of a module that is not homogeneous is exact and
 * minimal at the origin, and need not be so elsewhere; or else it is exact everywhere, and need not be minimal.
 */
export class Resolution {
  private readonly differentials: Homomorphism[] = [];
  private readonly isGlobal: boolean;
  private readonly budget: Budget | undefined;

  constructor(module: Presentation, budget?: Budget, exact: 'at the origin' | 'everywhere' = 'at the origin') {
    this.isGlobal = exact === 'everywhere' || isHomogeneous(module);
    this.budget = budget;
    const { ring, degrees, relations } = this.isGlobal ? prune(module) : minimiseAtOrigin(module).module;
    this.append(freeModule(ring, []), PolyMatrix.zero(ring, 0, degrees.length), degrees);
    this.append(this.term(0), relations);
  }

  /** The map from term n to term n - 1. */
  differential(n: number): Homomorphism {
    const { differentials, budget } = this;
    while (differentials.length <= n && differentials[differentials.length - 1].matrix.rowCount > 0) {
      const { matrix, target, source } = differentials[differentials.length - 1];
      const kernel = syzygies(matrix, { degrees: target.degrees, budget });
      const { degrees } = source;
      this.append(source, this.isGlobal ? trimColumns(kernel, { degrees, budget }) : trimAtOrigin(kernel, degrees));
    }
    const zero = differentials[0].target;
    return differentials[n] ?? { target: zero, source: zero, matrix: zero.relations };
  }

  term(n: number): Presentation {
    return this.differential(n).source;
  }

  private append(target: Presentation, matrix: PolyMatrix, given?: readonly Degree[]): void {
    const degrees = given ?? columnDegrees(matrix, target.degrees);
    this.differentials.push({ target, source: freeModule(target.ring, degrees), matrix });
  }
}
