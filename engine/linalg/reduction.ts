import type { Reduction } from './entries.ts';
import type { Matrix } from './matrix.ts';
import { plainReduction } from './plain.ts';

export function reduceRows(A: Matrix): Reduction {
  return plainReduction(A.field, A);
}
