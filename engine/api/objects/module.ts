import { Resolution } from '../../module/constructions/resolution.ts';
import { matrixMap, type Homomorphism } from '../../module/homomorphism.ts';
import { prune } from '../../module/minimal/prune.ts';
import { freeModule, isHomogeneous } from '../../module/presentation.ts';
import { cokernel, idealModule, image, kernelOfMap, type Subquotient } from '../../module/subquotient.ts';
import { Refusal } from '../../support/errors.ts';
import { moduleValue } from '../module-value.ts';
import { checkInteger, degreeVectors } from './checks.ts';
import { Decomposable } from './decomposable.ts';
import type { RingMatrix } from './matrix.ts';
import { polynomialOf, type CommutativeRing, type Multidegree, type RingEntry } from './ring.ts';

/** A finitely generated module over a ring. */
export class Module extends Decomposable {
  /** Tells a module from a sheaf. */
  readonly kind = 'module';

  /** The free module with generators in these degrees, by default the ring itself. */
  static free(ring: CommutativeRing, degrees?: readonly Multidegree[]): Module {
    const { inner } = ring;
    const free = freeModule(inner, degrees ? degreeVectors(degrees, inner) : [inner.zeroDegree]);
    return new Module(ring, moduleValue('module', free, degrees ? undefined : { kind: 'ring' }));
  }

  /**
   * The cokernel of a matrix, with a generator for each row. Without `degrees` the rows get degrees that make the matrix
   * homogeneous, if there are any. Degrees that are given must do so.
   */
  static cokernel(matrix: RingMatrix, degrees?: readonly Multidegree[]): Module {
    return Module.ofMap(matrix, degrees, cokernel);
  }

  /** The module that the columns of a matrix generate. `degrees` are those of the rows, as for a cokernel. */
  static image(matrix: RingMatrix, degrees?: readonly Multidegree[]): Module {
    return Module.ofMap(matrix, degrees, image);
  }

  /** The syzygies of the columns of a matrix. `degrees` are those of the rows, as for a cokernel. */
  static kernel(matrix: RingMatrix, degrees?: readonly Multidegree[]): Module {
    return Module.ofMap(matrix, degrees, kernelOfMap);
  }

  /** The ideal with these generators, as a module. */
  static ideal(ring: CommutativeRing, generators: readonly RingEntry[]): Module {
    const ideal = { ring: ring.inner, generators: generators.map((entry) => polynomialOf(ring.inner, entry)) };
    return new Module(ring, moduleValue('module', idealModule(ideal), { kind: 'ideal' }));
  }

  /** Whether it is split as a graded module, and not at the origin. */
  get isGraded(): boolean {
    return !this.inner.atOrigin && this.inner.subject().setting === 'graded';
  }

  /** An isomorphic module with fewer generators and relations. For a graded module they are minimal. */
  prune(): this {
    return this.derived([], () => prune(this.inner.presentation()));
  }

  /** The n-th syzygy module in a minimal free resolution. Of a module that is not graded, it is taken at the origin. */
  syzygy(n: number = 1): this {
    checkInteger(n, 'the number of the syzygy');
    const module = this.inner.presentation();
    const value = moduleValue('module', cokernel(new Resolution(module).differential(n + 1)));
    return this.like({ ...value, atOrigin: this.inner.atOrigin || !isHomogeneous(module) });
  }

  private static ofMap(
    matrix: RingMatrix,
    given: readonly Multidegree[] | undefined,
    take: (map: Homomorphism) => Subquotient,
  ): Module {
    const { ring, inner: relations, rowCount } = matrix;
    const degrees = given && degreeVectors(given, ring.inner);
    if (degrees && degrees.length !== rowCount) {
      throw new Refusal(`Expected a degree for each of the ${rowCount} rows, got ${degrees.length}.`);
    }
    if (degrees && !isHomogeneous({ ring: ring.inner, degrees, relations })) {
      throw new Refusal(
        'The matrix is not homogeneous with these degrees of its rows. Leave them out to have them inferred.',
      );
    }
    return new Module(ring, moduleValue('module', take(matrixMap(relations, degrees))));
  }
}
