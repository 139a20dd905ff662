import type { SparsePresentation } from '../../module/persistence/presentation.ts';
import type { Axis } from './axis.ts';

/** A persistence module with the values that its grades stand for. */
export interface PersistenceInput {
  /** It need not be minimal. The same file, field and degree always give the same presentation. */
  readonly presentation: SparsePresentation;
  /** One for each parameter. */
  readonly axes: readonly Axis[];
  /** The parameters, counted from 0, in which the filtration grows as the value falls. */
  readonly reversed: number[];
  readonly labels?: string[];
  /** Which homology of a chain complex it is. */
  readonly homology: number;
  readonly notes: string[];
}
