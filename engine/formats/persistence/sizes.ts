import type { PersistenceSummand } from '../../result/result.ts';
import { groupBy, range, sumOf } from '../../support/lists.ts';
import { axes, boxPath, colours, element, label, plot } from './drawing.ts';
import type { Drawing } from './drawing.ts';
import { kindLegend } from './supports.ts';

export interface SizeBin {
  readonly name: string;
  readonly classes: number[];
}

/** The sizes up to 4 have a bin each. After that the bins double. */
const binOf = (size: number): number => (size <= 4 ? size - 1 : Math.ceil(Math.log2(size)) + 1);

/** Of more bins than this, only the upper ends fit under the axis. */
const mostRanges = 8;

export function sizeBins(summands: readonly PersistenceSummand[]): SizeBin[] {
  const groups = groupBy(range(0, summands.length), (index) => binOf(summands[index].generators));
  const bins = Math.max(3, ...groups.keys()) + 1;
  return range(0, bins).map((bin) => ({
    name:
      bin < 4 ? `${bin + 1}` : bins <= mostRanges ? `${2 ** (bin - 2) + 1}–${2 ** (bin - 1)}` : `≤${2 ** (bin - 1)}`,
    classes: groups.get(bin) ?? [],
  }));
}

/** The bin over this position in the panel. */
export function binAt(bins: readonly SizeBin[], x: number): SizeBin | undefined {
  return bins[Math.floor((bins.length * (x - plot.left)) / (plot.right - plot.left))];
}

/** How many summands there are of each size, with multiplicity, on a logarithmic scale. */
export function sizesPanel(summands: readonly PersistenceSummand[]): Drawing[] {
  const bins = sizeBins(summands);
  const counts = bins.map(({ classes }) =>
    [true, false].map((interval) =>
      sumOf(classes, (k) => (summands[k].interval === interval ? summands[k].multiplicity : 0)),
    ),
  );
  const decades = Math.max(1, Math.ceil(Math.log10(Math.max(1, ...counts.flat()))));
  const height = (count: number): number =>
    plot.bottom - ((plot.bottom - plot.top) * (Math.log10(count) + 0.3)) / (decades + 0.6);
  const pitch = (plot.right - plot.left) / bins.length;
  const centre = (bin: number): number => plot.left + (bin + 0.5) * pitch;
  const bars = counts.flatMap((pair, bin) =>
    pair.flatMap((count, kind) => {
      if (count === 0) return [];
      const left = centre(bin) + (pair.includes(0) ? -0.5 : kind - 1) * 0.42 * pitch;
      const d = boxPath(left, height(count), left + 0.42 * pitch, plot.bottom);
      const text = label(left + 0.21 * pitch, height(count) - 3, `${count}`, 'middle', {
        'font-size': bins.length > 6 ? 8 : 11,
      });
      return [element('path', { d, fill: kind === 0 ? colours.interval : colours.other }), text];
    }),
  );
  const across = bins
    .map(({ name }, bin) => ({ position: centre(bin), text: name }))
    .filter((_, bin) => bins.length <= 10 || (bins.length - bin) % 2 === 1);
  const up = range(0, decades + 1).map((k) => ({ position: height(10 ** k), text: `${10 ** k}` }));
  return [...bars, ...axes('Sizes', ['generators', 'summands'], across, up), ...kindLegend()];
}
