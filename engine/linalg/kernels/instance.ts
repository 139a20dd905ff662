import { Refusal } from '../../support/errors.ts';
import { kernelsBinary } from './binary.generated.ts';

/** C += A B. Each matrix is an address and a stride in bytes; A is m x k and B is k x n. */
export type Operands = [
  c: number,
  cs: number,
  a: number,
  as: number,
  b: number,
  bs: number,
  m: number,
  k: number,
  n: number,
];

/** The exports of assembly/index.ts. An address comes back as a signed word. */
export interface Kernels {
  joinThreads(index: number, count: number): void;
  begin(p: number): void;
  clearStack(): void;
  regroup(target: number, source: number, a: number, b: number, c: number, run: number): void;
  gather(
    target: number,
    source: number,
    rows: number,
    stride: number,
    columns: number,
    count: number,
    size: number,
  ): void;
  strideOf(columns: number): number;
  allocate(rows: number, stride: number): number;
  packBits(target: number, stride: number, bytes: number, m: number, n: number): void;
  unpackBits(bytes: number, source: number, stride: number, m: number, n: number): void;
  addProduct(...operands: Operands): void;
  addWinograd(...quarters: Operands): void;
  multiplyBy(method: number, ...operands: Operands): void;
  addMultiple(target: number, source: number, factor: number, n: number): void;
  reduce(a: number, m: number, n: number, pivots: number): number;
  help(): void;
  abandonPiece(): void;
}

/** What all threads that share a product have in common. */
export interface SharedKernels {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly threads: number;
}

export function compileKernels(threads: number): SharedKernels {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 65535, shared: true });
  return { module: new WebAssembly.Module(kernelsBinary()), memory, threads };
}

/** The kernels for one thread. The caller of products has index 0. */
export function instantiate(
  shared: SharedKernels,
  index: number,
  callHelpers: (microseconds: number) => void,
): Kernels {
  const imports = { env: { memory: shared.memory }, host: { callHelpers, outOfMemory } };
  const kernels = new WebAssembly.Instance(shared.module, imports).exports as unknown as Kernels;
  kernels.joinThreads(index, shared.threads);
  return kernels;
}

function outOfMemory(): never {
  throw new Refusal('A matrix in this computation does not fit in memory. Try a smaller case.');
}
