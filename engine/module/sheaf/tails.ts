import { leastDegree } from '../../ring/grading.ts';
import { truncate } from '../constructions/truncate.ts';
import { hilbertNumerator, sizeOfNumerator } from '../invariants/hilbert.ts';
import { minimise } from '../minimal/minimise.ts';
import { shifted, type Presentation } from '../presentation.ts';
import { presentationOf } from '../subquotient.ts';

/** The part of degree at least `degree` of a module over a standard graded ring, minimally presented. */
export function tail(module: Presentation, degree: number): Presentation {
  return minimise(presentationOf(truncate([degree], { ambient: module }))).module;
}

/**
 * The only s for which the second sheaf can be the first with its degrees moved up by s. For a sheaf of dimension 0,
 * which is its own twist, that is 0.
 *
 * A truncation leaves the two leading coefficients of the Hilbert polynomial alone, and a shift by s lowers the second
 * by s times the first. They are the first two moments of the Hilbert numerator that are not zero.
 */
export function possibleShift(first: Presentation, second: Presentation): number | undefined {
  const [a, b] = [first, second].map((module) => {
    const numerator = hilbertNumerator(module);
    const { dimension } = sizeOfNumerator(module.ring, numerator);
    const moment = (k: bigint): bigint =>
      numerator.reduce((sum, term) => sum + term.coefficient * BigInt(term.degree[0]) ** k, 0n);
    const codimension = BigInt(module.ring.names.length - dimension);
    return { dimension, leading: (codimension + 1n) * moment(codimension), next: moment(codimension + 1n) };
  });
  if (a.dimension !== b.dimension || a.leading !== b.leading) return undefined;
  if (a.dimension <= 1) return 0;
  return (b.next - a.next) % a.leading === 0n ? Number((b.next - a.next) / a.leading) : undefined;
}

/** Whether the module of a truncated sheaf may lack some of its sections. */
export function isCut({ degrees }: Presentation, truncatedAt: number): boolean {
  return leastDegree(degrees)[0] <= truncatedAt;
}

/** The sections of two truncated sheaves from a degree on in which both are known, with the first moved up by `shift`. */
export function commonTails(
  first: Presentation,
  second: Presentation,
  shift: number,
  truncatedAt: number,
): Presentation[] {
  const level = truncatedAt + Math.max(0, shift);
  return [tail(shifted(first, [shift]), level), tail(second, level)];
}
