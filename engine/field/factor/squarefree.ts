import { frobeniusRoot } from '../frobenius.ts';
import type { Univariate, UnivariateRing } from '../univariate.ts';

export interface Factor {
  readonly factor: Univariate;
  readonly multiplicity: number;
}

/** A monic f as a product of powers of coprime, monic, squarefree polynomials. */
export function squarefreeFactors(ring: UnivariateRing, f: Univariate): Factor[] {
  const factors: Factor[] = [];
  let repeated = ring.gcd(f, ring.derivative(f));
  let distinct = ring.quotient(f, repeated);
  for (let multiplicity = 1; distinct.length > 1; multiplicity++) {
    const staying = ring.gcd(distinct, repeated);
    if (staying.length < distinct.length) factors.push({ factor: ring.quotient(distinct, staying), multiplicity });
    repeated = ring.quotient(repeated, staying);
    distinct = staying;
  }
  return repeated.length > 1 ? [...factors, ...factorsOfPthPower(ring, repeated)] : factors;
}

/** The factors that the derivative does not see are those whose multiplicity the characteristic divides. */
function factorsOfPthPower(ring: UnivariateRing, f: Univariate): Factor[] {
  const p = ring.field.characteristic;
  const root = f.filter((_, i) => i % p === 0).map((c) => frobeniusRoot(ring.field, c, 1));
  return squarefreeFactors(ring, root).map(({ factor, multiplicity }) => ({ factor, multiplicity: multiplicity * p }));
}
