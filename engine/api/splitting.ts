import type { RunSettings } from '../decompose/context.ts';
import type { Decomposition, SummandClass } from '../decompose/decomposition.ts';
import { genericRank, rankAtOrigin } from '../decompose/describe/rank.ts';
import { singleBlock } from '../module/blocks.ts';
import { compareByWeight } from '../module/presentation.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { decomposeSubject } from '../schedule/subject.ts';
import { realise } from '../subject/realise.ts';
import { present } from '../support/errors.ts';
import { getOrCreate } from '../support/lists.ts';
import { moduleValue, subjectData, type ModuleValue } from './module-value.ts';

/** One copy of a summand. Its generators are those from `offset` on in the sum of the summands of its block. */
export interface Copy {
  readonly value: ModuleValue;
  readonly class: SummandClass;
  /** The position of its class in the decomposition. */
  readonly index: number;
  readonly block: number;
  readonly offset: number;
}

/** A module with its verified decomposition, and the maps that go with it. */
export interface Summands {
  readonly whole: ModuleValue;
  readonly decomposition: Decomposition;
  /** By rank, then by the number of generators, then by their degrees. */
  readonly copies: readonly Copy[];
}

/** By the function that builds the blocks, which a value shares with its renamed copies. */
const known = { everywhere: new WeakMap<object, Summands>(), atOrigin: new WeakMap<object, Summands>() };
const knownFor = ({ atOrigin }: ModuleValue): WeakMap<object, Summands> => known[atOrigin ? 'atOrigin' : 'everywhere'];

/** The summands of a module or a sheaf. No value is split twice, and no summand that came from here. */
export function summandsOf(value: ModuleValue, settings: RunSettings = {}): Summands {
  const found = knownFor(value).get(value.subject);
  if (found) return found;
  const data = subjectData(value);
  return withDecomposition(value, decomposeSubject(realise(data).subject, { ...settings, data, witness: true }));
}

/** Keeps a decomposition of the value that has its maps, unless it has one already. */
export function withDecomposition(whole: ModuleValue, decomposition: Decomposition): Summands {
  return getOrCreate(knownFor(whole), whole.subject, () => summandsFrom(whole, decomposition));
}

export function summandsFrom(whole: ModuleValue, decomposition: Decomposition): Summands {
  const { classes, subject } = decomposition;
  const values = classes.map((each) => summandValue(whole.kind, decomposition, each));
  const copies = present(decomposition.blocks, 'the maps of a decomposition').flatMap((maps, block) => {
    let end = 0;
    return maps.copies.map((index): Copy => {
      const offset = end;
      end += classes[index].module.degrees.length;
      return { value: values[index], class: classes[index], index, block, offset };
    });
  });
  const places = placesOf(classes, subject.setting === 'local');
  return { whole, decomposition, copies: copies.sort((a, b) => places[a.index] - places[b.index]) };
}

/** A summand as a value, which is its own decomposition. */
function summandValue(kind: ModuleValue['kind'], decomposition: Decomposition, each: SummandClass): ModuleValue {
  const { module } = each;
  const { subject } = decomposition;
  const value = { ...moduleValue(kind, module), ...(subject.setting === 'local' && { atOrigin: true }) };
  const identity = PolyMatrix.identity(module.ring, module.degrees.length);
  const only = { ...each, multiplicity: 1, family: 0, twist: undefined };
  knownFor(value).set(value.subject, {
    whole: value,
    decomposition: {
      ...decomposition,
      subject: { ...subject, blocks: singleBlock(module) },
      classes: [only],
      blocks: [{ copies: [0], to: identity, from: identity }],
    },
    copies: [{ value, class: only, index: 0, block: 0, offset: 0 }],
  });
  return value;
}

/** The place of each class in the list of summands. A rank that is not known comes last. */
function placesOf(classes: readonly SummandClass[], isLocal: boolean): number[] {
  const ranks = new Map<SummandClass, number>();
  const rank = (each: SummandClass): number =>
    getOrCreate(ranks, each, () => (isLocal ? rankAtOrigin : genericRank)(each.module) ?? Number.MAX_VALUE);
  const byDegrees = ({ module: a }: SummandClass, { module: b }: SummandClass): number =>
    isLocal ? 0 : (a.degrees.map((degree, k) => compareByWeight(a.ring, degree, b.degrees[k])).find(Boolean) ?? 0);
  const sorted = classes.toSorted(
    (a, b) => rank(a) - rank(b) || a.module.degrees.length - b.module.degrees.length || byDegrees(a, b),
  );
  const places = new Map(sorted.map((each, place) => [each, place]));
  return classes.map((each) => present(places.get(each), 'a place'));
}

/** Whether each summand is proved indecomposable, as a summand of what was asked about. */
export function isComplete({ decomposition: { subject, classes } }: Summands): boolean {
  return !subject.standsForSheaf && classes.every(({ verdict }) => verdict.kind !== 'undecided');
}

/** `true` and `false` are proved, and `null` is all that can be said otherwise. Zero is not indecomposable. */
export function isIndecomposable(summands: Summands): boolean | null {
  const { copies, decomposition } = summands;
  if (copies.length === 0) return false;
  if (decomposition.subject.standsForSheaf) return null;
  return copies.length > 1 ? false : isComplete(summands) || null;
}
