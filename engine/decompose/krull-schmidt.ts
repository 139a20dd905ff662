import { splitAlgebra } from '../algebra/split.ts';
import { invariant } from '../support/errors.ts';
import { Random } from '../support/random.ts';
import type { Category, Sum, WithVerdict } from './category.ts';

export interface Steps<Module, Summand, Class, Maps> {
  /** Steps 1 to 5: the summands of a module. */
  split(module: Module): Sum<Summand, Maps>;
  /** Steps 1 to 5 for each part that is not finished. */
  finish(sum: Sum<Module | Summand, Maps>): Sum<Summand, Maps>;
  /** All seven steps, for each block. `summandsOf` may put a cache around the first five. */
  decompose(blocks: readonly Module[], summandsOf?: (block: Module) => Sum<Summand, Maps>): Sum<Class, Maps>[];
}

/**
 * The decomposition into indecomposables, in any category that supplies the steps.
 *
 * Steps 3 and 4 are Algorithm 1 of Mallory and Sayrafi, "Computing Direct Sum Decompositions", and at the origin their
 * Algorithm 2. The paper splits M along one random endomorphism and starts again on each part. Here all the eigenspaces
 * are taken in the small algebra E, so the endomorphisms are solved for once, and a part that does not split has a proof.
 */
export function krullSchmidt<Module extends object, Summand extends WithVerdict, Class, Maps>(
  category: Category<Module, Summand, Class, Maps>,
): Steps<Module, Summand, Class, Maps> {
  const { monitor, seed } = category.context;

  function split(module: Module): Sum<Summand, Maps> {
    // 1. Minimise, and cut up.
    return category.refine(category.cutUp(module), (part) => category.shortcut?.(part, splitPart) ?? splitPart(part));
  }

  function splitPart(module: Module): Sum<Summand, Maps> {
    // 2. Take off free summands, and others that show without solving.
    const evident = category.takeOffEvidentSummands(module);
    if (evident) return finish(evident);
    // 3. Solve for the endomorphisms. Only their image E in End(M/mM) matters.
    const E = category.endomorphisms(module);
    if ('parts' in E) return finish(E);
    // 4. Split E into primitive idempotents, and M along their lifts.
    // 5. Prove: each idempotent comes with the proof that its corner of E is local.
    const pieces = monitor.during('split', () => splitAlgebra(E.basis, new Random(seed)));
    return pieces.length === 1 ? E.whole(pieces[0]) : finish(monitor.during('split', () => E.cutAlong(pieces)));
  }

  function decompose(blocks: readonly Module[], summandsOf = split): Sum<Class, Maps>[] {
    const found = blocks.map((block) => summandsOf(block));
    return found.map((summands, k) => {
      // 6. Classify the summands up to isomorphism.
      const classes = monitor.during('classify', () => category.refine(summands, (each) => category.classify(each)));
      // 7. Verify the maps between the block and the sum of its classes.
      const fault = monitor.during('verify', () => category.fault(blocks[k], classes));
      invariant(fault === undefined, `a splitting failed its verification: ${fault}`);
      return classes;
    });
  }

  function finish(sum: Sum<Module | Summand, Maps>): Sum<Summand, Maps> {
    const isFinished = (part: Module | Summand): part is Summand => 'verdict' in part;
    if (sum.parts.every(isFinished)) return sum as Sum<Summand, Maps>;
    return category.refine(sum, (part) => (isFinished(part) ? category.identity(part) : split(part)));
  }

  return { split, finish, decompose };
}
