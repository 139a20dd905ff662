import type { ModuleResult } from '../../engine/entries/basics.ts';
import { fieldLatex } from '../../engine/entries/formats.ts';

/** The entries of matrices are written in the generator of a finite field, which its order does not define. */
export function fieldDefinition({ field, ring }: Pick<ModuleResult, 'field' | 'ring'>): string | undefined {
  const { characteristic, generators, definition } = ring.field;
  const [short, full] = [fieldLatex(field), fieldLatex(definition)];
  return characteristic > 0 && generators.length > 0 && short !== full ? `${short} = ${full}` : undefined;
}
