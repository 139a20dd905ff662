import type { PersistenceResult, PersistenceSummand } from '../result/result.ts';
import { sccLines } from '../subject/persistence/write.ts';

/** The summands as one block diagonal scc2020 presentation. Coefficients are written unless the field is F_2. */
export function sccText(result: PersistenceResult): string {
  const copies = result.summands.flatMap((summand) =>
    new Array<PersistenceSummand>(summand.multiplicity).fill(summand),
  );
  const marks = copies.flatMap(({ degrees, family, interval }) =>
    degrees.map((_, k) => (k > 0 ? '' : ` # class ${family + 1}${interval ? ', an interval' : ''}`)),
  );
  const lines = sccLines(result, copies, result.field !== 'ZZ/2');
  const firstGenerator = lines.length - marks.length;
  // Comments only end lines, because AIDA takes a line of its own for the start of another module.
  lines[1] += ` # The summands over ${result.fieldDefinition ?? result.field}`;
  return `${lines.map((line, i) => line + (marks[i - firstGenerator] ?? '')).join('\n')}\n`;
}
