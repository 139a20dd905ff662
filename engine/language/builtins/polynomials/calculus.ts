import { columnDegrees, negated, tensorDegrees } from '../../../module/grading/degrees.ts';
import { matrixMap, type Homomorphism } from '../../../module/homomorphism.ts';
import { idealContains } from '../../../module/submodules.ts';
import { contract, differentiate, homogenisePolynomial, jacobian } from '../../../ring/calculus.ts';
import { determinant, isScalarMatrix, minors } from '../../../ring/determinants.ts';
import type { Degree } from '../../../ring/grading.ts';
import { GroebnerBasis, idealBasis } from '../../../ring/groebner/basis.ts';
import { columnAlong, PolyMatrix } from '../../../ring/poly-matrix.ts';
import { isZero, ZERO } from '../../../ring/polynomial.ts';
import type { Ring } from '../../../ring/ring.ts';
import { Refusal } from '../../../support/errors.ts';
import { range } from '../../../support/lists.ts';
import { asMatrix, asVariable, mismatch } from '../../evaluator/expect.ts';
import { idealIn } from '../../evaluator/ideals.ts';
import { checkShape, rowMatrix } from '../../evaluator/matrix-arithmetic.ts';
import { sizeOfRing } from '../../evaluator/measures.ts';
import { asModule, moduleValue } from '../../evaluator/modules.ts';
import { commonRing, elementIn, mapIn } from '../../evaluator/promotion.ts';
import { equationsOf, quotientOf } from '../../evaluator/quotient-rings.ts';
import type { Session } from '../../evaluator/session.ts';
import {
  elementValue,
  idealValue,
  isElement,
  matrixValue,
  ownVariableCount,
  polynomialValue,
  type MatrixValue,
  type Value,
} from '../../evaluator/values.ts';
import { binary, unary, type Builtin, type Call } from '../builtin.ts';
import { checkMinors } from '../ideals.ts';

/** A polynomial as a 1 by 1 matrix. */
function asMapIn(session: Session, ring: Ring, value: Value): Homomorphism {
  return isElement(value) ? rowMatrix(session, ring, [elementIn(ring, value)]).map : mapIn(ring, asMatrix(value));
}

/** Each entry of the first acts on each entry of the second, laid out as in their tensor product. */
function acting(act: typeof differentiate): Builtin {
  return binary((first, second, session) => {
    const ring = commonRing([first, second]);
    if (isElement(first) && isElement(second))
      return elementValue(ring, act(ring, elementIn(ring, first), elementIn(ring, second)));
    const [f, g] = [first, second].map((value) => asMapIn(session, ring, value));
    const [A, B] = [f.matrix, g.matrix];
    checkShape(session, A.rowCount * B.rowCount, A.columnCount * B.columnCount);
    const matrix = PolyMatrix.build(ring, A.rowCount * B.rowCount, A.columnCount * B.columnCount, (i, j) =>
      act(
        ring,
        A.get(Math.floor(i / B.rowCount), Math.floor(j / B.columnCount)),
        B.get(i % B.rowCount, j % B.columnCount),
      ),
    );
    const [rows, columns] = (['target', 'source'] as const).map((end) =>
      tensorDegrees(negated(f[end].degrees), g[end].degrees),
    );
    return matrixValue(matrixMap(matrix, rows, columns));
  });
}

/** That of a ring is of its equations, over the ring itself. */
function jacobianOf(value: Value, session: Session): MatrixValue {
  if (value.kind === 'matrix' && value.map.matrix.rowCount !== 1) throw mismatch('a matrix of one row', value);
  const ring = value.kind === 'ring' ? value.ring : commonRing([value]);
  const polynomials = value.kind === 'ring' ? equationsOf(session, ring) : idealIn(session, ring, value).generators;
  const own = range(0, ownVariableCount(ring));
  const degrees = polynomials.map((f) => (isZero(f) ? ring.zeroDegree : ring.degreeOf(f.monomials[0])));
  return matrixValue(
    matrixMap(jacobian(ring, polynomials).selectRows(own), ring.degrees.slice(0, own.length), degrees),
  );
}

