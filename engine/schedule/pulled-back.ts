import type { Decomposition } from '../decompose/decomposition.ts';
import type { GradedSource, ModuleSubject } from '../module/blocks.ts';
import { pulledBackMatrix, pulledBackModule } from '../module/local/pull-back.ts';
import { drawOutlines, emptyOutline, extendOutline } from '../result/picture.ts';
import { invariant, present } from '../support/errors.ts';
import { groupBy, sumOf } from '../support/lists.ts';
import { Monitor } from '../support/progress.ts';
import { faultAtOrigin } from '../verify/maps/local.ts';
import { decomposeGraded, type SubjectSettings } from './graded.ts';

/**
 * The verified decomposition of a module that is pulled back from a graded one. The two rings have the same completion,
 * over which graded indecomposables stay so, and are isomorphic just if they are twists of each other.
 */
export function decomposePulledBack(
  subject: ModuleSubject,
  source: GradedSource,
  { monitor = new Monitor(), ...settings }: SubjectSettings,
): Decomposition {
  const { ring } = subject.blocks;
  const graded = decomposeGraded(
    { setting: 'graded', blocks: source.blocks, notes: [] },
    { ...settings, seed: 0, monitor, witness: true, data: undefined },
  );
  const classes = Array.from(
    groupBy(graded.classes, ({ family }) => family),
    ([family, twists]) => {
      const [{ verdict, module: first }] = twists;
      const module = pulledBackModule(ring, source, first);
      const multiplicity = sumOf(twists, (each) => each.multiplicity);
      return { module, multiplicity, family, verdict, local: { module, verdict } };
    },
  );
  const [before, after] = [emptyOutline(), emptyOutline()];
  const blocks = present(graded.blocks, 'the maps of a decomposition').map((maps, k) =>
    monitor.during('verify', () => {
      const block = subject.blocks.block(k);
      const copies = maps.copies.map((copy) => graded.classes[copy].family);
      const summands = copies.map((copy) => classes[copy].module);
      const [to, from] = [maps.to, maps.from].map((map) => pulledBackMatrix(ring, source, map));
      const fault = faultAtOrigin(block, summands, to, from, ring.one);
      invariant(fault === undefined, `a splitting failed its verification: ${fault}`);
      extendOutline(before, block.relations);
      for (const { relations } of summands) extendOutline(after, relations);
      return { copies, to, from, denominator: ring.one };
    }),
  );
  return {
    subject,
    classes,
    blocks: settings.witness ? blocks : undefined,
    picture: { before: drawOutlines([before]), after: drawOutlines([after]) },
    cacheReport: graded.cacheReport,
  };
}
