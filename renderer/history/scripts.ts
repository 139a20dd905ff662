import { diffLines } from 'diff';

export interface DiffLine {
  change: 'added' | 'removed' | 'same';
  text: string;
}

/** The editor keeps one kind of line end, whatever a file had. */
const withPlainEnds = (script: string): string => script.replace(/\r\n?/g, '\n');

export function sameScript(a: string, b: string): boolean {
  return a === b || withPlainEnds(a) === withPlainEnds(b);
}

/** The lines that lead from one script to another, or `undefined` if they differ too much to be listed. */
export function scriptDiff(from: string, to: string): DiffLine[] | undefined {
  const [before, after] = [from, to].map((script) => withPlainEnds(script).replace(/\n?$/, '\n'));
  return diffLines(before, after, { maxEditLength: 1000 })?.flatMap(({ added, removed, value }) =>
    value
      .slice(0, -1)
      .split('\n')
      .map((text): DiffLine => ({ change: added ? 'added' : removed ? 'removed' : 'same', text })),
  );
}
