import { timesOneMinus, type Laurent } from '../../ring/hilbert-numerator.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { moduloPrime } from '../change-of-rings/modulo-prime.ts';
import { sameLaurent } from '../invariants/hilbert-function.ts';
import { hilbertNumerator, leadTerms, numeratorOfLeads } from '../invariants/hilbert.ts';
import type { Presentation } from '../presentation.ts';
import { moduloIdeal } from '../subquotient.ts';

/** Over a larger field than this, the first linear form is nearly always regular if any is. */
const SMALL_ORDER = 1000;
const ATTEMPTS_OVER_SMALL_FIELD = 4;

/**
 * True only if a module under the standard grading has depth at least 2, shown by a regular sequence. Over a small
 * field there may be none of linear forms, so false proves nothing.
 */
export function hasEvidentDepthTwo(module: Presentation, leads = leadTerms(module)): boolean {
  const { ring, degrees } = module;
  // Variables that divide no lead term are regular on the initial module, whose depth is no larger.
  if (unusedVariables(ring, leads) >= 2) return true;
  const random = new Random(0);
  const reduced = ring.field.order ? module : moduloPrime(module);
  const first = cutByRegularForm({ module: reduced, numerator: numeratorOfLeads(ring, degrees, leads) }, random);
  return first !== undefined && cutByRegularForm(first, random) !== undefined;
}

function unusedVariables({ names, monomials }: Ring, leads: readonly Monomial[][]): number {
  const distinct = [...new Set(leads.flat())];
  return names.filter((_, v) => distinct.every((lead) => monomials.exponent(lead, v) === 0)).length;
}

interface Measured {
  readonly module: Presentation;
  readonly numerator: Laurent;
}

/**
 * A linear form is regular exactly when cutting by it multiplies the Hilbert series by 1 - T; otherwise more is left.
 * Modulo a prime no less is left, so that the product is reached there proves it in characteristic 0.
 */
function cutByRegularForm({ module, numerator }: Measured, random: Random): Measured | undefined {
  const { ring } = module;
  const expected = timesOneMinus(numerator, [1]);
  const attempts = Number(ring.field.order) < SMALL_ORDER ? ATTEMPTS_OVER_SMALL_FIELD : 1;
  for (let attempt = 0; attempt < attempts; attempt++) {
    const form = ring.sum(
      range(0, ring.names.length).map((v) => ring.scale(ring.variable(v), ring.field.random(random))),
    );
    const cut = moduloIdeal({ ambient: module }, { ring, generators: [form] }).ambient;
    if (sameLaurent(hilbertNumerator(cut), expected)) return { module: cut, numerator: expected };
  }
  return undefined;
}
