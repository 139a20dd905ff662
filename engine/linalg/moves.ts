import type { Scalar } from '../field/field.ts';
import { copyRun, shortRun, type Entries, type Residues, type Table } from './entries.ts';
import { workspaceFor } from './kernels/workspace.ts';

/** Fewer entries are moved before they have been copied to the kernels. More would hold on to too much of their memory. */
const [leastForKernels, mostForKernels] = [256, 2 ** 24];

function suitsKernels(entries: Entries, target: Entries): entries is Residues {
  if (Array.isArray(entries) || entries.constructor !== target.constructor) return false;
  return entries.length >= leastForKernels && entries.length <= mostForKernels;
}

/** Fills the target with the listed columns, by runs of neighbours if those are long. */
export function gatherColumns({ rows, columns, entries }: Table, indices: ArrayLike<number>, target: Entries): void {
  const { length } = indices;
  const starts: number[] = [];
  for (let j = 0; j < length; j++) if (j === 0 || indices[j] !== indices[j - 1] + 1) starts.push(j);
  const byRuns = starts.length * shortRun * 4 <= length;
  if (!byRuns && suitsKernels(entries, target) && 16 * length >= columns && target.length >= leastForKernels) {
    const [workspace, size] = [workspaceFor(), entries.BYTES_PER_ELEMENT];
    const list = workspace.writeIndices(indices);
    return workspace.rearrange(entries, target as Residues, (to, from) =>
      workspace.kernels.gather(to, from, rows, columns * size, list, length, size),
    );
  }
  for (let i = 0, from = 0, to = 0; i < rows; i++, from += columns, to += length) {
    if (byRuns) {
      starts.forEach((j, k) => copyRun(entries, from + indices[j], target, to + j, (starts[k + 1] ?? length) - j));
    } else if (Array.isArray(entries)) {
      for (let j = 0; j < length; j++) (target as Scalar[])[to + j] = entries[from + indices[j]];
    } else {
      for (let j = 0; j < length; j++) (target as Residues)[to + j] = entries[from + indices[j]];
    }
  }
}

/** Reads the entries as an a x b x c x d array, and fills the target with the middle axes exchanged. */
export function regroupInto(entries: Entries, [a, b, c, d]: readonly number[], target: Entries): void {
  if (b === 1 || c === 1) return copyRun(entries, 0, target, 0, entries.length);
  if (suitsKernels(entries, target) && d < 8 * shortRun) {
    const workspace = workspaceFor();
    return workspace.rearrange(entries, target as Residues, (to, from) =>
      workspace.kernels.regroup(to, from, a, b, c, d * entries.BYTES_PER_ELEMENT),
    );
  }
  for (let i = 0; i < a && d === 1; i++) transposeFrom(i * b * c, { rows: b, columns: c, entries }, target);
  for (let i = 0; i < a && d > 1; i++) {
    for (let j = 0; j < b; j++) {
      for (let k = 0; k < c; k++) copyRun(entries, ((i * b + j) * c + k) * d, target, ((i * c + k) * b + j) * d, d);
    }
  }
}

export function transposeInto({ rows, columns, entries }: Table, target: Entries): void {
  regroupInto(entries, [1, rows, columns, 1], target);
}

/** Rows that are transposed together: a cache line of each still fits the first-level cache. */
const tile = 64;

/** Both matrices begin at the index `start`. */
function transposeFrom(start: number, { rows, columns, entries }: Table, target: Entries): void {
  for (let top = 0; top < rows; top += tile) {
    const bottom = Math.min(rows, top + tile);
    for (let from = start, to = start; from < start + columns; from++, to += rows) {
      if (Array.isArray(entries)) {
        for (let i = top; i < bottom; i++) (target as Scalar[])[to + i] = entries[from + i * columns];
      } else {
        for (let i = top; i < bottom; i++) (target as Residues)[to + i] = entries[from + i * columns];
      }
    }
  }
}
