import { subtractDegrees, type Degree } from '../../ring/grading.ts';
import { assemble, singleBlock, type ModuleSubject } from '../blocks.ts';
import { shifted } from '../presentation.ts';
import { withCommonSections } from '../toric/subject.ts';
import { tail } from './tails.ts';

/** Whether the blocks hold only some of the sections of a sheaf, so that twisting it does not just shift them. */
function isPartial({ truncatedAt, lacksSections = false }: ModuleSubject): boolean {
  return truncatedAt !== undefined || lacksSections;
}

/**
 * The two subjects by sections of the same degrees, once the first is moved up by `shift`. They are then isomorphic
 * just if their modules are. The first is returned where it was.
 */
export function comparableSubjects(first: ModuleSubject, second: ModuleSubject, shift: Degree): ModuleSubject[] {
  if (!isPartial(first) && !isPartial(second)) return [first, second];
  const [a, b] = [first, second].map(({ blocks }) => assemble(blocks));
  if (first.lacksSections || second.lacksSections) {
    const [moved, other] = withCommonSections([{ ...first, blocks: singleBlock(shifted(a, shift)) }, second]);
    const back = shifted(assemble(moved.blocks), subtractDegrees(a.ring.zeroDegree, shift));
    return [{ ...moved, blocks: singleBlock(back) }, other];
  }
  const level = Math.max((first.truncatedAt ?? -Infinity) + shift[0], second.truncatedAt ?? -Infinity);
  return [level - shift[0], level].map((truncatedAt, k) => ({
    setting: 'sheaf',
    blocks: singleBlock(tail([a, b][k], truncatedAt)),
    truncatedAt,
    notes: [],
  }));
}
