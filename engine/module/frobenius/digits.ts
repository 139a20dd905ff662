import type { Monomial } from '../../ring/monomials.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';

/**
 * The standard monomials with all exponents below q. Every standard monomial is one of these times a q-th power, in
 * one way, so they generate the ring over its q-th powers.
 */
export class Digits {
  readonly ring: Ring;
  readonly q: number;
  private readonly leads: number[][];
  private readonly splits = new Map<Monomial, { digit: Monomial; root: Monomial }>();

  constructor(ring: Ring, q: number) {
    this.ring = ring;
    this.q = q;
    this.leads = ring.ideal.map((f) => ring.monomials.exponents(f.monomials[0]));
  }

  /** Visits the digits whose degree plus `offset` is divisible by q; all of them if `offset` is empty. */
  forEach(offset: readonly number[], visit: (exponents: readonly number[]) => void): void {
    const { ring, q } = this;
    const n = ring.names.length;
    if (this.leads.some((lead) => lead.every((power) => power === 0))) return;
    const endingAt = range(0, n).map((v) =>
      this.leads.filter((lead) => lead.findLastIndex((power) => power > 0) === v),
    );
    const exponents = ring.names.map(() => 0);
    const residues = offset.map((value) => value % q);
    const steps = ring.degrees.map((degree) => offset.map((_, k) => degree[k] % q));
    const choose = (v: number): void => {
      if (v === n) {
        for (let k = 0; k < residues.length; k++) if (residues[k] !== 0) return;
        return visit(exponents);
      }
      let bound = q;
      for (const lead of endingAt[v]) {
        if (lead[v] < bound && lead.every((power, w) => w >= v || power <= exponents[w])) bound = lead[v];
      }
      const before = residues.slice();
      for (exponents[v] = 0; exponents[v] < bound; exponents[v]++) {
        if (v < n - 1 || !residues[0]) choose(v + 1);
        for (let k = 0; k < residues.length; k++) residues[k] = (residues[k] + steps[v][k]) % q;
      }
      for (let k = 0; k < residues.length; k++) residues[k] = before[k];
    };
    choose(0);
  }

  /** The monomial as digit * root^q. */
  split(monomial: Monomial): { digit: Monomial; root: Monomial } {
    let split = this.splits.get(monomial);
    if (!split) {
      const table = this.ring.monomials;
      const exponents = table.exponents(monomial);
      split = {
        digit: table.fromExponents(exponents.map((power) => power % this.q)),
        root: table.fromExponents(exponents.map((power) => Math.floor(power / this.q))),
      };
      this.splits.set(monomial, split);
    }
    return split;
  }

  /** The minimal standard monomials u for which digit * u^q is not standard. */
  obstructions(digit: Monomial): Monomial[] {
    const { ring, q } = this;
    const table = ring.monomials;
    const shortfall = ring.names.map(() => 0);
    const roots: Monomial[] = [];
    for (const lead of this.leads) {
      for (let v = 0; v < lead.length; v++)
        shortfall[v] = Math.ceil(Math.max(0, lead[v] - table.exponent(digit, v)) / q);
      const root = table.fromExponents(shortfall);
      if (ring.isStandard(root) && !roots.includes(root)) roots.push(root);
    }
    return roots.filter((root) => !roots.some((other) => other !== root && table.divides(other, root)));
  }
}
