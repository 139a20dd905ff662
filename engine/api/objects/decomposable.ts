import { embedding, extendByDegree } from '../../field/embedding.ts';
import { renameGenerators } from '../../field/extension.ts';
import { extendRing } from '../../module/change-of-rings/base-change.ts';
import { dual, homWithMaps } from '../../module/constructions/hom.ts';
import { tensor } from '../../module/constructions/tensor.ts';
import { frobeniusPullback } from '../../module/frobenius/pullback.ts';
import type { Presentation } from '../../module/presentation.ts';
import { sumOfModules, twist, type Subquotient } from '../../module/subquotient.ts';
import type { DecomposeOptions } from '../../options.ts';
import type { ModuleResult } from '../../result/result.ts';
import { requireSameRing } from '../../ring/ideal.ts';
import { resultOf, splitSubject } from '../../schedule/result.ts';
import { Refusal } from '../../support/errors.ts';
import { withDefaultLimits, type Limits } from '../../support/limits.ts';
import { isIsomorphic } from '../comparison.ts';
import { splittingExtension } from '../endomorphisms.ts';
import { moduleValue, pushedForward, subjectData, withScalarsExtended, type ModuleValue } from '../module-value.ts';
import { decompositionIn } from '../received.ts';
import { isIndecomposable, summandsFrom, summandsOf, withDecomposition, type Summands } from '../splitting.ts';
import { onWorkers, type AsyncOptions } from '../workers.ts';
import { checkInteger, degreeVectors } from './checks.ts';
import { directSumOf, type DirectSum } from './direct-sum.ts';
import { BaseField } from './field.ts';
import { RingMatrix } from './matrix.ts';
import { CommutativeRing, type Multidegree } from './ring.ts';

/** The choices of a decomposition. */
export interface SplitChoices {
  /** The seed of the random choices, 0 by default. It may change the presentations of the summands, never their classes. */
  readonly seed?: number;
  /** Whether the result has the Hilbert series, Betti table and annihilator of each summand. */
  readonly invariants?: boolean;
  /** Whether it says what each summand is: proved names, properties and cohomology. `briefly` keeps to what is quick. */
  readonly identify?: boolean | 'briefly';
  /** At the origin: formal parts are given modulo this power of the maximal ideal. */
  readonly precision?: number;
}

/** What modules and sheaves have in common. Neither ever changes: each operation gives a new one. */
export abstract class Decomposable {
  /** The ring of a module, or the homogeneous coordinate ring of a sheaf. */
  readonly ring: CommutativeRing;
  /** @internal */
  readonly inner: ModuleValue;

  /** @internal */
  constructor(ring: CommutativeRing, inner: ModuleValue) {
    this.ring = ring;
    this.inner = inner;
  }

  /** The degree of each generator. */
  get degrees(): number[][] {
    return degreeVectors(this.inner.presentation().degrees);
  }

  /** The relations, with a row for each generator. Of a pushforward they are built as one matrix only when this is read. */
  get presentation(): RingMatrix {
    return new RingMatrix(this.ring, this.inner.presentation().relations);
  }

  /** The direct sum with all the others. */
  directSum(...others: this[]): this {
    return this.derived(others, () =>
      sumOfModules(
        this.inner.ring,
        [this, ...others].map(({ inner }) => inner.module()),
      ),
    );
  }

  /** The tensor product. */
  tensor(other: this): this {
    return this.derived([other], () => tensor(this.inner.presentation(), other.inner.presentation()));
  }

  /** The module or the sheaf of homomorphisms from this to the other. */
  hom(other: this): this {
    return this.derived([other], () => homWithMaps(this.inner.presentation(), other.inner.presentation()).module);
  }

  /** The homomorphisms to the ring, or to the structure sheaf. */
  dual(): this {
    return this.derived([], () => dual(this.inner.presentation()));
  }

  /** M(d), whose generators have their degrees lowered by d. */
  twist(degree: Multidegree): this {
    return this.derived([], () => twist(this.inner.module(), degreeVectors([degree], this.inner.ring)[0]));
  }

