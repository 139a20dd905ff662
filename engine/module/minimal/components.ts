import { moveRows, PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { Partition } from '../../support/partition.ts';
import type { Presentation } from '../presentation.ts';

/** A direct summand on some of the generators. */
export interface Component {
  readonly generators: readonly number[];
  readonly module: Presentation;
}

/** The connected components of the graph in which a relation joins the generators that it involves. */
export function components(module: Presentation): Component[] {
  const { ring, degrees, relations } = module;
  const partition = new Partition(degrees.length);
  for (const { rows } of relations.columns) for (const row of rows) partition.join(rows[0], row);
  const classes = partition.classes();
  if (classes.length === 1)
    return [{ generators: classes[0], module: { ...module, relations: relations.withoutZeroColumns() } }];
  const [owners, positions] = [new Int32Array(degrees.length), new Int32Array(degrees.length)];
  classes.forEach((generators, owner) => {
    generators.forEach((generator, position) => ([owners[generator], positions[generator]] = [owner, position]));
  });
  const columns = classes.map((): Column[] => []);
  for (const column of relations.columns) {
    if (column.rows.length > 0) columns[owners[column.rows[0]]].push(moveRows(column, positions));
  }
  return classes.map((generators, owner) => ({
    generators,
    module: {
      ring,
      degrees: generators.map((generator) => degrees[generator]),
      relations: new PolyMatrix(ring, generators.length, columns[owner]),
    },
  }));
}

/** The horizontal strips of a matrix with these heights, each without its zero columns. */
export function strips(matrix: PolyMatrix, heights: readonly number[]): PolyMatrix[] {
  const owners = heights.flatMap((height, owner) => new Array<number>(height).fill(owner));
  const starts = [0];
  heights.forEach((height, owner) => starts.push(starts[owner] + height));
  const columns = heights.map((): Column[] => []);
  for (const { rows, entries } of matrix.columns) {
    for (let first = 0, end = 0; first < rows.length; first = end) {
      const owner = owners[rows[first]];
      while (end < rows.length && owners[rows[end]] === owner) end++;
      columns[owner].push({
        rows: rows.slice(first, end).map((row) => row - starts[owner]),
        entries: entries.slice(first, end),
      });
    }
  }
  return heights.map((height, owner) => new PolyMatrix(matrix.ring, height, columns[owner]));
}
