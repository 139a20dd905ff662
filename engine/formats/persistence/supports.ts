import { axes, boxPath, colours, element, legend, rounded } from './drawing.ts';
import type { Drawing } from './drawing.ts';
import { stripsOf } from './scene.ts';
import type { Point, Scene, Shape } from './scene.ts';

/** With more classes than this, the marks of generators and relations would hide the supports. */
const mostMarked = 40;
/** With more than this, the outlines would fill the picture. */
const mostDrawn = 150;

/** The ends of the union of some intervals, in order. */
function unionOf(intervals: [number, number][]): number[] {
  const ends: number[] = [];
  for (const [low, high] of intervals.sort((a, b) => a[0] - b[0])) {
    if (ends.length > 0 && low <= ends[ends.length - 1]) ends[ends.length - 1] = Math.max(high, ends[ends.length - 1]);
    else ends.push(low, high);
  }
  return ends;
}

/** The support and its boundary as paths, by a sweep from left to right. */
function supportPaths({ staircases }: Shape): { inside: string; boundary: string } {
  const strips = staircases
    .flatMap((staircase) => stripsOf(staircase).map((strip) => ({ ...strip, bottom: staircase.start[1] })))
    .sort((a, b) => b.left - a.left);
  const xs = [...new Set(strips.flatMap(({ left, right }) => [left, right]))].sort((a, b) => a - b);
  let [inside, boundary] = ['', ''];
  let open: typeof strips = [];
  let [since, ends] = [0, [] as number[]];
  for (const x of xs) {
    open = open.filter(({ right }) => right > x);
    while (strips.at(-1)?.left === x) open.push(...strips.splice(-1));
    const next = unionOf(open.map(({ top, bottom }) => [top, bottom]));
    if (String(next) === String(ends)) continue;
    for (let k = 0; k < ends.length; k += 2) inside += boxPath(since, ends[k], x, ends[k + 1]);
    for (const y of ends) boundary += `M${rounded(since)} ${rounded(y)}H${rounded(x)}`;
    // The ends of both sides, in order, pair up to the stretches that lie on one side only.
    const both = [...ends, ...next].sort((a, b) => a - b).map(rounded);
    for (let k = 0; k < both.length; k += 2)
      if (both[k] < both[k + 1]) boundary += `M${rounded(x)} ${both[k]}V${both[k + 1]}`;
    [since, ends] = [x, next];
  }
  return { inside, boundary };
}

/** Dots for the generators and crosses for the relations. */
function marks({ staircases, relations }: Shape, colour: string): Drawing[] {
  const r = staircases.length + relations.length > 60 ? 1.2 : 3;
  const at = ([x, y]: Point): string => `M${rounded(x)} ${rounded(y)}`;
  const dots = staircases.map(({ start }) => `${at(start)}h0`).join('');
  const crosses = relations.map((point) => `${at(point)}m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`);
  return [
    element('path', { d: dots, stroke: colour, 'stroke-width': 2.4 * r, 'stroke-linecap': 'round' }),
    element('path', { d: crosses.join(''), stroke: colour, 'stroke-width': r / 2 }),
  ];
}

/** Over the Hilbert function it is not `filled`, since there the colours are the values. */
export function selectionLayer(shape: Shape, filled: boolean): Drawing[] {
  const { inside, boundary } = supportPaths(shape);
  return [
    ...(filled ? [element('path', { d: inside, fill: colours.selected, 'fill-opacity': 0.22 })] : []),
    element('path', { d: boundary, stroke: colours.selected, 'stroke-width': 1.6, 'stroke-linecap': 'square' }),
    ...marks(shape, colours.selected),
  ];
}

/** The classes that are not intervals are dashed as well as coloured, to tell them apart in print. */
export function supportsPanel(
  { shapes, names, ticks }: Scene,
  filter: (shape: Shape) => boolean = () => true,
): Drawing[] {
  const chosen = shapes.filter(filter).sort((a, b) => b.summand.generators - a.summand.generators || b.area - a.area);
  const shown = chosen.slice(0, mostDrawn);
  const title = shown.length < chosen.length ? `Supports of the ${mostDrawn} largest classes` : 'Supports';
  const few = shown.length <= mostMarked;
  const layers = [true, false].flatMap((interval) => {
    const colour = interval ? colours.interval : colours.other;
    const group = shown.filter(({ summand }) => summand.interval === interval);
    const paths = group.map(supportPaths);
    const stroke = {
      stroke: colour,
      'stroke-width': few ? 1.2 : 0.5,
      'stroke-opacity': few ? 1 : 0.6,
      'stroke-dasharray': interval || !few ? 'none' : '5 2',
    };
    return [
      ...(few ? paths : []).map(({ inside }) => element('path', { d: inside, fill: colour, 'fill-opacity': 0.1 })),
      element('path', { d: paths.map(({ boundary }) => boundary).join(''), ...stroke }),
      ...(few ? group : []).flatMap((shape) => marks(shape, colour)),
    ];
  });
  return [
    ...layers,
    ...axes(few ? `${title}, with generators ● and relations ×` : title, names, ticks[0], ticks[1]),
    ...kindLegend(),
  ];
}

export function kindLegend(): Drawing[] {
  return legend([
    { text: 'intervals', fill: colours.interval },
    { text: 'others', fill: colours.other },
  ]);
}
