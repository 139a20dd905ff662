import type { Run } from './records.ts';

/** What the history shows of a run, and searches: its field, the parameters of its script and its study, and its options. */
export function parametersText({ digest, options }: Pick<Run, 'digest' | 'options'>, parameters = ''): string {
  const { seed, precision, invariants, diagonalise, identify } = options;
  const numbers = [seed && `seed ${seed}`, precision && `precision ${precision}`];
  const asked = [invariants && 'invariants', diagonalise && 'P and Q', identify === true && 'longer search'];
  return [digest?.field, parameters, ...numbers, ...asked].filter(Boolean).join(', ');
}
