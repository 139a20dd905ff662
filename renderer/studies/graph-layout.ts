import { Graph, layout } from '@dagrejs/dagre';
import type { IterateStudy } from '../../engine/entries/basics.ts';

interface Point {
  x: number;
  y: number;
}

export interface GraphLayout {
  width: number;
  height: number;
  /** By their centres. */
  nodes: (Point & { width: number })[];
  /** One that is `mutual` stands for two arrows of the same multiplicity, one each way. */
  edges: { from: number; to: number; mutual: boolean; multiplicity: number; path: string; label: Point }[];
}

export const nodeHeight = 28;
/** The layout takes seconds beyond this, and nobody could follow the arrows. */
export const mostEdges = 250;

function arrowsOf(classes: IterateStudy['classes']): Omit<GraphLayout['edges'][number], 'path' | 'label'>[] {
  const counts = classes.map(
    ({ pushforward = [] }) => new Map(pushforward.map((term) => [term.index, term.multiplicity])),
  );
  return counts.flatMap((targets, from) =>
    [...targets].flatMap(([to, multiplicity]) => {
      const mutual = to !== from && counts[to].get(from) === multiplicity;
      return mutual && to < from ? [] : [{ from, to, mutual, multiplicity }];
    }),
  );
}

/** The classes in layers from left to right, with an arrow to each class in a pushforward. */
export function layOutGraph({ classes }: IterateStudy, names: readonly { text: string }[]): GraphLayout | undefined {
  const arrows = arrowsOf(classes);
  if (arrows.length > mostEdges) return undefined;
  const graph = new Graph().setGraph({ rankdir: 'LR', nodesep: 56, edgesep: 26, ranksep: 48, marginx: 8, marginy: 34 });
  names.forEach(({ text }, i) => graph.setNode(String(i), { width: 26 + 6.5 * text.length, height: nodeHeight }));
  for (const { from, to, multiplicity } of arrows.filter((arrow) => arrow.from !== arrow.to)) {
    graph.setEdge(String(from), String(to), { width: 7 * String(multiplicity).length, height: 10, labelpos: 'c' });
  }
  layout(graph);
  const nodes = classes.map((_, i) => graph.node(String(i)) as GraphLayout['nodes'][number]);
  const edges = arrows.map((arrow) => {
    const { from, to } = arrow;
    if (from === to) return { ...arrow, ...loop(nodes[from]) };
    const { points, x, y } = graph.edge(String(from), String(to)) as Point & { points: Point[] };
    return { ...arrow, path: curve(points), label: onCurve(points, { x, y }) };
  });
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, nodes, edges };
}

function loop({ x, y }: Point): { path: string; label: Point } {
  const top = y - nodeHeight / 2;
  return {
    path: `M${x - 7} ${top}C${x - 20} ${top - 28} ${x + 20} ${top - 28} ${x + 7} ${top}`,
    label: { x, y: top - 21 },
  };
}

/** Through the midpoints of a polygon, with its corners rounded. */
function curve(points: readonly Point[]): string {
  const last = points.length - 1;
  const bends = points.slice(1, last).map(({ x, y }, i) => {
    const next = points[i + 2];
    return i + 2 === last ? `Q${x} ${y} ${next.x} ${next.y}` : `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  return `M${points[0].x} ${points[0].y}${bends.join('')}`;
}

/** The curve passes by the corner at which the layout has left room for the label. This is its middle at that bend. */
function onCurve(points: readonly Point[], label: Point): Point {
  const distances = points.slice(1, -1).map(({ x, y }) => Math.hypot(x - label.x, y - label.y));
  const k = 1 + distances.indexOf(Math.min(...distances));
  const [before, after] = [k === 1 ? 1 / 4 : 1 / 8, k === points.length - 2 ? 1 / 4 : 1 / 8];
  const along = (axis: keyof Point): number =>
    before * points[k - 1][axis] + (1 - before - after) * points[k][axis] + after * points[k + 1][axis];
  return { x: along('x'), y: along('y') };
}