  /**
   * The pushforward along the e-th power of Frobenius, over the same ring. A generator of degree d gets the degree
   * floor(d / p^e). It is built block by block when it is split.
   */
  frobeniusPushforward(e: number = 1, limits?: Partial<Limits>): this {
    checkInteger(e, 'the iterate');
    return this.like(pushedForward(e, this.inner, withDefaultLimits(limits)));
  }

  /** The pullback along the e-th power of Frobenius. */
  frobeniusPullback(e: number = 1): this {
    checkInteger(e, 'the iterate');
    return this.derived([], () => frobeniusPullback(e, this.inner.presentation()));
  }

  /** The same over a larger field, or over the extension of a finite field of this degree. */
  extendScalars(to: BaseField | number): this {
    const { ring } = this.inner;
    const found = to instanceof BaseField ? embedding(ring.field, to.inner) : extendByDegree(ring.field, to);
    const extension = { ...found, target: renameGenerators(found.target, ring.names) };
    const larger = extendRing(ring, extension);
    return this.like(withScalarsExtended(this.inner, extension, larger), new CommutativeRing(larger));
  }

  /** The decomposition into indecomposables, on this thread. A module that is not homogeneous is split at the origin. */
  split(options: SplitChoices & Pick<DecomposeOptions, 'monitor' | 'cache'> = {}): DirectSum<this> {
    checkInteger(options.seed ?? 0, 'the seed', 0, Number.MAX_SAFE_INTEGER);
    const { result, decomposition } = splitSubject(subjectData(this.inner), { ...options, witness: true });
    withDecomposition(this.inner, decomposition);
    return this.directSumFrom(result, () => summandsFrom(this.inner, decomposition));
  }

  /** The same on other threads, with all cores. It can be cancelled. */
  async splitAsync(options: SplitChoices & AsyncOptions = {}): Promise<DirectSum<this>> {
    checkInteger(options.seed ?? 0, 'the seed', 0, Number.MAX_SAFE_INTEGER);
    const subject = subjectData(this.inner);
    const found = await onWorkers(subject, { ...options, witness: true }, (here) => resultOf(subject, here));
    const result = found as ModuleResult;
    return this.directSumFrom(result, () => summandsFrom(this.inner, decompositionIn(this.inner, result)));
  }

  /** `true` and `false` are proved, and `null` means undecided. Zero is not indecomposable. */
  isIndecomposable(): boolean | null {
    return isIndecomposable(summandsOf(this.inner));
  }

  /** Whether there is an isomorphism of degree 0, or with `upToTwist` of any degree. `null` means undecided. */
  isIsomorphicTo(other: this, { upToTwist = false }: { upToTwist?: boolean } = {}): boolean | null {
    return isIsomorphic(this.inner, other.inner, upToTwist);
  }

  /**
   * Over a finite field, the least extension over which all summands split completely. In characteristic 0, a field
   * over which one of them splits. It is the field itself if none splits further, and `undefined` if that is undecided.
   */
  splittingField(): BaseField | undefined {
    const field = splittingExtension(summandsOf(this.inner));
    return field && new BaseField(field);
  }

  /** @internal */
  protected like(value: ModuleValue, ring: CommutativeRing = this.ring): this {
    return new (this.constructor as new (ring: CommutativeRing, inner: ModuleValue) => this)(ring, value);
  }

  /** @internal What is made from a summand at the origin is right there only. */
  protected derived(others: readonly Decomposable[], build: () => Subquotient | Presentation): this {
    const { kind, ring } = this.inner;
    for (const { inner } of others) {
      if (inner?.kind !== kind)
        throw new Refusal(`Expected a ${kind} to combine with this one. Sheaf.of gives the sheaf of a module.`);
      requireSameRing(ring, inner.ring, `the two ${kind === 'sheaf' ? 'sheaves' : 'modules'}`);
    }
    const atOrigin = [this, ...others].some(({ inner }) => inner.atOrigin);
    return this.like({ ...moduleValue(kind, build()), atOrigin });
  }

  private directSumFrom(result: ModuleResult, inMemory: () => Summands): DirectSum<this> {
    return directSumOf<this>(this, result, inMemory, (value) => this.like(value));
  }
}
