import { isSmoothFan } from '../module/toric/faces.ts';
import type { ModuleResult } from '../result/result.ts';
import type { Label } from '../subject/label.ts';
import { groupBy, range, sumOf } from '../support/lists.ts';
import { panelsSvg } from './panels-svg.ts';
import { axes, colours, element, label, legend, plot, rounded, type Drawing } from './persistence/drawing.ts';

/** Two coordinates of the lattice. A lattice of rank 1 has no second one. */
export type Plane = readonly [across: number, up: number];

type Place = readonly [x: number, y: number];

/** The line bundles over one point of a plane, and where they are drawn. */
export interface Disc {
  readonly centre: Place;
  readonly radius: number;
  readonly copies: number;
  /** Their positions among the summands of the result. */
  readonly classes: readonly number[];
}

/** In the units of a panel. A smaller disc has no room for a number. */
const largestStep = 84;
const radii = { least: 2, labelled: 8.5, most: 22 };
const mostTicks = 12;

function lineBundles({ summands }: ModuleResult): { index: number; twist: number[]; copies: number }[] {
  return summands.flatMap(({ recognised, multiplicity }, index) =>
    recognised?.kind === 'free' ? [{ index, twist: recognised.twist, copies: multiplicity }] : [],
  );
}

/** Whether this is a sheaf on a toric variety or over a Cox ring, with two or more line bundles among its summands. */
export function hasPicardPicture(result: ModuleResult): boolean {
  const { setting, ring } = result;
  const hasLattice = setting === 'sheaf' && (ring.fan !== undefined || ring.degrees[0].length > 1);
  return hasLattice && sumOf(lineBundles(result), ({ copies }) => copies) > 1;
}

export function picardTitle({ ring: { fan } }: ModuleResult): string {
  return fan && !isSmoothFan(fan) ? 'Summands O(d) in the class group' : 'Line bundles in the Picard lattice';
}

function isPushedStructureSheaf(subject: Label): boolean {
  if (subject.kind !== 'pushforward') return false;
  return subject.of.kind === 'structure-sheaf' ? !subject.of.twist : isPushedStructureSheaf(subject.of);
}

/** The corners of the sum of the segments from 0 to these vectors. */
function zonotope(vectors: readonly Place[]): Place[] {
  const edges = vectors.flatMap(([x, y]): Place[] => [
    [x, y],
    [0 - x, 0 - y],
  ]);
  const angle = ([x, y]: Place): number => Math.atan2(y, x);
  // The edges start with those that point down, so the walk starts at the left end of the top.
  const high = vectors.filter((vector) => angle(vector) > 0);
  let corner: Place = [sumOf(high, ([x]) => x), sumOf(high, ([, y]) => y)];
  return edges.sort((a, b) => angle(a) - angle(b)).map(([x, y]) => (corner = [corner[0] + x, corner[1] + y]));
}

function polygon(corners: readonly Place[]): string {
  return `M${corners.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}Z`;
}

