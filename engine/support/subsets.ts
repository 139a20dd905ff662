import { Refusal } from './errors.ts';
import { range } from './lists.ts';

const LARGEST_LISTING = 10 ** 8;

/** Exact below 2^53, and a good estimate above. */
export function binomial(n: number, k: number): number {
  if (k < 0 || k > n) return 0;
  let value = 1;
  for (let i = 1; i <= Math.min(k, n - k) && value < Infinity; i++) value = (value * (n - i + 1)) / i;
  return value;
}

/** The increasing lists of k numbers below n, in colexicographic order: 01, 02, 12, 03, ... */
export function subsets(n: number, k: number): number[][] {
  if (k < 0 || k > n) return [];
  requireListable(binomial(n, k), k);
  const found: number[][] = [];
  for (const subset = range(0, k); ;) {
    found.push([...subset]);
    const i = subset.findIndex((value, at) => value + 1 < (subset[at + 1] ?? n));
    if (i < 0) return found;
    subset[i]++;
    for (let at = 0; at < i; at++) subset[at] = at;
  }
}

/** The non-decreasing lists of k numbers below n, in lexicographic order: 00, 01, 02, 11, ... */
export function multisets(n: number, k: number): number[][] {
  if (k < 0 || n === 0) return k === 0 ? [[]] : [];
  requireListable(binomial(n + k - 1, k), k);
  const found: number[][] = [];
  for (const multiset = new Array<number>(k).fill(0); ;) {
    found.push([...multiset]);
    const i = multiset.findLastIndex((value) => value < n - 1);
    if (i < 0) return found;
    multiset.fill(multiset[i] + 1, i);
  }
}

function requireListable(count: number, length: number): void {
  if (count * (length + 10) > LARGEST_LISTING) {
    throw new Refusal(
      `this is too large for the memory: it runs over ${count.toPrecision(2)} choices of ${length} items`,
    );
  }
}

/** The sign of the permutation that sorts distinct numbers. */
export function sortingSign(values: readonly number[]): number {
  let sign = 1;
  values.forEach((value, i) => {
    for (let j = 0; j < i; j++) if (values[j] > value) sign = -sign;
  });
  return sign;
}
