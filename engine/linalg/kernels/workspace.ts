import { copyRun, zeroResidues } from '../entries.ts';
import type { Residues, Table } from '../entries.ts';
import { helperCaller } from './helpers.ts';
import type { Helpers } from './helpers.ts';
import { compileKernels, instantiate } from './instance.ts';
import type { Kernels } from './instance.ts';

/** Rows over F_2 pass between bytes and bits in pieces of about this many entries. */
const stagedEntries = 2 ** 18;

/** The kernels with their memory, and the way in and out of it. It holds the matrices of one operation at a time. */
export class Workspace {
  readonly kernels: Kernels;
  private readonly memory: WebAssembly.Memory;
  private p = 0;
  private bytes = new Uint8Array(0);
  private halves = new Uint16Array(0);
  private words = new Uint32Array(0);

  constructor(helpers: Helpers | undefined) {
    const shared = compileKernels(1 + (helpers?.count ?? 0));
    this.memory = shared.memory;
    this.kernels = instantiate(shared, 0, helpers ? helperCaller(helpers, shared) : () => undefined);
  }

  begin(p: number): void {
    this.p = p;
    this.kernels.begin(p);
  }

  /** The address of room for this many rows, which holds anything. */
  allocate(rows: number, stride: number): number {
    const address = this.kernels.allocate(rows, stride) >>> 0;
    if (address + rows * stride > this.bytes.length) {
      const { buffer } = this.memory;
      [this.bytes, this.halves, this.words] = [
        new Uint8Array(buffer),
        new Uint16Array(buffer),
        new Uint32Array(buffer),
      ];
    }
    return address;
  }

  zero(rows: number, columns: number): number {
    const stride = this.kernels.strideOf(columns);
    const address = this.allocate(rows, stride);
    this.bytes.fill(0, address, address + rows * stride);
    return address;
  }

  write({ rows, columns, entries }: Table<Residues>): number {
    const stride = this.kernels.strideOf(columns);
    const address = this.allocate(rows, stride);
    if (this.p !== 2) {
      this.view().set(entries, address / entries.BYTES_PER_ELEMENT);
      return address;
    }
    this.inStages(rows, columns, (stage, row, count) => {
      this.bytes.set(count === rows ? entries : entries.subarray(row * columns, (row + count) * columns), stage);
      this.kernels.packBits(address + row * stride, stride, stage, count, columns);
    });
    return address;
  }

  read(address: number, rows: number, columns: number): Residues {
    const entries = zeroResidues(this.p, rows * columns);
    this.readInto(entries, address, rows, columns);
    return entries;
  }

  readInto(entries: Residues, address: number, rows: number, columns: number): void {
    if (this.p !== 2) return copyRun(this.view(), address / entries.BYTES_PER_ELEMENT, entries, 0, rows * columns);
    const stride = this.kernels.strideOf(columns);
    this.inStages(rows, columns, (stage, row, count) => {
      this.kernels.unpackBits(stage, address + row * stride, stride, count, columns);
      copyRun(this.bytes, stage, entries, row * columns, count * columns);
    });
  }

  /** Has the kernels fill the target from the source, which are arrays of one kind, with no regard to a prime. */
  rearrange(source: Residues, target: Residues, move: (to: number, from: number) => void): void {
    const size = source.BYTES_PER_ELEMENT;
    const [from, to] = [this.allocate(source.length, size), this.allocate(target.length, size)];
    const view = size === 1 ? this.bytes : size === 2 ? this.halves : this.words;
    view.set(source, from / size);
    move(to, from);
    target.set(view.subarray(to / size, to / size + target.length));
  }

  writeIndices(indices: ArrayLike<number>): number {
    const address = this.allocate(indices.length, 4);
    this.words.set(indices, address / 4);
    return address;
  }

  readIndices(address: number, count: number): number[] {
    const indices: number[] = [];
    for (let k = 0; k < count; k++) indices.push(this.words[address / 4 + k]);
    return indices;
  }

  private view(): Residues {
    return this.p < 2 ** 8 ? this.bytes : this.p < 2 ** 16 ? this.halves : this.words;
  }

  /** A stage has a multiple of 8 rows, because shared memory is copied fast only between aligned addresses. */
  private inStages(rows: number, columns: number, move: (stage: number, row: number, count: number) => void): void {
    const height = Math.min(rows, 8 * Math.ceil(stagedEntries / (8 * columns)));
    const stage = this.allocate(height, columns);
    for (let row = 0; row < rows; row += height) move(stage, row, Math.min(height, rows - row));
  }
}

let current: Workspace | undefined;
let currentHelpers: Helpers | undefined;

/** The workspace of this thread, emptied for an operation over F_p, or for moves. The first call compiles the kernels. */
export function workspaceFor(p?: number): Workspace {
  current ??= new Workspace(currentHelpers);
  if (p) current.begin(p);
  else current.kernels.clearStack();
  return current;
}

/** Shares large products with these threads from now on, or with none. */
export function setHelpers(helpers: Helpers | undefined): void {
  currentHelpers = helpers;
  current = undefined;
}
