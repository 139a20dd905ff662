export interface TableColumn<Row> {
  /** Also the name of the slot that draws the column's cells. */
  id: string;
  label: string;
  /** A CSS grid track. */
  width: string;
  numeric?: boolean;
  /** What the column is sorted by, and what a cell shows when there is no slot. */
  value?: (row: Row) => number | string | null;
}

export interface Sorting {
  column: string;
  descending: boolean;
}

/** A stable sort. Rows without a value come last in both directions. */
export function sortRows<Row>(rows: readonly Row[], columns: TableColumn<Row>[], sorting?: Sorting): readonly Row[] {
  const value = columns.find((column) => column.id === sorting?.column)?.value;
  if (!value) return rows;
  const sign = sorting?.descending ? -1 : 1;
  return rows.toSorted((first, second) => {
    const [a, b] = [value(first), value(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sign * (Number(a > b) - Number(a < b));
  });
}
