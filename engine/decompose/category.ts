import type { Piece, Verdict } from '../algebra/piece.ts';
import type { Matrix } from '../linalg/matrix.ts';
import type { Context } from './context.ts';

/** An isomorphism between a module and the direct sum of some parts. `Maps` is how a category writes it down. */
export type Sum<Part, Maps> = Maps & { readonly parts: readonly Part[] };

/** A summand on which the work is finished. Its verdict says what is proved of it; a mere module has none. */
export interface WithVerdict {
  readonly verdict: Verdict;
}

/** E, the image of the endomorphisms of a module M in those of M/mM, with the way back from E to M. */
export interface Endomorphisms<Module, Summand, Maps> {
  readonly basis: readonly Matrix[];
  /** M as a summand, given the proof that E is local. */
  whole(piece: Piece): Sum<Summand, Maps>;
  /** M cut along several idempotents of E, as far as they lift. A part that may split further is a module. */
  cutAlong(pieces: readonly Piece[]): Sum<Module | Summand, Maps>;
}

/** What a kind of module must supply for `krullSchmidt` to decompose it. */
export interface Category<Module, Summand extends WithVerdict, Class, Maps> {
  readonly context: Context;

  /** Step 1. The module on minimal generators, in parts that no relation joins. */
  cutUp(module: Module): Sum<Module, Maps>;
  /** Wraps steps 2 to 5 for one part: it may recall their answer, or take them in better coordinates. */
  shortcut?(module: Module, steps: (module: Module) => Sum<Summand, Maps>): Sum<Summand, Maps>;
  /** Step 2. A splitting that shows without E, if there is one. */
  takeOffEvidentSummands(module: Module): Sum<Module | Summand, Maps> | undefined;
  /** Step 3. The algebra E, unless the search for it has already split the module or met a limit. */
  endomorphisms(module: Module): Endomorphisms<Module, Summand, Maps> | Sum<Module | Summand, Maps>;
  /** Step 6. The isomorphism of a summand with its class, which is opened if there is none. */
  classify(summand: Summand): Sum<Class, Maps>;
  /** Step 7. Why the maps are not inverse isomorphisms, if they are not. It must ask the verifier. */
  fault(block: Module, classes: Sum<Class, Maps>): string | undefined;

  /** The identity of a summand. */
  identity(summand: Summand): Sum<Summand, Maps>;
  /** Splits each part further, and composes the maps. */
  refine<Coarse, Fine>(sum: Sum<Coarse, Maps>, split: (part: Coarse) => Sum<Fine, Maps>): Sum<Fine, Maps>;
}
