import type { Field, Scalar } from '../field/field.ts';
import { gcd } from '../field/integers.ts';
import { clearDenominators, denominator, fraction, fractionsOver, numerator } from '../field/rationals.ts';
import { getOrCreate } from '../support/lists.ts';
import { fromCoordinates } from './coordinates.ts';
import { modulusOf } from './entries.ts';
import { multiplyAdd } from './residues.ts';
import type { SparseVector } from './sparse-vector.ts';

/** For each column, the row whose first entry is a 1 there, if there is one. */
export type PivotRows = readonly (SparseVector | undefined)[];

/** A dense scratch row that is zero between calls, with one bit for each column that may be in use. */
export class SparseReducer {
  /** The number of multiplications so far. */
  work = 0;
  protected readonly field: Field;
  private readonly p: number;
  private readonly residues: Int32Array;
  protected readonly scalars: Scalar[];
  protected readonly used: Int32Array;
  /** One bit for each word of `used`, so that a short vector in a long row costs little. */
  protected readonly usedWords: Int32Array;

  constructor(field: Field, columns: number) {
    this.field = field;
    this.p = modulusOf(field);
    this.residues = new Int32Array(this.p ? columns : 0);
    this.scalars = new Array<Scalar>(this.p ? 0 : columns).fill(field.zero);
    this.used = new Int32Array(Math.ceil(columns / 32));
    this.usedWords = new Int32Array(Math.ceil(columns / 1024));
  }

  /** The vector that is congruent to this one modulo the rows and zero at all of their pivots. */
  remainder(vector: SparseVector, pivotRows: PivotRows): SparseVector {
    const { field, used, usedWords } = this;
    const indices: number[] = [];
    const values: Scalar[] = [];
    this.add(vector, 0, field.one);
    for (let group = 0; group < usedWords.length; group++) {
      while (usedWords[group] !== 0) {
        const word = 32 * group + lowestBit(usedWords[group]);
        const column = 32 * word + lowestBit(used[word]);
        used[word] &= used[word] - 1;
        if (used[word] === 0) usedWords[group] &= usedWords[group] - 1;
        const a = this.take(column);
        if (field.isZero(a)) continue;
        const row = pivotRows[column];
        if (row) {
          this.add(row, 1, field.neg(a));
        } else {
          indices.push(column);
          this.keep(values, a);
        }
      }
    }
    return { indices, values };
  }

  /** Takes note of an entry that no pivot clears. */
  protected keep(values: Scalar[], entry: Scalar): void {
    values.push(entry);
  }

  private take(column: number): Scalar {
    const a = this.p ? this.residues[column] : this.scalars[column];
    if (this.p) this.residues[column] = 0;
    else this.scalars[column] = this.field.zero;
    return a;
  }

  protected add({ indices, values }: SparseVector, start: number, factor: Scalar): void {
    const { field, p, residues, scalars, used, usedWords } = this;
    this.work += indices.length;
    for (let k = start; k < indices.length; k++) {
      const j = indices[k];
      if (p) residues[j] = multiplyAdd(values[k] as number, factor as number, residues[j], p);
      else scalars[j] = field.add(scalars[j], field.mul(factor, values[k]));
      used[j >> 5] |= 1 << j;
      usedWords[j >> 10] |= 1 << (j >> 5);
    }
  }
}

/**
 * In characteristic 0 the scratch row holds integral entries over one denominator, so that a step takes a few gcds and
 * not some for each entry.
 */
class FractionFreeReducer extends SparseReducer {
  private denominator = 1n;
  /** The entries that were kept, by the denominator that the row had then. */
  private runs: { start: number; bottom: bigint }[] = [];
  private readonly cleared = new WeakMap<readonly Scalar[], IntegralMultiple>();

  override remainder(vector: SparseVector, pivotRows: PivotRows): SparseVector {
    this.denominator = 1n;
    this.runs = [];
    const { indices, values } = super.remainder(vector, pivotRows);
    const { field, runs } = this;
    if (this.denominator === 1n) return { indices, values };
    const fractions = runs.flatMap(({ start, bottom }, k) => {
      const tops = values.slice(start, runs[k + 1]?.start).flatMap((a) => field.coordinates(a));
      return fractionsOver(tops, bottom);
    });
    return { indices, values: fromCoordinates(field, fractions) as Scalar[] };
  }

  protected override keep(values: Scalar[], entry: Scalar): void {
    const bottom = this.denominator;
    if (this.runs.at(-1)?.bottom !== bottom) this.runs.push({ start: values.length, bottom });
    values.push(entry);
  }

  protected override add(row: SparseVector, start: number, factor: Scalar): void {
    const { integral, scale } = getOrCreate(this.cleared, row.values, () => integralMultiple(this.field, row.values));
    const common = this.field.coordinates(factor).reduce<bigint>((divisor, c) => gcd(divisor, numerator(c)), scale);
    if (scale !== common) this.expand(scale / common);
    super.add({ indices: row.indices, values: integral }, start, this.divide(factor, common));
  }

  private divide(a: Scalar, divisor: bigint): Scalar {
    const { field } = this;
    return divisor === 1n
      ? a
      : field.fromCoordinates(field.coordinates(a).map((c) => fraction(numerator(c), denominator(c) * divisor)));
  }

  private expand(factor: bigint): void {
    const { field, scalars, used, usedWords } = this;
    const multiplier = field.fromInteger(factor);
    this.denominator *= factor;
    for (let group = 0; group < usedWords.length; group++) {
      for (let words = usedWords[group]; words !== 0; words &= words - 1) {
        const word = 32 * group + lowestBit(words);
        for (let bits = used[word]; bits !== 0; bits &= bits - 1) {
          const column = 32 * word + lowestBit(bits);
          scalars[column] = field.mul(multiplier, scalars[column]);
        }
      }
    }
  }
}

interface IntegralMultiple {
  readonly integral: readonly Scalar[];
  readonly scale: bigint;
}

/** The least multiple of some scalars of characteristic 0 that has integer coordinates. */
export function integralMultiple(field: Field, values: readonly Scalar[]): IntegralMultiple {
  const { integers, scale } = clearDenominators(values.flatMap((a) => field.coordinates(a)));
  return { integral: fromCoordinates(field, integers) as Scalar[], scale };
}

export function sparseReducer(field: Field, columns: number): SparseReducer {
  return field.order ? new SparseReducer(field, columns) : new FractionFreeReducer(field, columns);
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
