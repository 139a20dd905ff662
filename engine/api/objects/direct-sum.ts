import type { Identity, ModuleResult, Recognition, Status } from '../../result/result.ts';
import { once } from '../../support/once.ts';
import type { ModuleValue } from '../module-value.ts';
import type { Summands } from '../splitting.ts';
import { carrierOf, retractOf } from '../summand-maps.ts';
import { checkInteger } from './checks.ts';
import { RingMatrix } from './matrix.ts';
import { RingElement, type CommutativeRing } from './ring.ts';

/** A homomorphism. Column j of its matrix is the image of generator j of the source, on the generators of the target. */
export interface ModuleMap<T> {
  readonly source: T;
  readonly target: T;
  readonly matrix: RingMatrix;
}

/** The maps of one copy of a summand. Those of a sheaf lead to the same sheaf, presented by its sections. */
export interface SummandMaps<T> {
  /** From the summand to the whole. */
  readonly inclusion: ModuleMap<T>;
  /** From the whole onto the summand. */
  readonly projection: ModuleMap<T>;
  /** The projection after the inclusion is multiplication by this. It is 1, or at the origin a unit there. */
  readonly unit: RingElement;
}

/** One isomorphism class of summands. */
export interface DirectSummand<T> {
  /** The summand as a module or a sheaf, to go on with. It is known to be its own decomposition. */
  readonly value: T;
  /** The number of copies. */
  readonly multiplicity: number;
  /** Equal for summands that are twists of each other. */
  readonly family: number;
  /** The generic rank, or `null` where that is not computed. */
  readonly rank: number | null;
  /** `indecomposable` is proved. */
  readonly status: Status;
  /** The dimension of its endomorphisms modulo their radical, if it is proved indecomposable. Above 1, it splits over a larger field. */
  readonly residueDegree: number | undefined;
  /** Why it is undecided. */
  readonly reason: string | undefined;
  /** What it is, if it is free, the residue field or the like. */
  readonly recognised: Recognition | undefined;
  /** Its proved names, its properties and its cohomology, if `identify` was asked for. */
  readonly identity: Identity | undefined;
  /** The inclusion and the projection of one copy, counted from 0. */
  maps(copy?: number): SummandMaps<T>;
}

/** A module or a sheaf as a direct sum of indecomposables, with maps that have been checked. */
export interface DirectSum<T> {
  /** What was split. */
  readonly whole: T;
  /** One entry for each isomorphism class. */
  readonly summands: readonly DirectSummand<T>[];
  /** Whether every summand is proved indecomposable. */
  readonly complete: boolean;
  /** Plain sentences on how the input was understood, and on what is not claimed. */
  readonly notes: readonly string[];
  /** The same as JSON, with its witness. `verify` checks it again. */
  readonly result: ModuleResult;
}

/** @internal */
export function directSumOf<T extends { readonly ring: CommutativeRing }>(
  whole: T,
  result: ModuleResult,
  inMemory: () => Summands,
  wrap: (value: ModuleValue) => T,
): DirectSum<T> {
  const { ring } = whole;
  const found = once(inMemory);
  const carrier = once(() => (found().whole.kind === 'module' ? whole : wrap(carrierOf(found()))));
  const summands = result.summands.map((summand, index): DirectSummand<T> => {
    const { multiplicity, family, rank, status, residueDegree, reason, recognised, identity } = summand;
    const copies = once(() => found().copies.filter((copy) => copy.index === index));
    const value = once(() => wrap(copies()[0].value));
    return {
      ...{ multiplicity, family, rank, status, residueDegree, reason, recognised, identity },
      get value(): T {
        return value();
      },
      maps(copy = 0): SummandMaps<T> {
        checkInteger(copy, 'the copy', 0, multiplicity - 1);
        const { inclusion, projection, unit } = retractOf(found(), [copies()[copy]]);
        return {
          inclusion: { source: value(), target: carrier(), matrix: new RingMatrix(ring, inclusion) },
          projection: { source: carrier(), target: value(), matrix: new RingMatrix(ring, projection) },
          unit: new RingElement(ring, unit),
        };
      },
    };
  });
  return { whole, summands, complete: result.complete, notes: result.notes, result };
}
