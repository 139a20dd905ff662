import type { SparseTextMatrix, TextMatrix } from '../ring/text-matrix.ts';
import type { Label } from '../subject/label.ts';

export type { SparseTextMatrix, TextMatrix };
export type Setting = 'graded' | 'sheaf' | 'local' | 'persistence';
export type Status = 'indecomposable' | 'splits-formally' | 'undecided';

export interface FieldDescription {
  /** An expression in the input language that rebuilds the field. */
  definition: string;
  characteristic: number;
  /** The dimension over the prime field. */
  degree: number;
  generators: string[];
}

export interface RingDescription {
  field: FieldDescription;
  variables: string[];
  degrees: number[][];
  /** The reduced Groebner basis of the defining ideal. */
  ideal: string[];
}

/** What a summand was recognised as. `twist` is the d of M(d), so R(-1) has `[-1]`; the local setting has `[]`. */
export type Recognition =
  | { kind: 'free' | 'residue-field' | 'maximal-ideal'; twist: number[] }
  | { kind: 'quotient' | 'ideal'; twist: number[]; ideal: string[] };

/** Why a summand is indecomposable: its endomorphisms, acting on its generators, form a local algebra E. */
export interface Proof {
  /** `cyclic`: one generator, so E is the field. Otherwise E modulo its radical is a field or a division algebra. */
  kind: 'cyclic' | 'field' | 'division-algebra';
  /** The dimension of E, in the finest torsion-free grading that was found. */
  algebraDimension: number;
  /** For a division algebra, what shows that it is one. */
  detail?: string;
  /** Local setting: the algebra is that of M/m^N M for this N. It contains E, and its dimension is a bound. */
  modulo?: number;
}

/** Figures that are computed on request. Each is left out where it does not apply. */
export interface Invariants {
  /** The numerator as `[exponent, coefficient]` terms, over the product of 1 - T^d for the degrees d of the variables. */
  hilbertSeries?: { numerator: [number[], number][]; denominator: number[][] };
  /** The degrees of the generators of each step of a minimal resolution; `complete` if it ends there. */
  betti?: { steps: number[][][]; complete: boolean };
  annihilator?: string[];
  endomorphismDimension?: number;
  radicalDimension?: number;
  /** The smallest field over which the summand splits further, in the input language; `null` if there is none. */
  splitsOver?: string | null;
}

export interface FormalPart {
  multiplicity: number;
  generators: number;
  /** Present if the part is proved indecomposable over the completion. Otherwise there is a reason. */
  residueDegree?: number;
  reason?: string;
  /** Correct modulo the `precision`-th power of the maximal ideal. */
  presentation?: TextMatrix;
  precision?: number;
}

interface SummandBase {
  multiplicity: number;
  family: number;
  rank: number | null;
  generators: number;
  status: Status;
  residueDegree?: number;
  reason?: string;
  proof?: Proof;
}

/** One isomorphism class of summands of a module or a sheaf. */
export interface Summand extends SummandBase {
  degrees?: number[][];
  /** For a truncated sheaf, whose degrees do not show it: the d for which it is the first of its family twisted by d. */
  twist?: number[];
  presentation: TextMatrix;
  formal?: FormalPart[];
  recognised?: Recognition;
  invariants?: Invariants;
}

/** One isomorphism class of summands of a persistence module. Grades are spelt as in the file. */
export interface PersistenceSummand extends SummandBase {
  degrees: string[][];
  relations: { degree: string[]; entries: [number, string][] }[];
  interval: boolean;
  /**
   * For two parameters and several generators. The summand has a basis in which each generator is present from its own
   * grade on, except at and above these corners. For one generator the corners are the grades of the relations.
   */
  staircases?: string[][][];
}

/**
 * The splitting of one block. Evaluating the script gives the subject as a direct sum of presented blocks, and the
 * witness has one entry for each, in that order.
 */
export interface BlockWitness {
  /** The summands of the block in order, as indices into `summands`, with repeats. */
  copies: number[];
  /** Column j is the image in the sum of the block's generator j. */
  to: SparseTextMatrix;
  /** Column j is the image in the block of the sum's generator j. */
  from: SparseTextMatrix;
  /** Local setting: the maps are `to` and `from` divided by these units. */
  denominators?: { to: string; from: string };
}

export interface Witness {
  blocks: BlockWitness[];
  /** Of `summands`; see `checksum.ts`. */
  checksum?: string;
}

/** Invertible P and Q for which P A Q is block diagonal. */
export interface Diagonalisation {
  matrix: TextMatrix;
  p: TextMatrix;
  q: TextMatrix;
  product: TextMatrix;
  /** The diagonal blocks in order. `summand` is the class of the cokernel, or `null` if that is zero. */
  blocks: { rows: number; columns: number; summand: number | null }[];
}

/** Where a matrix has non-zero entries, on a grid of at most its own size. */
export interface Picture {
  rows: number;
  columns: number;
  width: number;
  height: number;
  /** Row by row, a digit for each cell of the grid: 0 if it has no entry, up to 9 if it is full. */
  cells: string;
}

/** What a run took from the cache. It is present only when a cache was in use. */
export interface CacheReport {
  result: boolean;
  blocks: number;
  endomorphismsReused: number;
  endomorphismsSolved: number;
}

interface ResultBase {
  format: 1;
  version: string;
  seed: number;
  /** The input, from which the verifier starts again. */
  script: string;
  field: string;
  complete: boolean;
  verified: boolean;
  /** Plain sentences on how the input was understood and on what the result does not claim. */
  notes: string[];
  witness?: Witness;
  cache?: CacheReport;
}

export interface ModuleResult extends ResultBase {
  setting: Exclude<Setting, 'persistence'>;
  ring: RingDescription;
  subject: Label;
  summands: Summand[];
  /** For F^e_* R: the number of free summands, where it is known, and the number of generators. */
  frobenius?: { iterate: number; splittingNumber: number; hilbertKunz: number };
  diagonalisation?: Diagonalisation;
  /** The relations of the input, and those of the sum of the summands. */
  picture?: { before: Picture; after: Picture };
}

export interface PersistenceResult extends ResultBase {
  setting: 'persistence';
  parameters: number;
  /** Which homology of a chain complex was taken. */
  homology?: number;
  /** The parameters, counted from 0, in which the filtration grows as the value falls. */
  reversed?: number[];
  /** The names of the parameters, where the file gives them. */
  labels?: string[];
  /** An expression that rebuilds the field with its modulus and generator, where `field` alone does not. */
  fieldDefinition?: string;
  summands: PersistenceSummand[];
}

export type Result = ModuleResult | PersistenceResult;
