import { usePrime } from './field';
import { clearStack } from './memory';

export { packBits, unpackBits } from './bits';
export { reduce } from './echelon';
export { strideOf } from './field';
export { allocate, clearStack, joinThreads } from './memory';
export { multiplyBy } from './methods';
export { gather, regroup } from './moves';
export { addProduct, addWinograd } from './product';
export { addMultiple } from './rows';
export { abandonPiece, help } from './share';

/** Starts an operation over F_p, and forgets all matrices. */
export function begin(p: i32): void {
  usePrime(p);
  clearStack();
}
