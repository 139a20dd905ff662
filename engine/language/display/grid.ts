import { range } from '../../support/lists.ts';
import { beside, padded, textNet, widthOf, type Net } from './net.ts';

export type Alignment = 'Left' | 'Center' | 'Right';

export interface GridStyle {
  readonly boxes: boolean;
  /** One for all columns, or one for each. */
  readonly alignments: readonly Alignment[];
  /** The space around the cells. */
  readonly across: number;
  readonly down: number;
}

/** A table of nets, as `netList` prints it. */
export function gridOf(rows: readonly (readonly Net[])[], { boxes, alignments, across, down }: GridStyle): Net {
  const count = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const widths = range(0, count).map((k) =>
    rows.reduce((most, row) => Math.max(most, row[k] ? widthOf(row[k]) : 0), 0),
  );
  const gap = ' '.repeat(across);
  const lineOf = (cells: readonly string[]): string =>
    boxes ? `|${cells.map((cell) => gap + cell + gap).join('|')}|` : cells.join(gap);
  const blank = range(0, down).map(() => lineOf(widths.map((width) => ' '.repeat(width))));
  const rule = `+${widths.map((width) => '-'.repeat(width + 2 * across)).join('+')}+`;
  const set = rows.map((row) => {
    const cells = widths.map((_, k) => row[k] ?? textNet(''));
    const { above, lines } = beside(cells);
    return lines.map((_, at) =>
      lineOf(
        cells.map((cell, k) => {
          const share = { Left: 0, Center: 0.5, Right: 1 }[alignments[k] ?? alignments[0] ?? 'Left'];
          const indent = ' '.repeat(Math.ceil(share * (widths[k] - widthOf(cell))));
          return padded(indent + (cell.lines[at - above + cell.above] ?? ''), widths[k]);
        }),
      ),
    );
  });
  if (!boxes) return { lines: set.flatMap((lines, k) => (k === 0 ? lines : [...blank, ...lines])), above: 0 };
  const lines = [rule, ...set.flatMap((own) => [...blank, ...own, ...blank, rule])];
  return { lines: rows.length === 0 ? [rule, rule] : lines, above: 1 + down + beside(rows[0] ?? []).above };
}
