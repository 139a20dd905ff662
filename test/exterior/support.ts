import { primeField } from '../../engine/field/prime.ts';
import { freeModule } from '../../engine/module/presentation.ts';
import { basisOfTerms } from '../../engine/module/constructions/basis.ts';
import { hilbertFunction } from '../../engine/module/invariants/hilbert-function.ts';
import { hilbertNumerator } from '../../engine/module/invariants/hilbert.ts';
import { quotientRing } from '../../engine/ring/groebner/basis.ts';
import { PolyMatrix } from '../../engine/ring/poly-matrix.ts';
import { parsePolynomial } from '../../engine/ring/polynomial-reader.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { range } from '../../engine/support/lists.ts';

export function exteriorAlgebra(field, letters, { equations = [], degrees = undefined, skew = letters } = {}) {
  const positions = [...skew].map((letter) => letters.indexOf(letter));
  const ring = polynomialRing(field, [...letters], degrees, positions);
  return quotientRing(
    ring,
    equations.map((text) => parsePolynomial(ring, text)),
  );
}

/** In each, the degree of a form tells the number of its skew variables modulo 4. */
export const algebras = [
  ['four variables', exteriorAlgebra(primeField(7), 'abcd')],
  ['characteristic 2', exteriorAlgebra(primeField(2), 'abc')],
  ['a quotient', exteriorAlgebra(primeField(3), 'abcd', { equations: ['a*b+c*d'] })],
  ['a commuting variable', exteriorAlgebra(primeField(5), 'axbc', { degrees: [[1], [4], [1], [1]], skew: 'abc' })],
];

export function randomForm(ring, degree, random) {
  const wanted = { weight: degree, wants: ([own]) => own === degree, check: () => {} };
  const { columns } = basisOfTerms(freeModule(ring, [[0]]), wanted);
  return ring.sum(columns.map(({ entries: [term] }) => ring.scale(term, ring.field.random(random))));
}

/** A module with generators and relations of both parities. */
export function randomModule(ring, random) {
  const rows = [0, 1, ...range(0, random.below(2))];
  const columns = range(0, 2 + random.below(2)).map((j) => 2 + (j % 2) - 2 * Number(j === 1 && random.below(2)));
  const entry = (i, j) => randomForm(ring, columns[j] - rows[i], random);
  return { ring, degrees: rows.map((d) => [d]), relations: PolyMatrix.build(ring, rows.length, columns.length, entry) };
}

export function dimensions(module, from = -3, to = 7) {
  const numerator = hilbertNumerator(module);
  return range(from, to).map((d) => Number(hilbertFunction(module.ring, numerator, [d])));
}
