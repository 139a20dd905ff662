import type { Residues } from './entries.ts';

/** The residue of an integer of size at most 2^52. The quotient in floating point is at most one too large. */
export function reduceModulo(value: number, p: number): number {
  const rest = value - Math.floor(value / p) * p;
  return rest < 0 ? rest + p : rest;
}

/** a b + c modulo p, for residues of a prime below 2^31. */
export function multiplyAdd(a: number, b: number, c: number, p: number): number {
  if (p < 2 ** 15) return (Math.imul(a, b) + c) % p;
  if (p < 2 ** 26) return reduceModulo(a * b + c, p);
  return reduceModulo(reduceModulo(a * (b >>> 16), p) * 2 ** 16 + a * (b & 0xffff) + c, p);
}

export function invertModulo(a: number, p: number): number {
  let [r, nextR, t, nextT] = [p, a, 0, 1];
  while (nextR !== 0) {
    const q = Math.floor(r / nextR);
    const rest = r - q * nextR;
    const cofactor = t - q * nextT;
    r = nextR;
    t = nextT;
    nextR = rest;
    nextT = cofactor;
  }
  return t < 0 ? t + p : t;
}

/** Adds `factor` times the source to the target. */
export function addMultiple(target: Residues, source: Residues, factor: number, p: number): void {
  const { length } = source;
  if (factor === 1) {
    for (let k = 0; k < length; k++) {
      const excess = target[k] - p + source[k];
      target[k] = excess + (p & (excess >> 31));
    }
  } else if (factor === p - 1) {
    for (let k = 0; k < length; k++) {
      const difference = target[k] - source[k];
      target[k] = difference + (p & (difference >> 31));
    }
  } else {
    for (let k = 0; k < length; k++) target[k] = multiplyAdd(source[k], factor, target[k], p);
  }
}
