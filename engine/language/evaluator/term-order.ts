import type { MonomialTable } from '../../ring/monomials.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import type { OptionValue } from './core-values.ts';
import type { Session } from './session.ts';
import { isCollection, type Value } from './values.ts';

/** The variables on which a script last asked for another order than the graded reverse lexicographic one. */
const otherwiseOrdered = new WeakSet<MonomialTable>();

function isUsualOrder(order: Value): boolean {
  if (order.kind === 'symbol') return order.name === 'GRevLex';
  if (!isCollection(order)) return false;
  const names = order.items.map((item) => ('name' in item ? item.name : ''));
  return names.filter((name) => name !== 'MonomialSize' && name !== 'Position').join() === 'GRevLex';
}

export function recordOrder(ring: Ring, options: ReadonlyMap<string, OptionValue>): void {
  let isUsual = !options.has('Weights') && !ring.base;
  try {
    const order = options.get('MonomialOrder')?.value();
    isUsual &&= !order || isUsualOrder(order);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    isUsual = false;
  }
  if (isUsual) otherwiseOrdered.delete(ring.monomials);
  else otherwiseOrdered.add(ring.monomials);
}

/** For what has another value under another order. */
export function requireUsualOrder(ring: Ring, what: string): void {
  if (!otherwiseOrdered.has(ring.monomials)) return;
  throw new Refusal(
    `${what} depends on the order of terms, and only GRevLex is supported. To eliminate variables, see eliminate.`,
  );
}

/** For what is only written otherwise under another order. */
export function noteUsualOrder(session: Session, ring: Ring): void {
  if (otherwiseOrdered.has(ring.monomials))
    session.notes.add('Terms are ordered by GRevLex here, not in the order of this ring in Macaulay2.');
}
