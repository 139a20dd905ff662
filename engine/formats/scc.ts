import { sccLines } from '../language/persistence/write.ts';
import type { PersistenceResult, PersistenceSummand } from '../result/result.ts';

/** The summands as one block diagonal scc2020 presentation. Coefficients are written unless the field is F_2. */
export function sccText(result: PersistenceResult): string {
  const copies = result.summands.flatMap((summand) =>
    new Array<PersistenceSummand>(summand.multiplicity).fill(summand),
  );
  let end = 0;
  const index = copies.map(({ generators, family, interval }) => {
    end += generators;
    return `# generators ${end - generators} to ${end - 1}: class ${family + 1}${interval ? ', an interval' : ''}`;
  });
  // Comments come last, where they are out of the way of readers that do not expect any.
  const comments = [`# The summands over ${result.fieldDefinition ?? result.field}`, ...index];
  return `${[...sccLines(result, copies, result.field !== 'ZZ/2'), ...comments].join('\n')}\n`;
}
