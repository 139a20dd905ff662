import { abs, gcd } from '../field/integers.ts';
import { Refusal } from '../support/errors.ts';
import { range } from '../support/lists.ts';

/** An element of the grading group Z^r. */
export type Degree = readonly number[];

export function addDegrees(a: Degree, b: Degree): Degree {
  return a.map((value, index) => value + b[index]);
}

export function subtractDegrees(a: Degree, b: Degree): Degree {
  return a.map((value, index) => value - b[index]);
}

/** Never gives the floating-point -0. */
export function scaleDegree(a: Degree, factor: number): Degree {
  return a.map((value) => value * factor + 0);
}

/** The lexicographic order, which shifts preserve. */
export function compareDegrees(a: Degree, b: Degree): number {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return a[index] - b[index];
  return 0;
}

export function leastDegree(degrees: readonly Degree[]): Degree {
  return degrees.reduce((least, degree) => (compareDegrees(degree, least) < 0 ? degree : least));
}

export function degreeKey(degree: Degree): string {
  return degree.join();
}

/** The pairing of a linear form with the first coordinates of a degree. */
export function dot(form: readonly number[], degree: Degree): number {
  let total = 0;
  for (let index = 0; index < form.length; index++) total += form[index] * degree[index];
  return total;
}

/** A linear form that is positive on all the degrees, or the exponents of a monomial of degree 0. */
export function positiveForm(degrees: readonly Degree[], rank: number): { form: number[] } | { exponents: number[] } {
  const axes = range(0, rank).map((axis) => range(0, rank).map((index) => Number(index === axis)));
  const simple = [...axes, axes.map(() => 1)].find((form) => degrees.every((degree) => dot(form, degree) > 0));
  return simple ? { form: simple } : separateFromOrigin(degrees, rank);
}

/**
 * A linear form that is positive on the degree of every variable.
 *
 * By Gordan's theorem there is one unless some monomial other than 1 has degree 0, which is then named.
 */
export function findHeft(variables: readonly string[], degrees: readonly Degree[], rank: number): number[] {
  const outcome = positiveForm(degrees, rank);
  if ('form' in outcome) return outcome.form;
  const monomial = variables
    .flatMap((name, v) => (outcome.exponents[v] === 0 ? [] : [`${name}^${outcome.exponents[v]}`.replace(/\^1$/, '')]))
    .join('*');
  throw new Refusal(
    `the grading is not positive: ${monomial} has degree 0, so the graded pieces have infinite dimension. ` +
      'Give degrees that all lie strictly on one side of a hyperplane',
  );
}

/**
 * Phase one of the simplex method, free of fractions and under Bland's rule, for a convex combination of the
 * degrees that is zero. If there is none, the dual solution separates them from the origin.
 */
function separateFromOrigin(degrees: readonly Degree[], rank: number): { form: number[] } | { exponents: number[] } {
  const [n, height] = [degrees.length, rank + 1];
  const last = n + height;
  const rows = range(0, height).map((i) => [
    ...degrees.map((degree) => BigInt(i < rank ? degree[i] : 1)),
    ...range(0, height).map((k) => BigInt(k === i)),
    BigInt(i === rank),
  ]);
  const costs = rows[0].map((_, j) => (j >= n && j < last ? 0n : -rows.reduce((total, row) => total + row[j], 0n)));
  const basis = range(n, last);
  let scale = 1n;
  const entering = (): number => costs.findIndex((cost, j) => j < last && cost < 0n);
  for (let j = entering(); j >= 0; j = entering()) {
    const [i] = range(0, height)
      .filter((k) => rows[k][j] > 0n)
      .sort((a, b) => Number(rows[a][last] * rows[b][j] - rows[b][last] * rows[a][j]) || basis[a] - basis[b]);
    const pivot = rows[i][j];
    for (const row of [...rows.filter((_, k) => k !== i), costs]) {
      const factor = row[j];
      row.forEach((value, k) => (row[k] = (value * pivot - factor * rows[i][k]) / scale));
    }
    [basis[i], scale] = [j, pivot];
  }
  if (costs[last] !== 0n) return { form: primitive(range(0, rank).map((k) => costs[n + k] - scale)) };
  return { exponents: primitive(range(0, n).map((j) => (basis.includes(j) ? rows[basis.indexOf(j)][last] : 0n))) };
}

/** The vector divided by the greatest common divisor of its entries. */
export function primitive(vector: readonly bigint[]): number[] {
  const divisor = abs(vector.reduce((a, b) => gcd(a, b), 0n)) || 1n;
  const entries = vector.map((value) => Number(value / divisor));
  if (entries.some((value) => Math.abs(value) >= 2 ** 31)) {
    throw new Refusal('the degrees are too large: a grading is limited to weights below 2^31');
  }
  return entries;
}
