import { splitOrProveLocal } from '../../algebra/locality.ts';
import { layersOf, loweredFlag } from '../../algebra/nilpotent.ts';
import { MatrixSpan } from '../../algebra/span.ts';
import { splitAlgebra } from '../../algebra/split.ts';
import { factor } from '../../field/factor/factor.ts';
import type { Field } from '../../field/field.ts';
import { degreeOf } from '../../field/univariate-ring.ts';
import { rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { characteristicPolynomial } from '../../linalg/polynomials.ts';
import type { Locality } from '../../result/certificates.ts';
import { printScalars, printSquare } from '../../result/scalar-text.ts';
import { present } from '../../support/errors.ts';
import { Random } from '../../support/random.ts';
import type { Bound } from '../../verify/bounds/bound.ts';
import { traceForm } from '../../verify/classes/division.ts';
import { findDivisionAlgebra } from './division.ts';
import type { TrueMaps } from './prover.ts';
import { findQuaternions } from './quaternions.ts';

/** At least half of the elements of a field generate it, so this many all fail about once in 10^12 times. */
export const MOST_SAMPLES = 40;

/**
 * What shows that the algebra within a bound is local, with this residue degree. It is `not shown` if the bound is too
 * large or the claim false, and there is `no certificate` for an algebra that the engine cannot decide.
 */
export function findLocality(
  field: Field,
  bound: Bound,
  d: number,
  spaces: () => Iterable<TrueMaps>,
): Locality | 'not shown' | 'no certificate' {
  if (bound.dimension < d || d < 1) return 'not shown';
  const above = bound.dimension > d ? boundResidue(field, bound.matrices(), d) : {};
  if (!above) return 'not shown';
  if (d === 1) return above;
  let last: TrueMaps | undefined;
  for (last of spaces()) {
    for (const element of someElements(last.basis)) {
      const factors = factor(field, characteristicPolynomial(element));
      if (factors.length > 1) return 'not shown';
      const [{ factor: f }] = factors;
      if (degreeOf(f) === d)
        return { ...above, generator: { map: last.print(element), polynomial: printScalars(field, f) } };
    }
  }
  if (!last) return 'no certificate';
  const [{ verdict }, other] = splitAlgebra(last.basis, new Random(0));
  if (other || (verdict.kind !== 'undecided' && verdict.residueDegree !== d)) return 'not shown';
  if (verdict.kind !== 'division-algebra') return 'no certificate';
  const found = d === 4 && field.degree === 1 ? findQuaternions(last, verdict.prime) : findDivisionAlgebra(last);
  return found ? { ...above, ...found } : 'no certificate';
}

function* someElements(basis: readonly Matrix[]): Generator<Matrix> {
  if (basis.length === 1) return yield basis[0];
  const samples = MatrixSpan.of(basis).samples(new Random(0));
  for (let drawn = 0; drawn < MOST_SAMPLES; drawn++) yield samples.next().value;
}

/** What shows that the algebra has dimension at most d modulo its radical. */
function boundResidue(field: Field, matrices: readonly Matrix[], d: number): Locality | undefined {
  if (field.characteristic === 0) return rank(traceForm(matrices, matrices)) === d ? {} : undefined;
  const [algebra, random] = [MatrixSpan.of(matrices), new Random(0)];
  const finding = splitOrProveLocal(algebra, algebra.samples(random), random);
  if ('frames' in finding || finding.residueDegree !== d) return undefined;
  const flag = present(loweredFlag(finding.radical().reduced(), random), 'a nilpotent radical');
  return { flag: printSquare(Matrix.stack(layersOf(flag).reverse()).transpose()) };
}
