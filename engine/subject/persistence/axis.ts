import { range } from '../../support/lists.ts';

const decimal = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?0*\d{1,4})?$/;
const fraction = /^[-+]?\d+\/0*[1-9]\d*$/;
const longestValue = 300;

/** Whether the word is a decimal number or a fraction. */
function isValue(word: string): boolean {
  return word.length <= longestValue && (decimal.test(word) || fraction.test(word));
}

/** A floating-point number within a few roundings of the value. */
export function approximate(word: string): number {
  const bar = word.indexOf('/');
  return bar < 0 ? Number(word) : Number(word.slice(0, bar)) / Number(word.slice(bar + 1));
}

/** The numerator and a positive denominator. */
function exact(word: string): [bigint, bigint] {
  const [top, bottom] = word.split('/');
  if (bottom) return [BigInt(top), BigInt(bottom)];
  const [mantissa, exponent = '0'] = word.split(/e/i);
  const [whole, places = ''] = mantissa.split('.');
  const shift = Number(exponent) - places.length;
  const power = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? [BigInt(whole + places), power] : [BigInt(whole + places) * power, 1n];
}

function compareExactly(first: string, second: string): number {
  const [[a, b], [c, d]] = [exact(first), exact(second)];
  return a * d === c * b ? 0 : a * d < c * b ? -1 : 1;
}

/** The values of one parameter. They are collected first, and then ranked by their exact order. */
export class Axis {
  /** For each rank, the first spelling of its value. */
  readonly spellings: string[] = [];
  /** For each number that `collect` gave, the rank. */
  ranks = new Int32Array(0);
  private readonly numbers = new Map<string, number>();

  /** The number of this spelling, or nothing if it is not a value. */
  collect(word: string): number | undefined {
    const known = this.numbers.get(word);
    if (known !== undefined || !isValue(word)) return known;
    this.numbers.set(word, this.numbers.size);
    return this.numbers.size - 1;
  }

  rank(reversed: boolean): void {
    const words = [...this.numbers.keys()];
    const values = Float64Array.from(words.map(approximate));
    // Floating point decides only where rounding cannot have changed the order.
    const compare = (i: number, j: number): number => {
      const gap = values[i] - values[j];
      if (Math.abs(gap) > 1e-15 * (Math.abs(values[i]) + Math.abs(values[j])) + 1e-300) return gap > 0 ? 1 : -1;
      return compareExactly(words[i], words[j]);
    };
    const order = range(0, words.length).sort(reversed ? (i, j) => compare(j, i) : compare);
    this.ranks = new Int32Array(words.length);
    order.forEach((number, k) => {
      if (k === 0 || compare(order[k - 1], number) !== 0) this.spellings.push(words[number]);
      this.ranks[number] = this.spellings.length - 1;
    });
  }

  /** The rank of a spelling that was collected. */
  rankOf(word: string): number | undefined {
    const number = this.numbers.get(word);
    return number === undefined ? undefined : this.ranks[number];
  }
}
