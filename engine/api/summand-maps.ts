import { assemble } from '../module/blocks.ts';
import { directSum } from '../module/presentation.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import { present } from '../support/errors.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { moduleValue, type ModuleValue } from './module-value.ts';
import type { Copy, Summands } from './splitting.ts';

/** A direct summand, on the generators of `carrierOf`. */
export interface Retract {
  readonly value: ModuleValue;
  readonly inclusion: PolyMatrix;
  readonly projection: PolyMatrix;
  /** At the origin the projection after the inclusion is this unit, and otherwise it is 1. */
  readonly unit: Polynomial;
}

const carriers = new WeakMap<Summands, ModuleValue>();

/** What the maps of the summands lead to: the module, or the sheaf with the module of sections that was split. */
export function carrierOf(summands: Summands): ModuleValue {
  const { whole, decomposition } = summands;
  if (whole.kind === 'module') return whole;
  return getOrCreate(carriers, summands, () => {
    const ambient = assemble(decomposition.subject.blocks);
    return { ...whole, module: () => ({ ambient }), presentation: () => ambient };
  });
}

/** The sum of these copies as a module or a sheaf. */
export function sumOfCopies({ whole, decomposition }: Summands, copies: readonly Copy[]): ModuleValue {
  if (copies.length === 1) return copies[0].value;
  const modules = copies.map((copy) => copy.class.module);
  const sum = moduleValue(whole.kind, directSum(whole.ring, modules));
  return decomposition.subject.setting === 'local' ? { ...sum, atOrigin: true } : sum;
}

const starts = new WeakMap<Summands, number[]>();

/** The sum of these copies, with its maps. */
export function retractOf(summands: Summands, copies: readonly Copy[]): Retract {
  const { ring } = summands.whole;
  const blocks = present(summands.decomposition.blocks, 'the maps of a decomposition');
  const firsts = getOrCreate(starts, summands, () => {
    let end = 0;
    return [0, ...blocks.map(({ from }) => (end += from.rowCount))];
  });
  const size = firsts[blocks.length];
  const units = [...new Set(copies.flatMap(({ block }) => blocks[block].denominator ?? []))];
  const productOf = (factors: Polynomial[]): Polynomial => factors.reduce((f, g) => ring.mul(f, g), ring.one);
  const columns = copies.map(({ block, offset, class: { module } }) => {
    const { to, from, denominator } = blocks[block];
    const own = range(offset, offset + module.degrees.length);
    const place = (matrix: PolyMatrix): PolyMatrix => matrix.placeRows(range(firsts[block], firsts[block + 1]), size);
    const others = productOf(units.filter((unit) => unit !== denominator));
    return { into: place(from.selectColumns(own)), back: place(to.selectRows(own).transpose().scale(others)) };
  });
  const along = (side: 'into' | 'back'): PolyMatrix =>
    PolyMatrix.beside([PolyMatrix.zero(ring, size, 0), ...columns.map((each) => each[side])]);
  return {
    value: sumOfCopies(summands, copies),
    inclusion: along('into'),
    projection: along('back').transpose(),
    unit: productOf(units),
  };
}

/** For each copy, the endomorphism that projects onto it. They add up to 1; at the origin, each up to a unit. */
export function idempotentsOf(summands: Summands): PolyMatrix[] {
  return summands.copies.map((copy) => {
    const { inclusion, projection } = retractOf(summands, [copy]);
    return multiply(inclusion, projection);
  });
}
