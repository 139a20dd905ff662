import type { Scalar } from '../../../field/field.ts';
import { Matrix } from '../../../linalg/matrix.ts';
import { SparseEchelon, type SparseVector } from '../../../linalg/sparse.ts';
import { combination, monomialsBelow, type BasisTerm, type Truncation } from '../../../module/local/truncation.ts';
import { basisOf } from '../../../module/local/units.ts';
import type { Presentation } from '../../../module/presentation.ts';
import type { Monomial } from '../../../ring/monomials.ts';
import { columnOf, PolyMatrix, type Column } from '../../../ring/poly-matrix.ts';
import { getOrCreate, groupBy, range } from '../../../support/lists.ts';
import { Partition } from '../../../support/partition.ts';
import type { LiftedTop } from './tops.ts';

interface Row {
  readonly indices: number[];
  readonly values: Scalar[];
}

/** Maps M -> N/m^order N whose tops are a basis of the tops of all such maps. That space contains the tops of Hom(M, N). */
export function truncatedMaps(source: Presentation, target: Truncation): LiftedTop[] {
  const { ring } = source;
  // The relations lie in the maximal ideal, so they kill the terms of the highest order.
  const terms = target.basis.filter(({ monomial }) => ring.monomials.order(monomial) < target.order - 1);
  const elements = terms.map(({ row, monomial }) => columnOf([[row, ring.ambient.term(monomial, ring.field.one)]]));
  return solveForMaps(source, terms, (monomial) => elements.map((element) => target.coordinates(element, monomial)));
}

/** The standard terms of a module up to a degree, by increasing degree. */
export function standardTerms({ ring, degrees, relations }: Presentation, degree: number): BasisTerm[] {
  const leads = degrees.map((_, row) => basisOf(relations).leads(row));
  return monomialsBelow(ring, degree + 1).flatMap((monomial) =>
    leads.flatMap((own, row) => (own.some((lead) => ring.monomials.divides(lead, monomial)) ? [] : { row, monomial })),
  );
}

/** True maps M -> N whose tops are a basis of the tops of all that send each generator to a sum of these terms. */
export function polynomialMaps(source: Presentation, target: Presentation, terms: readonly BasisTerm[]): LiftedTop[] {
  const { ring, relations } = target;
  const { rowCount } = relations;
  const keyOf = (row: number, monomial: Monomial): number => monomial * rowCount + row;
  const products = new Map<number, Column>();
  for (const factor of occurringMonomials(source.relations)) {
    for (const { row, monomial } of terms) {
      const product = ring.monomials.multiply(monomial, factor);
      getOrCreate(products, keyOf(row, product), () => columnOf([[row, ring.term(product, ring.field.one)]]));
    }
  }
  const { columns } = basisOf(relations).reduce(new PolyMatrix(ring, rowCount, [...products.values()]));
  const vectorOf = ({ rows, entries }: Column): SparseVector => ({
    indices: entries.flatMap(({ monomials }, k) => monomials.map((monomial) => keyOf(rows[k], monomial))),
    values: entries.flatMap(({ coefficients }) => coefficients),
  });
  const forms = new Map([...products.keys()].map((key, k) => [key, vectorOf(columns[k])]));
  return solveForMaps(source, terms, (factor) =>
    terms.map(({ row, monomial }) => {
      const form = forms.get(keyOf(row, ring.monomials.multiply(monomial, factor))) as SparseVector;
      return ring.monomials.swapsOddly(factor, monomial)
        ? { ...form, values: form.values.map((a) => ring.field.neg(a)) }
        : form;
    }),
  );
}

function occurringMonomials({ columns }: PolyMatrix): Set<Monomial> {
  return new Set(columns.flatMap(({ entries }) => entries.flatMap(({ monomials }) => monomials)));
}

/**
 * The unknowns are the coefficients of the terms in the image of each generator. The terms start with the generators of
 * the target, and `multiples` gives the coordinates of a monomial times each term.
 *
 * The tops are numbered last. So the solutions that belong to free unknowns among them have independent tops, and all
 * other solutions of the basis have none.
 */
function solveForMaps(
  source: Presentation,
  terms: readonly BasisTerm[],
  multiples: (monomial: Monomial) => SparseVector[],
): LiftedTop[] {
  const { ring } = source;
  const { field } = ring;
  const n = source.degrees.length;
  const m = terms.filter(({ monomial }) => ring.monomials.order(monomial) === 0).length;
  const known = new Map<Monomial, SparseVector[]>();
  const equations = source.relations.columns.flatMap(({ rows, entries }) => {
    const byCoordinate = new Map<number, Row>();
    entries.forEach(({ monomials, coefficients }, k) => {
      monomials.forEach((monomial, t) => {
        getOrCreate(known, monomial, () => multiples(monomial)).forEach(({ indices, values }, place) => {
          for (let s = 0; s < indices.length; s++) {
            const equation = getOrCreate(byCoordinate, indices[s], () => ({ indices: [], values: [] }));
            equation.indices.push((terms.length - 1 - place) * n + rows[k]);
            equation.values.push(field.mul(coefficients[t], values[s]));
          }
        });
      });
    });
    return [...byCoordinate.values()];
  });

  const solutions = solutionsFrom((terms.length - m) * n, terms.length * n, equations, source);
  return solutions.map(({ indices, values }) => {
    const placeOf = (unknown: number): number => terms.length - 1 - Math.floor(unknown / n);
    const top = Matrix.zero(field, m, n);
    for (let t = indices.length - 1; t >= 0 && placeOf(indices[t]) < m; t--)
      top.set(placeOf(indices[t]), indices[t] % n, values[t]);
    const lift = (): PolyMatrix => {
      const images = range(0, n).map((): Row => ({ indices: [], values: [] }));
      indices.forEach((unknown, t) => {
        images[unknown % n].indices.push(placeOf(unknown));
        images[unknown % n].values.push(values[t]);
      });
      return new PolyMatrix(
        ring,
        m,
        images.map((image) => combination(ring, terms, image)),
      );
    };
    return { top, lift };
  });
}

/**
 * The solutions that belong to the free unknowns from `first` on, the sparsest first.
 *
 * Unknowns that no chain of equations joins are solved apart. That makes use of every grading of the two modules, with
 * torsion or without, and leaves out the degrees that have no top.
 */
function solutionsFrom(
  first: number,
  count: number,
  equations: readonly Row[],
  { ring }: Presentation,
): SparseVector[] {
  const partition = new Partition(count);
  for (const { indices } of equations) for (const unknown of indices) partition.join(indices[0], unknown);
  const systems = groupBy(equations, ({ indices }) => partition.find(indices[0]));
  const positions = new Int32Array(count);
  const solutions = partition.classes().flatMap((unknowns) => {
    if (unknowns[unknowns.length - 1] < first) return [];
    unknowns.forEach((unknown, position) => (positions[unknown] = position));
    const system = systems.get(partition.find(unknowns[0])) ?? [];
    for (const { indices } of system) indices.forEach((unknown, t) => (indices[t] = positions[unknown]));
    const echelon = new SparseEchelon(ring.field, unknowns.length);
    echelon.insertAll(system.sort((a, b) => a.indices.length - b.indices.length));
    return echelon
      .sparseKernel()
      .filter(({ indices }) => unknowns[indices[indices.length - 1]] >= first)
      .map(({ indices, values }) => ({ indices: indices.map((position) => unknowns[position]), values }));
  });
  return solutions.sort((a, b) => a.indices.length - b.indices.length);
}
