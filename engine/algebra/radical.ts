import type { Matrix } from '../linalg/matrix.ts';
import { invariant } from '../support/errors.ts';
import { Random } from '../support/random.ts';
import { splitOrProveLocal } from './locality.ts';
import { MatrixSpan } from './span.ts';

/** A basis of the radical of the local algebra that the matrices span. In characteristic 0 it need not be local. */
export function radical(basis: readonly Matrix[]): Matrix[] {
  const algebra = MatrixSpan.of(basis);
  if (algebra.field.characteristic === 0) return algebra.kernelOf(algebra.traceForm()).reduced().elements();
  const random = new Random(0);
  const finding = splitOrProveLocal(algebra, algebra.samples(random), random);
  invariant('radical' in finding, 'the radical of an algebra that is not local');
  return finding.radical().reduced().elements();
}
