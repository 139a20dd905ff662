import { formatDegree } from '../../ring/text.ts';
import { assemble, singleBlock, type ModuleSubject } from '../blocks.ts';
import { annihilator } from '../invariants/annihilator.ts';
import { components } from '../minimal/components.ts';
import { directSum, type Presentation } from '../presentation.ts';
import { idealModule, includes } from '../subquotient.ts';
import { degreesOfGenerators, generatedBySections, liesOnSmoothPart, toricSections } from './sections.ts';

const MOST_DEGREES_SHOWN = 6;

/** A module with the summands of the sheaf of this one, if the ring has a fan and the sheaf misses its singular points. */
export function toricSubject(given: Presentation): ModuleSubject | undefined {
  const { fan } = given.ring;
  if (!fan || !liesOnSmoothPart(given, fan)) return undefined;
  const { module, sectionDegrees } = toricSections(given, fan);
  const subject = { setting: 'sheaf', blocks: singleBlock(module), notes: [] } as const;
  if (!sectionDegrees) return subject;
  const shown = sectionDegrees.slice(0, MOST_DEGREES_SHOWN).map(formatDegree);
  const note =
    'The twisted global sections of this sheaf are not finitely generated. Each summand is represented by the module ' +
    `that its sections of degree ${shown.join(', ')}${shown.length < sectionDegrees.length ? ', ...' : ''} generate, ` +
    'so two summands may be twists of each other and yet be listed in different families.';
  return { ...subject, lacksSections: true, notes: [note] };
}

/** Sheaves on one toric variety, each by its sections of the same degrees. Their maps are then those of the modules. */
export function withCommonSections(subjects: readonly ModuleSubject[]): ModuleSubject[] {
  const modules = subjects.map(({ blocks }) => assemble(blocks));
  const degrees = degreesOfGenerators(modules);
  return subjects.map((subject, k) => {
    const { ring } = modules[k];
    const { fan } = ring;
    if (!fan || !subject.lacksSections) return subject;
    const parts = components(modules[k]).map(({ module }) => generatedBySections(module, fan, degrees));
    return { ...subject, blocks: singleBlock(directSum(ring, parts)) };
  });
}

/**
 * Whether two sheaves may be twists of each other by a degree that their modules do not show. Twists have the same
 * annihilator, and where all sections are at hand the twist is that between their least degrees.
 */
export function mayHideTwist(first: ModuleSubject, second: ModuleSubject): boolean {
  if (!first.lacksSections && !second.lacksSections) return false;
  const [a, b] = [first, second].map(({ blocks }) => idealModule(annihilator(assemble(blocks))));
  return includes(a, b) && includes(b, a);
}
