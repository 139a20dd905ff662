import type { Fan } from '../ring/ring.ts';
import type { SparseTextMatrix } from '../ring/text-matrix.ts';
import type { Label } from './label.ts';

/** A prime field, and a tower of simple extensions above it. Scalars are written as in the input language. */
export interface FieldData {
  readonly characteristic: number;
  readonly floors: readonly {
    readonly generator: string;
    /** The coefficients of its minimal polynomial over the floor below, lowest degree first. */
    readonly modulus: readonly string[];
    /** Set if the field is shown as `GF(p,n)`, without its modulus. */
    readonly byOrder?: boolean;
  }[];
}

/** A quotient of a polynomial ring. */
export interface RingData {
  readonly field: FieldData;
  readonly variables: readonly string[];
  readonly degrees: readonly (readonly number[])[];
  /** The positions, increasing, of the variables that anticommute and have square zero. Modules are then left modules. */
  readonly skew?: readonly number[];
  /** Any generators of the defining ideal. */
  readonly ideal: readonly string[];
  /** Set if the polynomial ring is the Cox ring of a toric variety. */
  readonly fan?: Fan;
}

/** The cokernel of a matrix with a row for each generator, or the sheaf of that cokernel. */
export interface PresentationRecipe {
  readonly kind: 'presentation';
  /** A presentation that is not homogeneous is `local` or refused, whatever is written here. */
  readonly setting: 'graded' | 'sheaf' | 'local';
  readonly ring: RingData;
  readonly degrees: readonly (readonly number[])[];
  readonly relations: SparseTextMatrix;
}

/** Local coordinates u, and a weighted homogeneous g for which g(u) is the equation of the ring up to a unit. */
export interface ModelData {
  readonly weights: readonly number[];
  readonly equation: string;
  readonly coordinates: readonly string[];
}

/** F^e_*, for e = `iterate`. */
export interface PushforwardRecipe {
  readonly kind: 'pushforward';
  readonly iterate: number;
  /** Set if it is built over a graded ring and pulled back. That gives the same module at the origin. */
  readonly model?: ModelData;
  /** Set if it is built over the ring modulo the annihilator. That gives other blocks with the same sum. */
  readonly onSupport?: boolean;
  /** Set if it is built in other linear coordinates, which also gives other blocks. A row writes a variable in them. */
  readonly coordinates?: readonly (readonly string[])[];
  readonly of: Recipe;
}

/** The extension of scalars. */
export interface ExtensionRecipe {
  readonly kind: 'extension';
  readonly field: FieldData;
  /** Where the generators of the smaller field go. */
  readonly images: readonly string[];
  readonly of: Recipe;
}

/** How to build a module or a sheaf as a direct sum of presented blocks. */
export type Recipe = PresentationRecipe | PushforwardRecipe | ExtensionRecipe;

/** A module by its name and its presentation. */
export interface NamedModule extends Pick<PresentationRecipe, 'degrees' | 'relations'> {
  readonly name: string;
}

/** What is to be split. It is JSON, so it can be hashed, sent to a thread and stored in a witness. */
export interface Subject {
  readonly recipe: Recipe;
  readonly label: Label;
  /** Set if the module is right at the origin only. It is then split there even if it is homogeneous. */
  readonly atOrigin?: boolean;
  /** If it is the cokernel of a matrix that the user gave: that matrix is the last so many relations. */
  readonly matrixColumns?: number;
  /** Other modules over its ring, or sheaves if it is one, that the script has named. Summands are tried against them. */
  readonly named?: readonly NamedModule[];
  /** Plain sentences on how the input was understood. */
  readonly notes: readonly string[];
}
