import type { Embedding } from '../field/field.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import type { Ring } from '../ring/ring.ts';
import { range } from '../support/lists.ts';
import { directSum, type Presentation } from './presentation.ts';

/** A module given as a direct sum of presented blocks, each built only when it is asked for. */
export interface BlockSum {
  readonly ring: Ring;
  readonly count: number;
  /** The same index always gives the same presentation. A block may be the zero module. */
  block(index: number): Presentation;
  /** Set if these are the pullbacks of graded blocks. */
  readonly source?: GradedSource;
  /** Set at the origin if the sum is F^e_* of a free module. */
  readonly pushedFree?: { readonly iterate: number; readonly rank: number };
  /** Set for a graded F^e_* with e > 1. */
  stepTo?(index: number): FrobeniusStep;
}

/** Blocks over a graded ring, with the images of its variables under a map that is etale at the origin. */
export interface GradedSource {
  readonly blocks: BlockSum;
  readonly images: readonly Polynomial[];
}

/** How a block of F^e_* M comes from one of F^(e-1)_* M. */
export interface FrobeniusStep {
  readonly blocks: BlockSum;
  readonly index: number;
  /**
   * For the summand of that block which some homogeneous elements generate: elements that generate the part of its
   * pushforward in this block.
   */
  pushed(elements: PolyMatrix): PolyMatrix;
}

/** A module that is ready to be decomposed. */
export interface ModuleSubject {
  readonly setting: 'graded' | 'sheaf' | 'local';
  /** For a sheaf, a module with the same endomorphisms of degree 0. */
  readonly blocks: BlockSum;
  /** For a sheaf whose twisted global sections are not finitely generated: the blocks hold those from this degree on. */
  readonly truncatedAt?: number;
  /** The same on a toric variety: the blocks hold all sections in the degrees of their generators, but not in all. */
  readonly lacksSections?: boolean;
  /** The script asks for a sheaf, but these are the blocks of a module that may have other summands. */
  readonly standsForSheaf?: boolean;
  /** Set when the module was extended from a smaller field, in which all coefficients of the blocks then lie. */
  readonly extendedFrom?: Embedding;
  readonly notes: readonly string[];
}

export function singleBlock(module: Presentation): BlockSum {
  return { ring: module.ring, count: 1, block: () => module };
}

/** The whole sum as one presentation. */
export function assemble(sum: BlockSum): Presentation {
  return directSum(
    sum.ring,
    range(0, sum.count).map((index) => sum.block(index)),
  );
}
