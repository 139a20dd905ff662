import { growthOf, supportRing } from '../module/frobenius/on-support.ts';
import { checkedPower } from '../module/frobenius/pushforward.ts';
import { torusCoordinates } from '../module/grading/hidden-torus.ts';
import type { Ring } from '../ring/ring.ts';
import { requireCommutative } from '../ring/skew.ts';
import { Refusal } from '../support/errors.ts';
import { checkLimit, type Limits } from '../support/limits.ts';
import { range } from '../support/lists.ts';
import { pushforwardConstruction, type Construction, type WayOfPushing } from './construction.ts';
import { modelFor, throughModel } from './model.ts';

/** So many digits are listed in well under a second, which is less than an annihilator may cost. */
const FEW_DIGITS = 20_000;

/** A smaller pushforward takes a fraction of a second even as one block. */
const LEAST_FOR_TORUS = 100;

/** In coordinates that show a hidden torus of symmetries, the pushforward falls into many small blocks. */
function alongTorus(ring: Ring): WayOfPushing {
  const change = torusCoordinates(ring);
  if (!change) return {};
  return { coordinates: range(0, change.rows).map((v) => change.row(v).map((a) => ring.field.format(a))) };
}

export function requireFrobenius(ring: Ring): void {
  const { field } = ring;
  requireCommutative(ring, 'The Frobenius map');
  if (field.characteristic > 0) return;
  throw new Refusal(
    `The Frobenius map needs a positive characteristic, but the field is ${field.name}. Use ZZ/p or GF q.`,
  );
}

/**
 * F^e_* of a module or a sheaf, refused if it is past the limit. It has about (multiplicity) q^(dimension) generators
 * for each of its own, of which a sheaf keeps one class of degrees. Both figures are those of the support.
 */
export function checkedPushforward(e: number, base: Construction, limits: Limits): Construction {
  const { kind, ring } = base;
  requireFrobenius(ring);
  if (e === 0) return base;
  const p = ring.field.characteristic;
  const q = p ** e;
  const classes = kind === 'sheaf' ? 'zero' : 'all';
  const module = base.presentation();
  const count = Math.max(1, module.degrees.length);
  const whole = growthOf(ring, classes);
  const isCheap = count * whole.factor * q ** whole.dimension <= FEW_DIGITS;
  const support = isCheap || module.relations.isZero() ? ring : supportRing(module);
  const own = support === ring ? whole : growthOf(support, classes);
  const onSupport = !isCheap && (own.dimension < whole.dimension || own.exponent === 0);
  const { dimension, exponent, factor } = onSupport ? own : whole;
  const predicted = count * Math.min(factor * q ** exponent, q ** (ring.names.length - dimension + exponent));
  checkLimit(limits, 'frobenius', predicted, 'The predicted number of generators of this pushforward');
  checkedPower(ring, e);
  // On points the result is small, but each step lists about p digits, and reduces p-th powers one degree at a time.
  if (exponent === 0) {
    const isMonomial = support.ideal.every((f) => f.monomials.length === 1);
    const work = (factor * p ** dimension) / (isMonomial ? 100 : 1);
    checkLimit(limits, 'frobenius', work, 'The predicted work of this pushforward');
  }
  const isLarge = predicted >= LEAST_FOR_TORUS && module.relations.isZero();
  const plain = pushforwardConstruction(e, base, onSupport ? { onSupport } : isLarge ? alongTorus(ring) : {});
  const model = modelFor(e, base);
  const pushed = model ? throughModel(plain, e, base, model) : plain;
  const what = 'The number of generators or relations of this pushforward, as one module,';
  return { ...pushed, presentation: () => (checkLimit(limits, 'generators', predicted, what), pushed.presentation()) };
}
