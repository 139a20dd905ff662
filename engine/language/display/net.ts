import { range } from '../../support/lists.ts';

/** Lines of text with a baseline, as Macaulay2 sets a fraction or a matrix within a line. */
export interface Net {
  readonly lines: readonly string[];
  /** The number of lines above the baseline. */
  readonly above: number;
}

export function textNet(text: string): Net {
  return { lines: text.split('\n'), above: 0 };
}

const lengthOf = (line: string): number => (/[\ud800-\udbff]/.test(line) ? [...line].length : line.length);

export function widthOf({ lines }: Net): number {
  return lines.reduce((widest, line) => Math.max(widest, lengthOf(line)), 0);
}

export function padded(line: string, width: number): string {
  return line + ' '.repeat(Math.max(0, width - lengthOf(line)));
}

/** Side by side, on one baseline. A line is not padded after the last net that reaches it. */
export function beside(parts: readonly (Net | string)[]): Net {
  const nets = parts.map((part) => (typeof part === 'string' ? textNet(part) : part));
  const above = nets.reduce((most, net) => Math.max(most, net.above), 0);
  const below = nets.reduce((most, net) => Math.max(most, net.lines.length - net.above), 1);
  const widths = nets.map(widthOf);
  const lines = range(-above, below).map((row) => {
    const cells = nets.map((net): string | undefined => net.lines[net.above + row]);
    const last = cells.findLastIndex((cell) => cell !== undefined);
    return cells
      .slice(0, last + 1)
      .map((cell = '', k) => (k < last ? padded(cell, widths[k]) : cell))
      .join('');
  });
  return { lines, above };
}

/** One above another, on the baseline of the first. */
export function stacked(nets: readonly Net[]): Net {
  return { lines: nets.flatMap((net) => net.lines), above: nets[0]?.above ?? 0 };
}

export function raised(text: string): Net {
  return { lines: [text], above: 1 };
}

function centred(line: string, width: number): string {
  return ' '.repeat(Math.floor((width - lengthOf(line) + 1) / 2)) + line;
}

export function fractionNet(top: string, bottom: string): Net {
  const width = Math.max(top.length, bottom.length);
  return { lines: [centred(top, width), '-'.repeat(width), centred(bottom, width)], above: 1 };
}

/** The items between two brackets, with commas. */
export function enclosed(open: string, items: readonly Net[], close: string): Net {
  return beside([open, ...items.flatMap((item, k) => (k === 0 ? [item] : [', ', item])), close]);
}
