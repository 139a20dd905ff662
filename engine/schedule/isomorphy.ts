import type { RunSettings } from '../decompose/context.ts';
import type { BlockMaps, Decomposition, SummandClass } from '../decompose/decomposition.ts';
import { Tally, type Tallied } from '../decompose/graded/tally.ts';
import { joinTruncatedTwists } from '../decompose/graded/truncated.ts';
import { refine, type Splitting } from '../decompose/splitting.ts';
import { assemble, type ModuleSubject } from '../module/blocks.ts';
import { shifted, type Presentation } from '../module/presentation.ts';
import { comparableSubjects } from '../module/sheaf/comparable.ts';
import type { Degree } from '../ring/grading.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import { invariant } from '../support/errors.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { onlyOtherShift } from '../verify/comparison.ts';
import { countCopies } from '../verify/maps/blocks.ts';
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

/** Two modules as sums of the same classes, with other multiplicities. The first has its degrees moved up by `shift`. */
export interface Mismatch {
  readonly shift: Degree;
  readonly classes: readonly SummandClass[];
  readonly sides: readonly BlockMaps[];
  /** Whether that makes the modules different. A part that is not proved indecomposable may hide the missing summands. */
  readonly isProved: boolean;
  readonly truncatedAt?: number;
}

/** The isomorphism, if one was found, after the shifts that failed. */
export interface Isomorphy {
  readonly identification?: Identification;
  readonly mismatches: readonly Mismatch[];
}

/** The classes whose multiplicities differ, each with its position and with the excess as its multiplicity. */
export function differingClasses({
  classes,
  sides,
  truncatedAt,
}: Omit<Mismatch, 'isProved'>): { index: number; summand: SummandClass; counts: number[] }[] {
  const [inA, inB] = sides.map((side) => countCopies([side], classes.length));
  const differing = range(0, classes.length).filter((k) => inA[k] !== inB[k]);
  const plain = differing.map((k) => ({ ...classes[k], multiplicity: Math.abs(inA[k] - inB[k]) }));
  const summands = truncatedAt === undefined ? plain : joinTruncatedTwists(plain, truncatedAt);
  return differing.map((index, k) => ({ index, summand: summands[k], counts: [inA[index], inB[index]] }));
}

/**
 * By the Krull-Schmidt theorem two modules are isomorphic exactly when their summands are. They must share their ring.
 * No shift is tried first, and then the only other that can work.
 */
export function compareSubjects(first: ModuleSubject, second: ModuleSubject, settings: RunSettings): Isomorphy {
  const known = new Map<ModuleSubject, Decomposition>();
  const splitAt = (shift: Degree): Decomposition[] =>
    comparableSubjects(first, second, shift).map((subject) =>
      getOrCreate(known, subject, () => decomposeGraded(subject, { ...settings, witness: true })),
    );
  const zero = first.blocks.ring.zeroDegree;
  const [a, b] = splitAt(zero);
  const plain = match(a, b, zero);
  if (!('sides' in plain)) return { identification: plain, mismatches: [] };
  const sums =
    first.lacksSections || second.lacksSections
      ? [first, second].map(({ blocks }) => assemble(blocks))
      : [a, b].map(({ classes }) => ({ degrees: classes.flatMap(({ module }) => module.degrees) }));
  const shift = onlyOtherShift([first, second], sums);
  if (shift.every((value) => value === 0)) return { mismatches: [plain] };
  const [moved, other] = splitAt(shift);
  const twisted = match(moved, other, shift);
  return 'sides' in twisted ? { mismatches: [plain, twisted] } : { identification: twisted, mismatches: [plain] };
}

function match(first: Decomposition, second: Decomposition, shift: Degree): Identification | Mismatch {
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
  if (differing.length > 0) {
    return {
      shift,
      classes: tally.classes,
      sides: [a, b].map(({ parts, ...maps }) => ({ ...maps, copies: parts.map(({ index }) => index) })),
      isProved: differing.every(({ verdict }) => verdict.kind !== 'undecided'),
      truncatedAt: second.subject.truncatedAt,
    };
  }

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
