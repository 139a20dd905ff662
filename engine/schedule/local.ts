import { createContext, type RunSettings } from '../decompose/context.ts';
import type { Decomposition } from '../decompose/decomposition.ts';
import { krullSchmidt } from '../decompose/krull-schmidt.ts';
import { LocalCategory } from '../decompose/local/category.ts';
import { LocalModule } from '../decompose/local/module.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { requireLocalIfSkew } from '../ring/skew.ts';
import { drawOutlines, emptyOutline, extendOutline } from '../result/picture.ts';
import { groupBy, range } from '../support/lists.ts';
import { once } from '../support/once.ts';
import { modelledCompletion } from './completion.ts';
import { decomposePulledBack } from './pulled-back.ts';

const UNPROVED_CLASSES = 'Some of the classes that are listed apart could not be compared, and may be isomorphic.';

/** The verified decomposition of a module at the origin. Its blocks go together, since each may help to split the others. */
export function decomposeAtOrigin(
  subject: ModuleSubject,
  settings: RunSettings & { readonly witness?: boolean } = {},
): Decomposition {
  if (subject.blocks.source) return decomposePulledBack(subject, subject.blocks.source, settings);
  // Searches with a budget can fail here, and what they find must not depend on the seed.
  const context = createContext({ ...settings, seed: 0 });
  const { monitor } = context;
  const { ring, count } = subject.blocks;
  requireLocalIfSkew(ring);
  const category = new LocalCategory(
    ring,
    context,
    once(() => modelledCompletion(subject.blocks, context)),
  );
  const { split, decompose } = krullSchmidt(category);
  const blocks = monitor.during('construct', () =>
    range(0, count).map((k) => new LocalModule(subject.blocks.block(k))),
  );
  let done = 0;
  const splittings = decompose(blocks, (block) => {
    monitor.countBlocks(done++, count);
    return split(block);
  });

  const copies = splittings.flatMap(({ parts }) => parts);
  const [before, after] = [emptyOutline(), emptyOutline()];
  for (const { module } of blocks) extendOutline(before, module.relations);
  for (const part of copies) extendOutline(after, category.presentationOf(part).relations);
  const classes = [...groupBy(copies, (part) => part)]
    .map(([local, { length }]) => ({ local, module: category.presentationOf(local), multiplicity: length }))
    .sort(
      ({ module: a }, { module: b }) =>
        a.degrees.length - b.degrees.length || a.relations.columnCount - b.relations.columnCount,
    );
  const positions = new Map(classes.map(({ local }, position) => [local, position]));
  return {
    subject: category.catalogue.isProved ? subject : { ...subject, notes: [...subject.notes, UNPROVED_CLASSES] },
    classes: classes.map((each, family) => ({ ...each, family, verdict: each.local.verdict })),
    blocks: settings.witness
      ? splittings.map(({ parts, ...maps }) => ({
          ...maps,
          copies: parts.map((part) => positions.get(part) as number),
        }))
      : undefined,
    picture: { before: drawOutlines([before]), after: drawOutlines([after]) },
    cacheReport: context.report,
  };
}