/** The lattice with equal steps along both axes, and the discs that belong on it. */
export function picardScene(result: ModuleResult, plane: Plane): { ground: Drawing[]; discs: Disc[] } {
  const { ring, subject } = result;
  const projected = (degree: readonly number[]): Place => [degree[plane[0]], degree[plane[1]] ?? 0];
  const groups = [...groupBy(lineBundles(result), ({ twist }) => projected(twist).join()).values()];
  const points = groups.map(([{ twist }]) => projected(twist));
  const isToric = ring.fan !== undefined && ring.ideal.length === 0;
  const shade =
    isToric && isPushedStructureSheaf(subject) ? zonotope(ring.degrees.map((d) => projected(d.map((c) => 0 - c)))) : [];
  const [across, up] = [0, 1].map((axis) => {
    const values = [...points, ...shade].map((point) => point[axis]).sort((a, b) => a - b);
    return { low: values[0], high: values[values.length - 1] };
  });
  const [width, height] = [plot.right - plot.left, plot.bottom - plot.top];
  const step = Math.min(largestStep, width / (across.high - across.low + 1), height / (up.high - up.low + 1));
  const place = ([x, y]: Place): Place => [
    plot.left + width / 2 + step * (x - (across.low + across.high) / 2),
    plot.top + height / 2 - step * (y - (up.low + up.high) / 2),
  ];
  const isLine = ring.degrees[0].length === 1;
  const [xs, ys] = [ticks(across, width / step), isLine ? [0] : ticks(up, height / step)];
  const tick = (value: number, axis: 0 | 1): { position: number; text: string } => ({
    position: place([value, value])[axis],
    text: String(value),
  });
  const grid = (keeps: (value: number) => boolean, opacity: number): Drawing => {
    const vertical = xs.filter(keeps).map((x) => `M${rounded(place([x, 0])[0])} ${plot.top}V${plot.bottom}`);
    const level = ys.filter(keeps).map((y) => `M${plot.left} ${rounded(place([0, y])[1])}H${plot.right}`);
    const pen = { fill: 'none', stroke: 'currentColor', 'stroke-opacity': opacity };
    return element('path', { d: [...vertical, ...level].join(''), ...pen });
  };
  const name = (axis: number): string => (isLine ? 'degree' : `coordinate ${axis + 1}`);
  const keys = [{ text: 'O(d), with its copies', fill: colours.heat, opacity: 0.5 }];
  const showsShade = shade.length > 0 && !isLine;
  const ground = [
    ...(showsShade
      ? [element('path', { d: polygon(shade.map(place)), fill: colours.other, 'fill-opacity': 0.14 })]
      : []),
    grid((value) => value !== 0, 0.12),
    grid((value) => value === 0, 0.4),
    ...axes(
      picardTitle(result),
      [name(plane[0]), isLine ? '' : name(plane[1])],
      xs.map((x) => tick(x, 0)),
      isLine ? [] : ys.map((y) => tick(y, 1)),
    ),
    ...legend([
      ...keys,
      ...(showsShade ? [{ text: 'Bondal-Thomsen zonotope', fill: colours.other, opacity: 0.3 }] : []),
    ]),
  ];
  const counts = groups.map((group) => sumOf(group, ({ copies }) => copies));
  const most = counts.reduce((a, b) => Math.max(a, b));
  const widest = Math.max(radii.least, Math.min(radii.most, 0.47 * step));
  const narrowest = widest >= radii.labelled ? radii.labelled : radii.least;
  const discs = groups.map((group, k) => ({
    centre: place(points[k]),
    radius: Math.max(narrowest, widest * Math.sqrt(counts[k] / most)),
    copies: counts[k],
    classes: group.map(({ index }) => index),
  }));
  return { ground, discs };
}

/** Integers at equal distances, in a stretch of this length around the middle of some values. */
function ticks({ low, high }: { low: number; high: number }, length: number): number[] {
  const gap = Math.ceil(length / mostTicks);
  const [first, last] = [-1, 1].map((sign) => (low + high + sign * length) / 2 / gap);
  return range(Math.floor(first) + 1, Math.ceil(last)).map((k) => k * gap);
}

/** A disc is a polygon, since the pictures in a document are drawn with straight lines. */
export function discDrawing(
  { centre: [x, y], radius, copies }: Disc,
  fill: string = colours.heat,
  paper = '#ffffff',
): Drawing[] {
  const corners = range(0, 32).map((k): Place => {
    const angle = (k * Math.PI) / 16;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  const d = polygon(corners);
  return [
    element('path', { d, fill: paper }),
    element('path', { d, fill, 'fill-opacity': 0.4 }),
    element('path', { d, fill: 'none', stroke: fill, 'stroke-width': 1.2 }),
    ...(radius >= radii.labelled ? [label(x, y + 4, String(copies))] : []),
  ];
}

/** The coordinates two by two, so that each is shown. */
export function picardPanels(result: ModuleResult): Drawing[][] {
  const rank = result.ring.degrees[0].length;
  return range(0, Math.ceil(rank / 2)).map((k) => {
    const first = Math.max(0, Math.min(2 * k, rank - 2));
    const { ground, discs } = picardScene(result, [first, first + 1]);
    return [...ground, ...discs.flatMap((disc) => discDrawing(disc))];
  });
}

export function picardSvg(result: ModuleResult): string {
  return panelsSvg(picardPanels(result), picardTitle(result));
}
