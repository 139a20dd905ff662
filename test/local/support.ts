import { expect } from 'vitest';
import { decompose, verify, type ModuleResult, type RunOptions } from '../../engine/index.ts';

/** A local result, which has passed the verifier as text. */
export function atOrigin(script: string, options: RunOptions = {}): ModuleResult {
  const result = decompose(script, { witness: true, ...options }) as ModuleResult;
  expect(result.setting).toBe('local');
  expect(verify(JSON.parse(JSON.stringify(result)))).toMatchObject({ ok: true });
  return result;
}

/** Each class as `multiplicity x generators`, with a mark if it is not proved indecomposable. */
export function shape({ summands }: ModuleResult): string {
  const marks = { indecomposable: '', 'splits-formally': ' formally', undecided: ' undecided' };
  return summands
    .map(({ multiplicity, generators, status }) => `${multiplicity}x${generators}${marks[status]}`)
    .sort()
    .join(', ');
}

/** The number of generators of each summand of the completion. */
export function formalSizes({ summands }: ModuleResult): number[] {
  return summands
    .flatMap(({ multiplicity, generators, formal = [{ multiplicity: 1, generators }] }) =>
      formal.flatMap((part) => new Array<number>(multiplicity * part.multiplicity).fill(part.generators)),
    )
    .sort((a, b) => a - b);
}
