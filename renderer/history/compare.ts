import { getOrCreate, type Result } from '../../engine/entries/basics.ts';
import { rankText } from '../../engine/entries/formats.ts';
import { formatDegrees } from '../components/format.ts';

/** The summands of two results that share a rank, a number of generators and their degrees. */
export interface SummandShape {
  index: number;
  rank: string;
  generators: number;
  degrees: string;
  /** With multiplicity, in each of the results. */
  counts: [number, number];
}

/** Isomorphic summands have the same shape. The converse fails, so equal counts prove nothing. */
export function compareShapes(results: [Result, Result]): SummandShape[] {
  const shapes = new Map<string, SummandShape>();
  results.forEach((result, side) => {
    for (const summand of result.summands) {
      const sorted = [...(summand.degrees ?? [])].sort((a, b) =>
        a.join().localeCompare(b.join(), 'en', { numeric: true }),
      );
      const shape = { rank: rankText(summand.rank), generators: summand.generators, degrees: formatDegrees(sorted) };
      const created = (): SummandShape => ({ ...shape, index: shapes.size, counts: [0, 0] });
      getOrCreate(shapes, JSON.stringify(shape), created).counts[side] += summand.multiplicity;
    }
  });
  return [...shapes.values()];
}
