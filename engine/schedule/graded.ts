import { createContext, type RunSettings } from '../decompose/context.ts';
import type { Decomposition } from '../decompose/decomposition.ts';
import { inReadingOrder } from '../decompose/graded/tally.ts';
import { joinTruncatedTwists } from '../decompose/graded/truncated.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { drawOutlines } from '../result/picture.ts';
import type { Subject } from '../subject/subject.ts';
import { BatchSplitter } from './batch.ts';
import { prepare } from './prepared.ts';
import { runBatches } from './sharing.ts';

export interface SubjectSettings extends RunSettings {
  /** Keep the maps of each block. */
  readonly witness?: boolean;
  /** The same subject as data, which lets other threads share the blocks. */
  readonly data?: Subject;
}

/** The verified decomposition of a graded module or a sheaf. */
export function decomposeGraded(subject: ModuleSubject, settings: SubjectSettings = {}): Decomposition {
  const context = createContext(settings);
  const keepMaps = settings.witness ?? false;
  const splitter = new BatchSplitter(subject, context, keepMaps);
  const { data } = settings;
  const batches = runBatches(splitter, subject.blocks.ring, context, keepMaps, data && (() => prepare(subject, data)));
  const { classes, maps } =
    batches.length === 1 ? batches[0] : context.monitor.during('classify', () => splitter.merge(batches));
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
