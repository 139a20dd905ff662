import { instantiate } from './instance.ts';
import type { SharedKernels } from './instance.ts';

/** A call for help with products. It survives structured cloning. */
export interface HelpRequest {
  readonly shared: SharedKernels;
  /** From 1 to the number of helpers. */
  readonly helper: number;
  /** 1 at the index of each helper that has been called and has not yet gone back to its event loop. */
  readonly called: Int32Array;
}

/** Other threads, which the host provides. */
export interface Helpers {
  readonly count: number;
  /** Arranges that the thread `request.helper` calls `helpWithProducts`. It may do so late, or never. */
  send(request: HelpRequest): void;
}

/** Starting a thread costs about this much, so none is called before the products have taken as long. */
const startMicroseconds = 20_000;

/** The function by which the kernels announce a large product. */
export function helperCaller(helpers: Helpers, shared: SharedKernels): (microseconds: number) => void {
  const called = new Int32Array(new SharedArrayBuffer(4 * shared.threads));
  let total = 0;
  return (microseconds) => {
    total += microseconds;
    for (let helper = 1; helper <= helpers.count && total >= startMicroseconds; helper++) {
      if (Atomics.exchange(called, helper, 1) === 0) helpers.send({ shared, helper, called });
    }
  };
}

/** Works on the products of another thread, and returns when none has come for a moment. */
export function helpWithProducts({ shared, helper, called }: HelpRequest): void {
  const kernels = instantiate(shared, helper, () => undefined);
  try {
    kernels.help();
  } catch (error) {
    kernels.abandonPiece();
    throw error;
  }
  Atomics.store(called, helper, 0);
}
