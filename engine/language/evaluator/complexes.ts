import type { Homomorphism } from '../../module/homomorphism.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import type { Degree } from '../../ring/grading.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import type { ResolutionValue } from './values.ts';

/** The complex with these maps from step `first + 1` on, and zero elsewhere. */
export function finiteComplex(
  ring: Ring,
  first: number,
  last: number,
  mapAt: (step: number) => Homomorphism,
): ResolutionValue {
  const zero = freeModule(ring, []);
  const known = new Map<number, Homomorphism>();
  const inner = (step: number): Homomorphism => getOrCreate(known, step, () => mapAt(step));
  const differential = (step: number): Homomorphism => {
    if (step > first && step <= last) return inner(step);
    const target =
      step === last + 1 && last > first ? inner(last).source : step === first + 1 ? inner(step).target : zero;
    const source = step === first ? inner(first + 1).target : zero;
    return { target, source, matrix: PolyMatrix.zero(ring, target.degrees.length, source.degrees.length) };
  };
  return { kind: 'resolution', ring, differential, steps: () => [first, last] };
}

export function termOf(complex: ResolutionValue, step: number): Presentation {
  return complex.differential(step).source;
}

/** The complex with a functor applied to each of its maps. One that reverses the arrows negates the steps. */
export function mappedComplex(
  complex: ResolutionValue,
  ring: Ring,
  functor: (map: Homomorphism) => Homomorphism,
  reverses = false,
): ResolutionValue {
  const known = new Map<number, Homomorphism>();
  const steps = (): [number, number] => {
    const [first, last] = complex.steps();
    return reverses ? [0 - last, 0 - first] : [first, last];
  };
  const differential = (step: number): Homomorphism =>
    getOrCreate(known, step, () => functor(complex.differential(reverses ? 1 - step : step)));
  return { kind: 'resolution', ring, differential, steps, isOpen: complex.isOpen };
}

/** For each step of a complex, the degrees of its generators. */
export type Terms = [number, readonly Degree[]][];

export function termsOf(complex: ResolutionValue): Terms {
  const [first, last] = complex.steps();
  return range(first, last + 1).map((step) => [step, termOf(complex, step).degrees]);
}

export function mapsOf(complex: ResolutionValue): Homomorphism[] {
  const [first, last] = complex.steps();
  return range(first + 1, last + 1).map((step) => complex.differential(step));
}
