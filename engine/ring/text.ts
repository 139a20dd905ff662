import type { Scalar } from '../field/field.ts';
import { getOrCreate } from '../support/lists.ts';
import type { Degree } from './grading.ts';
import { ONE, type Monomial, type MonomialTable } from './monomials.ts';
import type { PolyMatrix } from './poly-matrix.ts';
import type { Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';

const monomialTexts = new WeakMap<MonomialTable, Map<Monomial, string>>();

export function formatMonomial(ring: Ring, monomial: Monomial): string {
  const texts = getOrCreate(monomialTexts, ring.monomials, () => new Map());
  return getOrCreate(texts, monomial, () => {
    const powers = ring.monomials.exponents(monomial);
    const factors = ring.names.flatMap((name, v) =>
      powers[v] === 0 ? [] : powers[v] === 1 ? name : `${name}^${powers[v]}`,
    );
    return factors.join('*') || '1';
  });
}

/** A polynomial in the input language, such as `3*x_0^2*y+(a+1)*p_(0,1)-1/2*z`. */
export function formatPolynomial(ring: Ring, f: Polynomial): string {
  const terms = f.monomials.map((monomial, t) => {
    const term = formatTerm(ring, monomial, ring.field.format(f.coefficients[t]));
    return t === 0 ? term : signed(term);
  });
  return terms.join('') || '0';
}

function signed(term: string): string {
  return term.startsWith('-') ? term : `+${term}`;
}

function formatTerm(ring: Ring, monomial: Monomial, scalar: string): string {
  if (monomial === ONE) return scalar;
  const product = formatMonomial(ring, monomial);
  if (scalar === '1' || scalar === '-1') return scalar.slice(0, -1) + product;
  const isSum = scalar.includes('+') || scalar.includes('-', 1);
  return isSum ? `(${scalar})*${product}` : `${scalar}*${product}`;
}

/** The entries by rows. */
export function formatMatrix(matrix: PolyMatrix): string[][] {
  const rows = Array.from({ length: matrix.rowCount }, () => new Array<string>(matrix.columns.length).fill('0'));
  const format = entryFormatter(matrix.ring);
  matrix.forEachEntry((row, column, entry) => (rows[row][column] = format(entry)));
  return rows;
}

/** Over a field with no more elements, the terms of a large matrix recur. */
const MOST_REMEMBERED = 1024;

/** As `formatPolynomial`, for many that are not zero. */
function entryFormatter(ring: Ring): (f: Polynomial) => string {
  const { field } = ring;
  if (typeof field.zero !== 'number' || !field.order || field.order > MOST_REMEMBERED)
    return (f) => formatPolynomial(ring, f);
  const known = new Map<number, [first: string, later: string]>();
  const spellings = (monomial: Monomial, coefficient: Scalar): [string, string] => {
    const term = formatTerm(ring, monomial, field.format(coefficient));
    return [term, signed(term)];
  };
  return ({ monomials, coefficients }) => {
    const terms = new Array<string>(monomials.length);
    for (let t = 0; t < monomials.length; t++) {
      const key = monomials[t] * MOST_REMEMBERED + (coefficients[t] as number);
      let found = known.get(key);
      if (!found) known.set(key, (found = spellings(monomials[t], coefficients[t])));
      terms[t] = found[t === 0 ? 0 : 1];
    }
    return terms.join('');
  };
}

/** A text that is equal for two rings exactly when they are defined alike. */
export function ringKey(ring: Ring): string {
  const ideal = ring.ideal.map((f) => formatPolynomial(ring, f));
  const more = [...(ring.base?.names ?? []), ...(ring.fan ? [ring.fan.rays, ring.fan.cones] : [])];
  return JSON.stringify([ring.field.definition, ring.names, ring.degrees, ideal, ...more, ...ring.monomials.skew]);
}

export function formatDegree(degree: Degree): string {
  return degree.length === 1 ? String(degree[0] + 0) : `{${degree.map((d) => d + 0).join(', ')}}`;
}

/** The option that makes some of these variables skew, as a list of one item or none. */
export function skewOption(names: readonly string[], skew: readonly number[]): string[] {
  const own = skew.filter((v) => v < names.length);
  if (own.length === 0) return [];
  return [`SkewCommutative => ${own.length === names.length ? 'true' : `{${own.map((v) => names[v]).join(', ')}}`}`];
}

/** A ring in the input language, with all its variables in one bracket. */
export function formatRing(ring: Ring): string {
  const isStandard = ring.degrees.every((degree) => degree.join() === '1');
  const degrees = isStandard ? '' : `, Degrees => {${ring.degrees.map(formatDegree).join(', ')}}`;
  const ideal = ring.equations.map((f) => formatPolynomial(ring, f));
  const variables = [...ring.names, ...skewOption(ring.names, ring.monomials.skew)];
  return `${ring.field.name}[${variables.join(', ')}${degrees}]${ideal.length > 0 ? `/(${ideal.join(', ')})` : ''}`;
}
