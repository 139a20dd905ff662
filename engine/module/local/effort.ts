import type { Ring } from '../../ring/ring.ts';

/** An operation on growing fractions takes about as long as this many in a finite field. */
const COST_OF_FRACTIONS = 50;

/** The budget over this ring that takes about as long as so many operations in a finite field. */
export function effort(ring: Ring, operations: number): number {
  return ring.field.characteristic === 0 ? operations / COST_OF_FRACTIONS : operations;
}
