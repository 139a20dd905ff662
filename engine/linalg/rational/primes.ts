import type { Field, Scalar } from '../../field/field.ts';
import { primesFrom } from '../../field/integers.ts';
import { placesAbove, type FieldPlace } from '../../field/places.ts';
import { present } from '../../support/errors.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { range } from '../../support/lists.ts';
import { inverse } from '../echelon.ts';
import type { Residues } from '../entries.ts';
import { Matrix } from '../matrix.ts';
import { Lifting } from './lifting.ts';
import { PRIME_BOUND } from './remainders.ts';

/** The kernels are quickest below 2^15, also for each bit that they give. */
export const FIRST_PRIME = 30_000;
/** Where the primes of each attempt begin. They lie far apart, since neighbours may be bad together. Long ones are for work that does not depend on their size. */
const STARTS = { short: [FIRST_PRIME, 3_141_592, 6_283_185], long: [2_718_281, 3_141_592, 6_283_185] };
/** With more bad primes than good ones, and this many more, it is the first that was bad. */
const SPARE_BAD_PRIMES = 4;
/** Primes in a row that may fail to split completely. One in |G| does, for the Galois group G. */
const MOST_PRIMES_PASSED = 2000;
/** They have 30,000 bits. A guess that has not settled by then rests on a bad prime. */
const MOST_PRIMES = 2000;
/** Remainders that all leave so many bits of the modulus unused are taken for integers. */
const SPARE_BITS = 10n;

class BadPrime extends Error {}
class FailedAttempt extends Error {}

/** Passes over the prime at hand unless the value is there. */
export function atGoodPrime<T>(value: T | undefined | false): T {
  if (value === undefined || value === false) throw new BadPrime();
  return value;
}

/** A matrix of characteristic 0, or a space, by its reduction at each place. It may call `atGoodPrime`. */
export type AtPlaces = (place: FieldPlace) => Matrix;

/** A prime that splits completely, so that a scalar is known modulo it from its residues. */
export interface SplitPrime {
  readonly field: Field;
  readonly places: readonly FieldPlace[];
  /** A row of coordinates times this is the row of residues. */
  readonly evaluation: Matrix;
  readonly interpolation: Matrix;
}

/** The primes of one attempt to compute over QQ or a number field. What they give is a guess. */
export class Primes {
  readonly field: Field;
  private readonly candidates: Iterator<number, never>;
  private readonly most: number;
  private readonly known: SplitPrime[] = [];

  constructor(field: Field, candidates: Iterator<number, never>, most: number) {
    this.field = field;
    this.most = most;
    this.candidates = candidates;
  }

  /** The values at one good prime after another, always from the first on. */
  *each<T>(compute: (prime: SplitPrime) => T): Generator<T, never> {
    for (let [index, bad] = [0, 0]; index < this.most && 2 * bad <= index + SPARE_BAD_PRIMES; index++) {
      checkpoint();
      try {
        yield compute((this.known[index] ??= this.next()));
      } catch (error) {
        if (!(error instanceof BadPrime)) throw error;
        bad++;
      }
    }
    throw new FailedAttempt();
  }

  /** The value at a place of the first good prime. */
  first<T>(compute: (place: FieldPlace) => T): T {
    return this.each(({ places }) => compute(places[0])).next().value;
  }

  /** The prime of a place that has been met. */
  under(place: FieldPlace): SplitPrime {
    return present(
      this.known.find(({ places }) => places.includes(place)),
      'the prime of a place',
    );
  }

  /** The matrix with these residues, by Chinese remainders and rational reconstruction. */
  lift(residues: AtPlaces): Matrix {
    const { field } = this;
    let found: { lifting: Lifting; rows: number; columns: number } | undefined;
    const stages = this.each(({ places, interpolation }) => {
      const values = places.map(residues);
      const [{ rows, columns }] = values;
      const { lifting, ...shape } = (found ??= { lifting: new Lifting(rows * columns * field.degree), rows, columns });
      atGoodPrime(values.every((each) => each.rows === shape.rows && each.columns === shape.columns));
      const coordinates = field.degree === 1 ? values[0] : Matrix.flattened(values).transpose().mul(interpolation);
      lifting.absorb(coordinates.entries as Residues, interpolation.modulus);
      return found;
    });
    for (;;) {
      const { lifting, rows, columns } = stages.next().value;
      const list = lifting.integers(SPARE_BITS) ?? lifting.candidate();
      if (!list) continue;
      const start = (i: number, j: number): number => (i * columns + j) * field.degree;
      return Matrix.build(field, rows, columns, (i, j) =>
        field.fromCoordinates(list.slice(start(i, j), start(i, j + 1))),
      );
    }
  }

  private next(): SplitPrime {
    const { degree, primeField: rationals } = this.field;
    const units = Matrix.identity(rationals, degree);
    const basis = range(0, degree).map((k) => this.field.fromCoordinates(units.row(k)));
    for (let passed = 0; passed < MOST_PRIMES_PASSED; passed++) {
      const p = this.candidates.next().value;
      if (p >= PRIME_BOUND) break;
      const places = placesAbove(this.field, p);
      if (places.length < degree) continue;
      const [{ field }] = places;
      const evaluation = Matrix.build(field, degree, degree, (k, j) => places[j].residue(basis[k]) as Scalar);
      const interpolation = inverse(evaluation);
      if (interpolation) return { field, places, evaluation, interpolation };
    }
    throw new FailedAttempt();
  }
}

/**
 * The outcome of a computation modulo primes. The attempt must check its guess exactly, and answer `'wrong'` if it fails.
 * After a few wrong ones there is no outcome, and the caller computes in characteristic 0.
 */
export function throughPrimes<T>(
  field: Field,
  attempt: (primes: Primes) => T | 'wrong',
  size: keyof typeof STARTS = 'short',
  mostPrimes = MOST_PRIMES,
): T | undefined {
  for (const start of STARTS[size]) {
    try {
      const outcome = attempt(new Primes(field, primesFrom(start), mostPrimes));
      if (outcome !== 'wrong') return outcome;
    } catch (error) {
      if (!(error instanceof FailedAttempt)) throw error;
    }
  }
  return undefined;
}

/** The residues of a matrix of characteristic 0. */
export function residuesOf(matrix: Matrix): AtPlaces {
  return ({ field, residue }) =>
    Matrix.build(field, matrix.rows, matrix.columns, (i, j) => atGoodPrime(residue(matrix.get(i, j))));
}
