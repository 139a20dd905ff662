import type { Scalar } from '../../field/field.ts';
import { frobeniusRoot } from '../../field/frobenius.ts';
import { emptyColumnSum } from '../../ring/column-sum.ts';
import { ONE, type Monomial } from '../../ring/monomials.ts';
import { addColumns, PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { present } from '../../support/errors.ts';
import { getOrCreate } from '../../support/lists.ts';
import type { Presentation } from '../presentation.ts';
import type { DegreeClass, Multiple } from './classes.ts';
import type { Digits } from './digits.ts';

/**
 * The relations are the module's own, times each digit, and those of the ring: where digit * u^q is not standard,
 * u times that generator equals the normal form. These rewrite every term as a standard one, so there are no others.
 */
export function classRelations(
  module: Presentation,
  { generators, relations }: DegreeClass,
  digits: Digits,
  e: number,
): PolyMatrix {
  const { ring } = module;
  const { field, monomials: table } = ring;
  const rewrite = rewriter(generators, digits, e);
  const ofRing = generators.flatMap(({ index, digit }, position) =>
    digits.obstructions(digit).map((u) => {
      const power = ring.term(table.multiply(digit, table.power(u, digits.q)), field.one);
      const multiple = { rows: [position], entries: [ring.term(u, field.neg(field.one))] };
      return addColumns(ring, multiple, rewrite({ rows: [index], entries: [power] }, ONE));
    }),
  );
  const ofModule = relations.map(({ index, digit }) => rewrite(module.relations.columns[index], digit));
  return new PolyMatrix(ring, generators.length, [...ofRing, ...ofModule]);
}

/** Writes a multiple of an element of M on generators of F^e_* M, where c * digit * u^q is c^(1/q) * u times that digit. */
export function rewriter(
  generators: readonly Multiple[],
  digits: Digits,
  e: number,
): (element: Column, by: Monomial) => Column {
  const { ring } = digits;
  const { field } = ring;
  const positions = new Map<number, Map<Monomial, number>>();
  generators.forEach(({ index, digit }, position) =>
    getOrCreate(positions, index, () => new Map()).set(digit, position),
  );
  const root = (a: Scalar): Scalar => (field.degree === 1 ? a : frobeniusRoot(field, a, e));
  return ({ rows, entries }, by) => {
    const sum = emptyColumnSum(ring);
    rows.forEach((row, k) => {
      const [places, { monomials, coefficients }] = [positions.get(row), ring.shift(entries[k], by)];
      for (let t = 0; t < monomials.length; t++) {
        const split = digits.split(monomials[t]);
        sum.row = present(places?.get(split.digit), 'a generator of the same class');
        sum.add(split.root, root(coefficients[t]));
      }
    });
    return sum.finish();
  };
}
