import { abs, bitLength, lcm } from '../../field/integers.ts';
import { denominator, numerator } from '../../field/rationals.ts';
import { zeroResidues } from '../entries.ts';
import type { Residues, Table } from '../entries.ts';
import { reduceModulo } from '../residues.ts';

/** A rational matrix with each of its rows, or each of its columns, multiplied by the lcm of its denominators. */
export class IntegerTable implements Table<bigint[]> {
  readonly rows: number;
  readonly columns: number;
  readonly entries: bigint[];
  /** The multiplier of each row or column. */
  readonly scales: bigint[];
  /** No entry is above 2^bits in size. */
  readonly bits: number;
  /** The entries, exact where they are below 2^52. */
  private readonly doubles: Float64Array;

  constructor({ rows, columns, entries }: Table, lines: 'rows' | 'columns') {
    this.rows = rows;
    this.columns = columns;
    const lineOf = (at: number): number => (lines === 'rows' ? Math.floor(at / columns) : at % columns);
    const scales = new Array<bigint>(lines === 'rows' ? rows : columns).fill(1n);
    for (let at = 0; at < entries.length; at++) {
      if (typeof entries[at] !== 'bigint') scales[lineOf(at)] = lcm(scales[lineOf(at)], denominator(entries[at]));
    }
    this.scales = scales;
    this.entries = scales.every((scale) => scale === 1n)
      ? (entries as bigint[])
      : Array.from(entries, (a, at) => (a === 0n ? a : numerator(a) * (scales[lineOf(at)] / denominator(a))));
    this.doubles = new Float64Array(entries.length);
    let largest = 1;
    this.entries.forEach((a, at) => {
      if (a !== 0n) largest = Math.max(largest, Math.abs((this.doubles[at] = Number(a))));
    });
    this.bits = largest < Infinity ? Math.log2(largest) + 2 ** -20 : bitLength(this.largestEntry());
  }

  modulo(p: number): Table<Residues> {
    const { doubles, entries } = this;
    const prime = BigInt(p);
    const residues = zeroResidues(p, entries.length);
    for (let at = 0; at < doubles.length; at++) {
      const value = doubles[at];
      if (value !== 0) residues[at] = reduceModulo(Math.abs(value) < 2 ** 52 ? value : Number(entries[at] % prime), p);
    }
    return { rows: this.rows, columns: this.columns, entries: residues };
  }

  private largestEntry(): bigint {
    return this.entries.reduce((largest, a) => (abs(a) > largest ? abs(a) : largest), 0n);
  }
}
