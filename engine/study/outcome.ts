import type { Label } from '../subject/label.ts';
import type { ModuleResult, PersistenceSummand, RingDescription, Summand } from '../result/result.ts';

type ModuleSetting = ModuleResult['setting'];

interface StudyBase {
  format: 1;
  version: string;
  seed: number;
  script: string;
  /** Whether every decomposition in the study was checked by the verifier. */
  verified: boolean;
}

/** The decomposition of the subject over one field. */
export type FieldColumn = {
  field: string;
  /** Present when the column was computed by extending the summands of another. */
  extension?: Extension;
} & (
  | { setting: ModuleSetting; ring: RingDescription; summands: Summand[] }
  | { setting: 'persistence'; parameters: number; summands: PersistenceSummand[] }
);

export interface Extension {
  /** The index of the column over the smaller field. */
  of: number;
  /** For each class over the smaller field, the classes into which one copy of it splits. */
  parts: Term[][];
  /** The orbits of more than one class under the automorphisms over the smaller field. */
  conjugates: number[][];
}

/** A class, by its index, with a multiplicity. */
export interface Term {
  index: number;
  multiplicity: number;
}

/** What becomes of a decomposition over F_q in every finite extension. */
export interface ExtensionForecast {
  /** The degree over F_q of the smallest field over which every summand is absolutely indecomposable. */
  splittingDegree: number;
  splittingField: string;
  /**
   * One row for each divisor of the splitting degree. An extension of degree m behaves as the row of
   * gcd(m, splitting degree). `parts` gives the number of conjugates into which each class splits.
   */
  rows: { degree: number; field: string; parts: number[]; summands: number }[];
}

export interface FieldComparison extends StudyBase {
  kind: 'fields';
  subject: Label;
  /** The first column is over the script's own field. */
  columns: FieldColumn[];
  skipped: { field: string; reason: string }[];
  /** For the first column, if its field is finite and all its summands are proved indecomposable. */
  forecast?: ExtensionForecast;
  /** Fields that are not among the columns and over which more would split. */
  suggestions: string[];
  notes: string[];
}

/** A node of the graph of iterates: a class of sheaves, or a class of modules up to twist. */
export interface IterateClass extends Omit<Summand, 'multiplicity'> {
  /** The first iterate in which it occurs. */
  firstSeen: number;
  /** The summands of its pushforward, if that was computed. */
  pushforward?: Term[];
}

/** Integers and fractions of any size are decimal strings: `"125"`, `"5/3"`. */
export interface IterateRow {
  iterate: number;
  /** One for each class of the study. */
  multiplicities: string[];
  /** For a ring: the number of free summands of F^e_* R, and the number of its generators. */
  splittingNumber?: string;
  hilbertKunz?: string;
}

/** The limits of multiplicity / p^(exponent * e). */
export interface IterateLimits {
  exponent: number;
  /** One list of limits for each residue of e modulo the length, which is 1 unless the multiplicities oscillate. */
  byResidue: string[][];
  fSignature?: string;
  hilbertKunzMultiplicity?: string;
}

export interface IterateStudy extends StudyBase {
  kind: 'iterates';
  setting: ModuleSetting;
  field: string;
  ring: RingDescription;
  /** What is pushed forward. */
  subject: Label;
  classes: IterateClass[];
  /** From e = 0 on. */
  rows: IterateRow[];
  /** Whether the pushforward of every class is known, so that no other class ever occurs. */
  closed: boolean;
  /** Why the graph was not followed as far as was asked. */
  stopped?: string;
  limits?: IterateLimits;
  notes: string[];
}

export interface SweepRange {
  variable: string;
  values: number[];
}

/** A script with the values that its integer variables take. The last variable changes fastest. */
export interface SweepPlan {
  script: string;
  seed: number;
  ranges: SweepRange[];
}

export interface SweepCell {
  /** One for each range. */
  values: number[];
  state: 'waiting' | 'done' | 'failed' | 'timed-out';
  error?: string;
  /** The families that this cell has in some other twist than the one that their name stands for. */
  twisted?: number[];
  /** The index of the cell's ring in `rings`. */
  ring?: number;
  /** The summands up to twist, as indices into the families of that ring. */
  terms?: Term[];
}

/** A ring over which some cells lie, with the summands that they have up to twist. */
export interface SweepRing {
  field: string;
  setting: ModuleSetting;
  ring: RingDescription;
  families: Omit<Summand, 'multiplicity'>[];
  /** Whether it is proved that no two families are isomorphic up to twist. */
  distinct: boolean;
}

export interface Sweep extends StudyBase, SweepPlan {
  kind: 'sweep';
  rings: SweepRing[];
  cells: SweepCell[];
}

export type Study = FieldComparison | IterateStudy | Sweep;
