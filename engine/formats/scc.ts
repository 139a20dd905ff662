import type { PersistenceResult, PersistenceSummand } from '../result/result.ts';
import { sumOf } from '../support/lists.ts';

/**
 * The summands as one scc2020 presentation, which is block diagonal: each copy in turn has its run of relations and
 * its run of generators. Coefficients are written unless the field is F_2.
 */
export function sccText(result: PersistenceResult, summands: readonly PersistenceSummand[] = result.summands): string {
  const copies = summands.flatMap((summand) => new Array<PersistenceSummand>(summand.multiplicity).fill(summand));
  const entry = (index: number, value: string): string => (result.field === 'ZZ/2' ? `${index}` : `${index}:${value}`);
  const lines = ['scc2020', `${result.parameters}`];
  if (result.reversed?.length) lines.push(`--reverse ${result.reversed.map((axis) => axis + 1).join(' ')}`);
  lines.push(`${sumOf(copies, (copy) => copy.relations.length)} ${sumOf(copies, (copy) => copy.generators)} 0`);
  const index: string[] = [];
  let start = 0;
  for (const { relations, generators, family, interval } of copies) {
    for (const { degree, entries } of relations) {
      lines.push([...degree, ';', ...entries.map(([generator, value]) => entry(start + generator, value))].join(' '));
    }
    index.push(
      `# generators ${start} to ${start + generators - 1}: class ${family + 1}${interval ? ', an interval' : ''}`,
    );
    start += generators;
  }
  for (const { degrees } of copies) for (const degree of degrees) lines.push(`${degree.join(' ')} ;`);
  // Comments come last, where they are out of the way of readers that do not expect any.
  return `${[...lines, `# The summands over ${result.fieldDefinition ?? result.field}`, ...index].join('\n')}\n`;
}
