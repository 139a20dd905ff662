import type { PersistenceSummand, Result, Summand } from '../result/result.ts';
import { sumOf } from '../support/lists.ts';

/** `1 class`, `2 classes`. */
export function counted(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

function proofSentence({ proof, residueDegree = 1, degrees }: Summand | PersistenceSummand): string {
  if (!proof) return 'It is indecomposable: its endomorphism algebra is local.';
  if (proof.kind === 'cyclic') return 'It is indecomposable, because it has one generator.';
  // The proof's own algebra may belong to a finer grading than the user's, so its dimension is not quoted.
  const algebra = 'It is indecomposable, because its endomorphisms form a local algebra. Modulo its radical, that is';
  if (proof.kind === 'division-algebra') {
    const detail = proof.detail ? ` (${proof.detail.replace(/\.$/, '')})` : '';
    return `${algebra} a division algebra of dimension ${residueDegree}${detail}.`;
  }
  return residueDegree === 1
    ? `${algebra} the ground field. So the summand stays indecomposable over every extension.`
    : `${algebra} a field of degree ${residueDegree}. Over that larger field ${degrees ? 'the summand' : 'the completion of the summand'} splits.`;
}

/** Why a summand is indecomposable, or else what its status means. Plain text. */
export function statusSentence(summand: Summand | PersistenceSummand): string {
  switch (summand.status) {
    case 'indecomposable':
      return proofSentence(summand);
    case 'splits-formally': {
      const parts = 'formal' in summand ? sumOf(summand.formal ?? [], (part) => part.multiplicity) : 0;
      const into = parts > 0 ? ` into ${counted(parts, 'part')}` : '';
      return `It splits${into} after completion. No splitting over the local ring itself was found, and there may be none.`;
    }
    case 'undecided':
      return `It was neither split nor proved indecomposable. ${summand.reason ?? ''}`.trim();
  }
}

/** How many summands there are, and how much is proved and verified. Plain text. */
export function summarySentence(result: Result): string {
  const summands: readonly (Summand | PersistenceSummand)[] = result.summands;
  const total = sumOf(summands, (summand) => summand.multiplicity);
  const open = summands.filter((summand) => summand.status !== 'indecomposable').length;
  const classes = (count: number): string => counted(count, 'class', 'classes');
  const proved = open === 0 ? 'proved indecomposable' : `${classes(open)} not proved indecomposable`;
  const found =
    total === 0 ? 'There are no summands.' : `${counted(total, 'summand')} in ${classes(summands.length)}, ${proved}.`;
  return `${found} The isomorphism ${result.verified ? 'was verified against the input' : 'was not verified'}.`;
}
