import { range } from '../../support/lists.ts';
import { axes, boxPath, colours, element, legend, plot } from './drawing.ts';
import type { Drawing } from './drawing.ts';
import type { Point, Scene } from './scene.ts';

const mostCells = 200;
const mostShades = 8;

/** Where the cells start: at every position if there are few, else at even steps. */
function cuts(positions: readonly number[], end: number): number[] {
  const distinct = [...new Set(positions)].sort((a, b) => a - b);
  const starts =
    distinct.length <= mostCells
      ? distinct
      : range(0, mostCells).map((k) => distinct[0] + (k * (end - distinct[0])) / mostCells);
  return [...starts, end];
}

function firstAtLeast(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The Hilbert function is a signed sum of quadrants: a staircase is its start, less its corners, plus their joins. */
function quadrantsOf({ shapes }: Scene): { point: Point; weight: number }[] {
  return shapes.flatMap(({ staircases, summand: { multiplicity: weight } }) =>
    staircases.flatMap(({ start, corners }) => [
      { point: start, weight },
      ...corners.map((point) => ({ point, weight: -weight })),
      ...corners.slice(1).map(([x], k) => ({ point: [x, corners[k][1]] as const, weight })),
    ]),
  );
}

/** The dimension at the lowest grade of each cell, by rows from the bottom. `ys` holds heights, which are -y. */
export function hilbertGrid(scene: Scene): { xs: number[]; ys: number[]; rows: Int32Array[] } {
  const quadrants = quadrantsOf(scene);
  const xs = cuts(
    quadrants.map(({ point }) => point[0]),
    plot.right,
  );
  const ys = cuts(
    quadrants.map(({ point }) => -point[1]),
    -plot.top,
  );
  const rows = ys.map(() => new Int32Array(xs.length));
  for (const { point, weight } of quadrants) rows[firstAtLeast(ys, -point[1])][firstAtLeast(xs, point[0])] += weight;
  rows.forEach((row, j) => {
    for (let i = 1; i < row.length; i++) row[i] += row[i - 1];
    if (j > 0) for (let i = 0; i < row.length; i++) row[i] += rows[j - 1][i];
  });
  return { xs, ys, rows: rows.slice(0, -1).map((row) => row.subarray(0, -1)) };
}

/** The least dimension of each shade. Large dimensions are on a logarithmic scale. */
function thresholds(highest: number): number[] {
  if (highest <= mostShades) return range(1, highest + 1);
  return [...new Set(range(0, mostShades).map((k) => Math.round(highest ** (k / mostShades))))];
}

export function hilbertPanel(scene: Scene): Drawing[] {
  const { xs, ys, rows } = hilbertGrid(scene);
  const highest = Math.max(0, ...rows.map((row) => Math.max(...row)));
  const least = thresholds(highest);
  const paths = least.map(() => '');
  rows.forEach((row, j) => {
    const shades = Array.from(row, (dimension) => least.findLastIndex((threshold) => threshold <= dimension));
    for (let start = 0, i = 1; i <= shades.length; i++) {
      if (shades[i] === shades[start]) continue;
      if (shades[start] >= 0) paths[shades[start]] += boxPath(xs[start], -ys[j + 1], xs[i], -ys[j]);
      start = i;
    }
  });
  const opacity = (shade: number): number => Math.round(14 + (86 * (shade + 1) ** 1.3) / least.length ** 1.3) / 100;
  const swatches = least.map((threshold, shade) => ({
    text: (least[shade + 1] ?? highest + 1) > threshold + 1 ? `${threshold}+` : `${threshold}`,
    fill: colours.heat,
    opacity: opacity(shade),
  }));
  return [
    ...paths.map((d, shade) =>
      element('path', { d, fill: colours.heat, 'fill-opacity': opacity(shade), 'shape-rendering': 'crispEdges' }),
    ),
    ...axes('Hilbert function', scene.names, scene.ticks[0], scene.ticks[1]),
    ...legend(swatches),
  ];
}
