import type { PersistenceResult, PersistenceSummand } from '../../result/result.ts';
import { approximate } from '../../subject/persistence/axis.ts';
import { range, sumOf } from '../../support/lists.ts';
import { plot, type Tick } from './drawing.ts';

/** A position in a panel. Grades grow to the right and upwards, so as y falls. */
export type Point = readonly [x: number, y: number];

/** The quadrant above `start`, less those above the corners, which run from the upper left to the lower right. */
export interface Staircase {
  readonly start: Point;
  readonly corners: readonly Point[];
}

/** A class of summands in a panel. Its dimension at a point is the number of its staircases that hold the point. */
export interface Shape {
  readonly summand: PersistenceSummand;
  readonly staircases: readonly Staircase[];
  readonly relations: readonly Point[];
  readonly area: number;
}

/** A result in two parameters, laid out. Positions are rounded; nothing but the pictures depends on them. */
export interface Scene {
  readonly shapes: readonly Shape[];
  readonly names: readonly string[];
  readonly ticks: readonly Tick[][];
}

interface Scale {
  readonly position: (word: string) => number;
  readonly ticks: Tick[];
}

const finite = (word: string): number => Math.max(-1e300, Math.min(1e300, approximate(word)));

/** The far end leaves room, which shows what lives for ever. */
function scaleOf(words: readonly string[], reversed: boolean, near: number, far: number): Scale {
  const values = words.length > 0 ? words.map(finite) : [0];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const span = high - low || 1;
  const place = (value: number): number =>
    near + (far - near) * (0.03 + (0.89 * (reversed ? high - value : value - low)) / span);
  const power = 10 ** Math.floor(Math.log10(span / 6));
  const step = power * ([1, 2, 5].find((factor) => span / (power * factor) <= 6) ?? 10);
  const ticks = range(0, 8)
    .map((k) => (Math.ceil(low / step - 1e-9) + k) * step)
    .filter((value) => value <= high + step * 1e-9)
    .map((value) => ({ position: place(value), text: String(Number(value.toPrecision(12))) }));
  return { position: (word) => place(finite(word)), ticks };
}

/** The staircase as upright strips. */
export function stripsOf({ start, corners }: Staircase): { left: number; right: number; top: number }[] {
  return range(0, corners.length + 1)
    .map((k) => ({
      left: k === 0 ? start[0] : corners[k - 1][0],
      right: k < corners.length ? corners[k][0] : plot.right,
      top: k === 0 ? plot.top : corners[k - 1][1],
    }))
    .filter(({ left, right, top }) => left < right && top < start[1]);
}

export function sceneOf({ summands, reversed = [], labels }: PersistenceResult): Scene {
  const degrees = summands.flatMap((summand) => [...summand.degrees, ...summand.relations.map(({ degree }) => degree)]);
  const wordsOn = (axis: number): string[] => degrees.map((degree) => degree[axis]);
  const across = scaleOf(wordsOn(0), reversed.includes(0), plot.left, plot.right);
  const up = scaleOf(wordsOn(1), reversed.includes(1), plot.bottom, plot.top);
  const point = ([x, y]: readonly string[]): Point => [across.position(x), up.position(y)];
  const shapes = summands.map((summand): Shape => {
    const relations = summand.relations.map(({ degree }) => point(degree));
    const staircases = summand.degrees.map((degree, k) => ({
      start: point(degree),
      corners: summand.staircases?.[k].map(point) ?? relations,
    }));
    const area = sumOf(staircases, (staircase) =>
      sumOf(stripsOf(staircase), ({ left, right, top }) => (right - left) * (staircase.start[1] - top)),
    );
    return { summand, staircases, relations, area };
  });
  const names = [0, 1].map((axis) => labels?.[axis] || `parameter ${axis + 1}`);
  return { shapes, names, ticks: [across.ticks, up.ticks] };
}

export function dimensionAt({ staircases }: Shape, [x, y]: Point): number {
  const isBelow = (point: Point): boolean => point[0] <= x && point[1] >= y;
  return staircases.filter(({ start, corners }) => isBelow(start) && !corners.some(isBelow)).length;
}

/** The classes that are not zero at the point, from the smallest support up. */
export function classesAt({ shapes }: Scene, point: Point): number[] {
  const [x, y] = point;
  if (x < plot.left || x > plot.right || y < plot.top || y > plot.bottom) return [];
  return range(0, shapes.length)
    .filter((index) => dimensionAt(shapes[index], point) > 0)
    .sort((a, b) => shapes[a].area - shapes[b].area);
}
