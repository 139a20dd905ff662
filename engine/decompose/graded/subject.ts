import { compareByWeight, shifted, type Presentation } from '../../module/presentation.ts';
import type { ModuleSubject } from '../../module/subject.ts';
import { degreeKey, leastDegree } from '../../ring/grading.ts';
import { invariant } from '../../support/errors.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { SplittingCheck } from '../../verify/graded.ts';
import type { Verdict } from '../algebra/piece.ts';
import { createContext, type Settings } from '../context.ts';
import type { BlockMaps, Decomposition, SummandClass } from '../decomposition.ts';
import { PictureBuilder } from '../picture.ts';
import { refine, type Splitting } from '../splitting.ts';
import { cachedSplitting } from './block-cache.ts';
import { Catalogue } from './catalogue.ts';
import { DescendingSplitter } from './descent.ts';
import type { Part } from './split.ts';

interface Tallied {
  readonly index: number;
  readonly module: Presentation;
  readonly family: number;
  readonly verdict: Verdict;
  multiplicity: number;
}

/** The verified decomposition of a graded module or a sheaf. With `witness`, the maps of each block are kept. */
export function decomposeSubject(subject: ModuleSubject, settings: Settings & { witness?: boolean } = {}): Decomposition {
  const context = createContext(settings);
  const { monitor } = context;
  const { ring, count } = subject.blocks;
  const splitter = new DescendingSplitter(ring, subject.extendedFrom, context);
  const tally = new Tally();
  const check = new SplittingCheck();
  const [before, after] = [new PictureBuilder(), new PictureBuilder()];
  const maps: BlockMaps[] = [];
  for (let index = 0; index < count; index++) {
    monitor.countBlocks(index, count);
    const block = monitor.during('construct', () => subject.blocks.block(index));
    const splitting = cachedSplitting(block, context, () => splitter.split(block));
    const { parts, to, from } = monitor.during('classify', () => refine(splitting, (part) => tally.add(part)));
    const summands = parts.map((part) => part.module);
    const fault = monitor.during('verify', () => check.fault(block, summands, to, from));
    invariant(fault === undefined, `the splitting of block ${index + 1} failed its verification: ${fault}`);
    before.add(block.relations);
    for (const summand of summands) after.add(summand.relations);
    if (settings.witness) maps.push({ copies: parts.map((part) => part.index), to, from });
  }
  monitor.countBlocks(count, count);
  const { classes, positions } = tally.sorted();
  const blocks = maps.map((block) => ({ ...block, copies: block.copies.map((copy) => positions[copy]) }));
  const picture = { before: before.finish(), after: after.finish() };
  return { subject, classes, blocks: settings.witness ? blocks : undefined, picture, cacheReport: context.report };
}

/** Counts summands by isomorphism class. */
class Tally {
  private readonly catalogue = new Catalogue();
  private readonly classes = new Map<string, Tallied>();

  add({ module, verdict }: Part): Splitting<Tallied> {
    const { family, shift, to, from } = this.catalogue.classify(module);
    const found = getOrCreate(this.classes, `${family};${degreeKey(shift)}`, () => {
      const representative = shifted(this.catalogue.representatives[family], shift);
      return { index: this.classes.size, module: representative, family, verdict, multiplicity: 0 };
    });
    found.multiplicity++;
    return { parts: [found], to, from };
  }

  /** Families by size, and the twists in each by degree, with the new position of each class. */
  sorted(): { classes: SummandClass[]; positions: number[] } {
    const modules = this.catalogue.representatives;
    const families = range(0, modules.length).sort(
      (a, b) => modules[a].degrees.length - modules[b].degrees.length || modules[a].relations.columnCount - modules[b].relations.columnCount,
    );
    const numbers = inversePermutation(families);
    const ordered = [...this.classes.values()].sort(
      (a, b) => numbers[a.family] - numbers[b.family] || compareByWeight(a.module.ring, leastDegree(a.module.degrees), leastDegree(b.module.degrees)),
    );
    return {
      classes: ordered.map(({ module, multiplicity, family, verdict }) => ({ module, multiplicity, family: numbers[family], verdict })),
      positions: inversePermutation(ordered.map((each) => each.index)),
    };
  }
}

function inversePermutation(order: readonly number[]): number[] {
  const positions = new Array<number>(order.length);
  order.forEach((item, position) => (positions[item] = position));
  return positions;
}
