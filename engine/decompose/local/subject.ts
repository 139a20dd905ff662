import { withMinimalRelations } from '../../module/local/minimise.ts';
import type { Presentation } from '../../module/presentation.ts';
import type { ModuleSubject } from '../../module/blocks.ts';
import { invariant } from '../../support/errors.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { faultAtOrigin } from '../../verify/local.ts';
import { createContext, type Settings } from '../context.ts';
import type { Decomposition } from '../decomposition.ts';
import { drawOutlines, emptyOutline, extendOutline } from '../picture.ts';
import type { LocalClass } from './classify/catalogue.ts';
import { LocalSplitter } from './split.ts';
import { refineAtOrigin } from './splitting.ts';

const UNPROVED_CLASSES = 'Some of the classes that are listed apart could not be compared, and may be isomorphic.';

/** The verified decomposition of a module at the origin. */
export function decomposeAtOrigin(
  subject: ModuleSubject,
  settings: Settings & { readonly witness?: boolean } = {},
): Decomposition {
  // Searches with a budget can fail here, and what they find must not depend on the seed.
  const context = createContext({ ...settings, seed: 0 });
  const { monitor } = context;
  const { ring, count } = subject.blocks;
  const splitter = new LocalSplitter(ring, context);
  const found = new Map<LocalClass, { module: Presentation; multiplicity: number }>();
  const [before, after] = [emptyOutline(), emptyOutline()];

  const coarse = range(0, count).map((index) => {
    monitor.countBlocks(index, count);
    const block = monitor.during('construct', () => subject.blocks.block(index));
    return { block, splitting: splitter.split(block) };
  });
  const splittings = coarse.map(({ block, splitting }) => {
    const { parts, to, from, denominator } = refineAtOrigin(splitting, (part) => splitter.revisit(part));
    const entries = parts.map((part) =>
      getOrCreate(found, part, () => ({
        module: monitor.during('minimise', () => withMinimalRelations(part.module)),
        multiplicity: 0,
      })),
    );
    const summands = entries.map(({ module }) => module);
    const fault = monitor.during('verify', () => faultAtOrigin(block, summands, to, from, denominator));
    invariant(fault === undefined, `a splitting failed its verification: ${fault}`);
    for (const entry of entries) entry.multiplicity++;
    extendOutline(before, block.relations);
    for (const { relations } of summands) extendOutline(after, relations);
    return settings.witness ? [{ parts, to, from, denominator }] : [];
  });

  const ordered = [...found].sort(
    ([, { module: a }], [, { module: b }]) =>
      a.degrees.length - b.degrees.length || a.relations.columnCount - b.relations.columnCount,
  );
  const positions = new Map(ordered.map(([part], position) => [part, position]));
  const blocks = splittings
    .flat()
    .map(({ parts, ...maps }) => ({ ...maps, copies: parts.map((part) => positions.get(part) as number) }));
  return {
    subject: splitter.catalogue.isProved ? subject : { ...subject, notes: [...subject.notes, UNPROVED_CLASSES] },
    classes: ordered.map(([local, entry], family) => ({ ...entry, family, verdict: local.verdict, local })),
    blocks: settings.witness ? blocks : undefined,
    picture: { before: drawOutlines([before]), after: drawOutlines([after]) },
    cacheReport: context.report,
  };
}
