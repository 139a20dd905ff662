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
