import type { RunSettings } from '../decompose/context.ts';
import type { Decomposition, SummandClass } from '../decompose/decomposition.ts';
import { Tally, type Tallied } from '../decompose/graded/tally.ts';
import { refine, type Splitting } from '../decompose/splitting.ts';
import { assemble, singleBlock, type ModuleSubject } from '../module/blocks.ts';
import { shifted, type Presentation } from '../module/presentation.ts';
import { possibleShift, tail } from '../module/sheaf/tails.ts';
import { withCommonSections } from '../module/toric/subject.ts';
import { leastDegree, subtractDegrees, type Degree } from '../ring/grading.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import { invariant } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { SplittingCheck } from '../verify/maps/graded.ts';
import { decomposeGraded } from './graded.ts';

/** `to` is an isomorphism from `source`, with its degrees moved up by `shift`, to `target`. */
export interface Identification {
  readonly source: Presentation;
  readonly target: Presentation;
  readonly shift: Degree;
  readonly to: PolyMatrix;
  readonly from: PolyMatrix;
  /** In the local setting: the unit by which `to` is divided. */
  readonly denominator?: Polynomial;
}

/** A class that occurs with different multiplicities. */
export interface Difference {
  readonly summand: SummandClass;
  readonly counts: readonly [number, number];
}

/** By the Krull-Schmidt theorem two modules are isomorphic exactly when their summands are. They must share their ring. */
export function compareSubjects(
  first: ModuleSubject,
  second: ModuleSubject,
  settings: RunSettings,
): Identification | Difference[] {
  const zero = first.blocks.ring.zeroDegree;
  const split = (subject: ModuleSubject): Decomposition => decomposeGraded(subject, { ...settings, witness: true });
  if (first.lacksSections || second.lacksSections) {
    const [a, b] = [first, second].map(({ blocks }) => assemble(blocks));
    const [lowA, lowB] = [a, b].map(({ degrees }) => leastDegree(degrees.length > 0 ? degrees : [zero]));
    return firstMatch(zero, subtractDegrees(lowB, lowA), (shift) => {
      const [moved, other] = withCommonSections([{ ...first, blocks: singleBlock(shifted(a, shift)) }, second]);
      const back = shifted(assemble(moved.blocks), subtractDegrees(zero, shift));
      return match(split({ ...moved, blocks: singleBlock(back) }), split(other), shift);
    });
  }
  if (first.truncatedAt === undefined && second.truncatedAt === undefined) {
    const [a, b] = [first, second].map(split);
    const [lowA, lowB] = [a, b].map(({ classes }) =>
      leastDegree(classes.length > 0 ? classes.flatMap(({ module }) => module.degrees) : [zero]),
    );
    return firstMatch(zero, subtractDegrees(lowB, lowA), (shift) => match(a, b, shift));
  }
  const [a, b] = [first, second].map(({ blocks }) => assemble(blocks));
  const tailOf = (module: Presentation, level: number): Decomposition =>
    split({ setting: 'sheaf', blocks: singleBlock(tail(module, level)), notes: [] });
  return firstMatch(zero, [possibleShift(a, b) ?? 0], ([shift]) => {
    const level = Math.max((first.truncatedAt ?? -Infinity) + shift, second.truncatedAt ?? -Infinity);
    return match(tailOf(a, level - shift), tailOf(b, level), [shift]);
  });
}

/** Tries no shift, then the only other that can work. The differences are those without a shift. */
function firstMatch(
  zero: Degree,
  other: Degree,
  attempt: (shift: Degree) => Identification | Difference[],
): Identification | Difference[] {
  const plain = attempt(zero);
  if (!Array.isArray(plain) || other.every((value) => value === 0)) return plain;
  const twisted = attempt(other);
  return Array.isArray(twisted) ? plain : twisted;
}

function match(first: Decomposition, second: Decomposition, shift: Degree): Identification | Difference[] {
  const { ring } = first.subject.blocks;
  const tally = new Tally();
  const [a, b] = [intoCommonClasses(first, shift, tally), intoCommonClasses(second, ring.zeroDegree, tally)];
  const copiesIn = ({ parts }: Splitting<Tallied>): number[][] => {
    const copies = tally.classes.map((): number[] => []);
    parts.forEach((part, position) => copies[part.index].push(position));
    return copies;
  };
  const [inA, inB] = [a, b].map(copiesIn);
  const differing = tally.classes.filter(({ index }) => inA[index].length !== inB[index].length);
  if (differing.length > 0)
    return differing.map((summand) => ({ summand, counts: [inA[summand.index].length, inB[summand.index].length] }));

  const [sortA, sortB] = [sorting(a, inA.flat()), sorting(b, inB.flat())];
  const to = multiply(multiply(b.from, sortB), multiply(sortA.transpose(), a.to));
  const from = multiply(multiply(a.from, sortA), multiply(sortB.transpose(), b.to));
  const [source, target] = [first, second].map(({ subject }) => assemble(subject.blocks));
  const fault = new SplittingCheck().fault(shifted(source, shift), [target], to, from);
  invariant(fault === undefined, `an isomorphism failed its verification: ${fault}`);
  return { source, target, shift, to, from };
}

/** The splitting of the whole subject, shifted, into classes of the tally. */
function intoCommonClasses(
  { subject, classes, blocks = [] }: Decomposition,
  shift: Degree,
  tally: Tally,
): Splitting<Tallied> {
  const { ring } = subject.blocks;
  const common = classes.map(({ module, verdict }) => tally.add({ module: shifted(module, shift), verdict }));
  const along = (side: 'to' | 'from'): PolyMatrix =>
    PolyMatrix.diagonal(
      ring,
      blocks.map((block) => block[side]),
    );
  return refine(
    { parts: blocks.flatMap((block) => block.copies), to: along('to'), from: along('from') },
    (copy) => common[copy],
  );
}

/** The permutation matrix whose columns are the generators of the parts in this order. */
export function sorting({ parts, to }: Splitting<{ module: Presentation }>, order: readonly number[]): PolyMatrix {
  let end = 0;
  const generators = parts.map(({ module }) => range(end, (end += module.degrees.length)));
  return PolyMatrix.inclusion(
    to.ring,
    to.rowCount,
    order.flatMap((position) => generators[position]),
  );
}