/** By the Jacobian criterion, which is for an equidimensional ring over a perfect field. */
function singularLocus(value: Value, session: Session): Value {
  const given = value.kind === 'ideal' ? quotientOf(session, value) : value;
  if (given.kind !== 'ring') throw mismatch('a ring or an ideal', value);
  const { ring } = given;
  const S = session.known(ring.ambient);
  const equations = equationsOf(session, ring);
  const [size, matrix] = [ring.names.length - sizeOfRing(ring).dimension, jacobian(S, equations)];
  checkMinors(session, size, matrix);
  const generators = [...equations, ...minors(size, matrix).generators];
  if (idealContains({ ring: S, generators }, { ring: S, generators: [S.one] })) {
    throw new Refusal(
      'The ring is regular, so its singular locus is the zero ring. Ask about minors(c, jacobian I) + I.',
    );
  }
  return quotientOf(session, { ring: S, generators });
}

/** Each column of a matrix by itself. An ideal or a module is homogenised as a whole, by way of Groebner bases. */
function homogenize(value: Value, variable: Value, session: Session): Value {
  const ring = commonRing([value, variable]);
  const v = asVariable(ring, variable);
  if (ring.heft.length > 1 || ring.degrees[v][0] !== 1) {
    throw new Refusal('homogenize needs a grading by one number, and a variable of degree 1.');
  }
  if (isElement(value)) return polynomialValue(ring, homogenisePolynomial(ring, elementIn(ring, value), v));
  if (value.kind === 'ideal') {
    return idealValue({
      ring,
      generators: idealBasis(ring, idealIn(session, ring, value).generators).map((f) =>
        homogenisePolynomial(ring, f, v),
      ),
    });
  }
  const homogenised = ({ columns, rowCount }: PolyMatrix, degrees: readonly Degree[]): PolyMatrix => {
    const tops = columnDegrees(new PolyMatrix(ring, rowCount, columns), degrees);
    const moved = columns.map(({ rows, entries }, j) =>
      columnAlong(rows, (k) => homogenisePolynomial(ring, entries[k], v, tops[j][0] - degrees[rows[k]][0])),
    );
    return new PolyMatrix(ring, rowCount, moved);
  };
  if (value.kind === 'matrix') {
    const { matrix, target } = mapIn(ring, value);
    return matrixValue(matrixMap(homogenised(matrix, target.degrees), target.degrees));
  }
  const { ambient, generators } = asModule(value).module();
  const { degrees } = ambient;
  const whole = (matrix: PolyMatrix): PolyMatrix =>
    homogenised(new GroebnerBasis(matrix, { degrees }).reduced(), degrees);
  return moduleValue('module', {
    ambient: { ring, degrees, relations: whole(ambient.relations) },
    generators: generators && whole(generators),
  });
}

/** The determinant of Sylvester's matrix of two polynomials in one of their variables. */
function resultant({ session }: Call, values: readonly Value[]): Value {
  const ring = commonRing(values);
  const [table, v] = [ring.monomials, asVariable(ring, values[2])];
  const [f, g] = values.slice(0, 2).map((value) => {
    const { monomials, coefficients } = elementIn(ring, value);
    const degree = monomials.reduce((most, m) => Math.max(most, table.exponent(m, v)), 0);
    const sums = range(0, degree + 1).map(() => ring.newSum());
    monomials.forEach((m, t) =>
      sums[degree - table.exponent(m, v)].add(table.fromExponents(table.exponents(m).with(v, 0)), coefficients[t]),
    );
    return sums.map((sum) => sum.finish());
  });
  if (isZero(f[0]) || isZero(g[0])) return polynomialValue(ring, ZERO);
  const [n, size] = [g.length - 1, f.length + g.length - 2];
  checkShape(session, size, size);
  const sylvester = PolyMatrix.build(ring, size, size, (i, j) => (i < n ? f[j - i] : g[j - i + n]) ?? ZERO);
  if (!isScalarMatrix(sylvester)) checkMinors(session, size, sylvester);
  return polynomialValue(ring, determinant(sylvester));
}

export const calculusFunctions = {
  diff: acting(differentiate),
  contract: acting(contract),
  resultant: { arity: [3, 3], run: resultant },
  jacobian: unary(jacobianOf),
  singularLocus: unary(singularLocus),
  homogenize: binary(homogenize),
} satisfies Record<string, Builtin>;
