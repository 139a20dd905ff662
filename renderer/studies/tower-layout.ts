import type { FieldComparison } from '../../engine/entries/basics.ts';
import { shownClasses } from '../../engine/entries/formats.ts';

export interface TowerNode {
  /** The index of the column in the study, and its place in the tower. */
  column: number;
  level: number;
  index: number;
  /** In rows from the top. A class stands in the middle of those that it splits into. */
  row: number;
  /** The class over the smallest field from which it comes. */
  root: number;
  parent?: TowerNode;
  /** How often it occurs in its parent. */
  times: number;
}

/** The classes of a tower of fields as a forest. Classes that differ over a field share no summand over a larger one. */
export function layOutTower(study: FieldComparison, tower: readonly number[]): { nodes: TowerNode[]; rows: number } {
  const { columns } = study;
  const nodes: TowerNode[] = [];
  let rows = 0;
  function place(level: number, index: number, times: number, parent?: TowerNode): void {
    const node = { column: tower[level], level, index, row: 0, root: parent?.root ?? index, parent, times };
    nodes.push(node);
    const first = rows;
    const parts = level + 1 < tower.length ? (columns[tower[level + 1]].extension?.parts[index] ?? []) : [];
    for (const part of parts) place(level + 1, part.index, part.multiplicity, node);
    if (parts.length === 0) rows++;
    node.row = (first + rows - 1) / 2;
  }
  for (const index of shownClasses(study, tower)) place(0, index, 1);
  return { nodes, rows };
}
