import type { ModuleSubject } from '../module/blocks.ts';
import type { Monitor } from '../support/progress.ts';
import { createContext, type Settings } from '../decompose/context.ts';
import type { Decomposition } from '../decompose/decomposition.ts';
import { drawOutlines } from '../decompose/picture.ts';
import { refine } from '../decompose/splitting.ts';
import { BatchSplitter, mapsOf, type Batch } from './batch.ts';
import { runBatches, type Origin } from './sharing.ts';
import { inReadingOrder, Tally } from '../decompose/graded/tally.ts';
import { joinTruncatedTwists } from '../decompose/graded/truncated.ts';

export interface SubjectSettings extends Settings {
  /** Keep the maps of each block. */
  readonly witness?: boolean;
  /** Lets other threads share the blocks. */
  readonly origin?: Origin;
}

/** The verified decomposition of a graded module or a sheaf. */
export function decomposeGraded(subject: ModuleSubject, settings: SubjectSettings = {}): Decomposition {
  const context = createContext(settings);
  const keepMaps = settings.witness ?? false;
  const splitter = new BatchSplitter(subject, context, keepMaps);
  const batches = runBatches(splitter, subject.blocks.ring, context, keepMaps, settings.origin);
  const { classes, maps } = batches.length === 1 ? batches[0] : merge(batches, splitter, context.monitor);
  const ordered = inReadingOrder(classes);
  const positions = new Map(ordered.map(({ index }, position) => [index, position]));
  const blocks = maps.map((block) => ({ ...block, copies: block.copies.map((copy) => positions.get(copy) as number) }));
  return {
    subject,
    classes: subject.truncatedAt === undefined ? ordered : joinTruncatedTwists(ordered, subject.truncatedAt),
    blocks: keepMaps ? blocks : undefined,
    picture: {
      before: drawOutlines(batches.map((batch) => batch.before)),
      after: drawOutlines(batches.map((batch) => batch.after)),
    },
    cacheReport: context.report,
  };
}

/** Identifies the classes of different batches. Each identification is verified, so the composite maps are too. */
function merge(batches: readonly Batch[], splitter: BatchSplitter, monitor: Monitor): Pick<Batch, 'classes' | 'maps'> {
  return monitor.during('classify', () => {
    const tally = new Tally();
    const maps = batches.flatMap((batch) => {
      const identifications = batch.classes.map((each) => tally.add(each, each.multiplicity));
      batch.classes.forEach(({ module }, k) => splitter.verify(module, identifications[k]));
      return batch.maps.map(({ copies, to, from }) =>
        mapsOf(refine({ parts: copies, to, from }, (copy) => identifications[copy])),
      );
    });
    return { classes: tally.classes, maps };
  });
}
