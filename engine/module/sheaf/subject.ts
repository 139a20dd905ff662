import { isStandardGraded } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { assemble, singleBlock, type ModuleSubject } from '../blocks.ts';
import { frobeniusPushforward } from '../frobenius/pushforward.ts';
import { components } from '../minimal/components.ts';
import { prune } from '../minimal/prune.ts';
import { directSum, isHomogeneous, type Presentation } from '../presentation.ts';
import { toricSubject } from '../toric/subject.ts';
import { reflexiveSections, servesAsCoxRing } from './cox.ts';
import { hasEvidentDepthTwo } from './depth.ts';
import { twistedSections } from './sections.ts';

const ONLY_THE_MODULE = 'The module was decomposed, not its sheaf, whose summands may be fewer or may split further';

/** A module with the summands of the sheaf of this one, or else this one with a note that says so. */
export function sheafSubject(module: Presentation): ModuleSubject {
  if (!isHomogeneous(module)) throw new Refusal('a sheaf needs a homogeneous module over a graded ring');
  const { ring } = module;
  if (!isStandardGraded(ring)) return toricSubject(module) ?? subjectOverCoxRing(module);
  const parts = components(module).map((component) => component.module);
  const isWhole = parts.map((part) => hasEvidentDepthTwo(part));
  if (isWhole.every(Boolean)) return { setting: 'sheaf', blocks: singleBlock(module), notes: [] };
  const whole = prune(
    directSum(
      ring,
      parts.filter((_, k) => isWhole[k]),
    ),
  );
  const latest = whole.degrees.reduce((least, [degree]) => Math.min(least, degree), 0);
  const sections = twistedSections(
    directSum(
      ring,
      parts.filter((_, k) => !isWhole[k]),
    ),
    latest,
  );
  const blocks = singleBlock(directSum(ring, [whole, sections.module]));
  const { truncatedAt } = sections;
  return {
    setting: 'sheaf',
    blocks,
    truncatedAt,
    notes: truncatedAt === undefined ? [] : [truncationNote(truncatedAt)],
  };
}

function truncationNote(degree: number): string {
  return (
    'The sheaf has an associated point, so its twisted global sections are not finitely generated. ' +
    `Each summand is represented by its sections of degree at least ${degree}.`
  );
}

/** Over a Cox ring, the sections are known for a sheaf that is reflexive. */
function subjectOverCoxRing(module: Presentation): ModuleSubject {
  const onlyTheModule = (cause: string): ModuleSubject => ({
    setting: 'graded',
    standsForSheaf: true,
    blocks: singleBlock(module),
    notes: [`${ONLY_THE_MODULE}: ${cause}.`],
  });
  if (!servesAsCoxRing(module.ring))
    return onlyTheModule('the ring has no standard grading and is not known to be a Cox ring');
  const sections = reflexiveSections(module);
  if (!sections)
    return onlyTheModule(
      module.ring.fan
        ? 'it passes through a singular point, where the sections are found only for a reflexive sheaf, and it is not known to be one'
        : 'over a Cox ring the sections are found for a reflexive sheaf, and this one is not known to be reflexive',
    );
  return { setting: 'sheaf', blocks: singleBlock(sections), notes: [] };
}

/** The sections of F^e_* G in degree d are those of G in degree p^e d. */
export function sheafPushforward(e: number, subject: ModuleSubject, push = frobeniusPushforward): ModuleSubject {
  const blocks = push(assemble(subject.blocks), e, 'zero');
  if (subject.lacksSections) return sheafSubject(assemble(blocks));
  const { setting, standsForSheaf, notes } = subject;
  if (subject.truncatedAt === undefined) return { setting, standsForSheaf, blocks, notes };
  const truncatedAt = Math.ceil(subject.truncatedAt / blocks.ring.field.characteristic ** e) + 0;
  const earlier = truncationNote(subject.truncatedAt);
  return {
    setting,
    blocks,
    truncatedAt,
    notes: notes.map((note) => (note === earlier ? truncationNote(truncatedAt) : note)),
  };
}
