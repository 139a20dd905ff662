import { matrixMap } from '../../../module/homomorphism.ts';
import { monic } from '../../../ring/division.ts';
import { compareDegrees } from '../../../ring/grading.ts';
import { entriesIdeal } from '../../../ring/ideal.ts';
import type { Monomial } from '../../../ring/monomials.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import type { Polynomial } from '../../../ring/polynomial.ts';
import type { Ring } from '../../../ring/ring.ts';
import { requireCommutative } from '../../../ring/skew.ts';
import { supportOf } from '../../../ring/substitute.ts';
import { Refusal } from '../../../support/errors.ts';
import { groupBy } from '../../../support/lists.ts';
import { listValue, sequenceValue } from '../../evaluator/core-values.ts';
import { asDegree, asVariable, asVariables, mismatch } from '../../evaluator/expect.ts';
import { idealIn } from '../../evaluator/ideals.ts';
import { checkShape, rowMatrix } from '../../evaluator/matrix-arithmetic.ts';
import { commonRing, elementIn } from '../../evaluator/promotion.ts';
import type { Session } from '../../evaluator/session.ts';
import { noteUsualOrder, requireUsualOrder } from '../../evaluator/term-order.ts';
import {
  elementValue,
  idealValue,
  integerValue,
  isElement,
  matrixValue,
  variableValue,
  type Value,
} from '../../evaluator/values.ts';
import { binary, unary, type Builtin, type Call } from '../builtin.ts';
import { groebnerBasis } from '../submodules.ts';
import { coefficientOf, scalarValue } from './coefficient.ts';

function onPolynomial(run: (ring: Ring, f: Polynomial) => Value, isLead = false): Builtin {
  return unary((value, session) => {
    const ring = commonRing([value]);
    if (ring.base)
      throw new Refusal('The terms of a polynomial over a tower of rings are not supported. Use flattenRing.');
    if (isLead) requireUsualOrder(ring, 'A lead term');
    noteUsualOrder(session, ring);
    return run(ring, elementIn(ring, value));
  });
}

/** The terms of one degree. */
function part(given: Value, value: Value, session: Session): Value {
  const ring = commonRing([value]);
  const [degree, f] = [asDegree(session.limits, given, ring), elementIn(ring, value)];
  const terms = f.monomials.flatMap((monomial, t) =>
    compareDegrees(ring.degreeOf(monomial), degree) === 0 ? termAt(f, t) : [],
  );
  return elementValue(ring, ring.sum(terms));
}

function termAt(f: Polynomial, t: number): Polynomial {
  return { monomials: f.monomials.slice(t, t + 1), coefficients: f.coefficients.slice(t, t + 1) };
}

/** The row of all monomials of a polynomial or a row, and the matrix of their coefficients. */
function coefficientsOf({ session, options }: Call, [value]: readonly Value[]): [Value, Value] {
  const ring = commonRing([value]);
  if (ring.base || (value.kind === 'matrix' && value.map.matrix.rowCount !== 1)) {
    throw mismatch('a polynomial or a matrix of one row, over a ring that is no tower', value);
  }
  noteUsualOrder(session, ring);
  const polynomials = idealIn(session, ring, value).generators;
  const table = ring.monomials;
  const listed = options.get('Variables')?.value();
  if (listed) requireCommutative(ring, 'The option Variables');
  const chosen = listed && asVariables(session.limits, ring, listed);
  const partIn = (m: Monomial): Monomial =>
    chosen ? table.fromExponents(table.exponents(m).map((e, v) => (chosen.includes(v) ? e : 0))) : m;
  const occurring = [...new Set(polynomials.flatMap((f) => f.monomials.map(partIn)))].sort((a, b) =>
    table.compare(b, a),
  );
  const given = options.get('Monomials')?.value();
  const monomials = given
    ? idealIn(session, ring, given).generators.flatMap((f) => f.monomials.slice(0, 1))
    : occurring;
  checkShape(session, monomials.length, polynomials.length);
  const row = rowMatrix(
    session,
    ring,
    monomials.map((m) => ring.term(m, ring.field.one)),
  );
  const byPart = polynomials.map((f) => groupBy(f.monomials.keys(), (t) => partIn(f.monomials[t])));
  const matrix = PolyMatrix.build(ring, monomials.length, polynomials.length, (i, j) => {
    const f = polynomials[j];
    const terms = byPart[j].get(monomials[i]) ?? [];
    return ring.sum(terms.map((t) => ring.term(table.divide(f.monomials[t], monomials[i]), f.coefficients[t])));
  });
  return [row, matrixValue(matrixMap(matrix, row.map.source.degrees))];
}

/** Of an ideal, the ideal of the lead terms of its elements. */
function leadTerm(value: Value, session: Session): Value {
  const ring = commonRing([value]);
  requireUsualOrder(ring, 'A lead term');
  if (isElement(value)) return elementValue(ring, termAt(elementIn(ring, value), 0));
  const row = value.kind === 'matrix' ? value : groebnerBasis(value, session).of;
  if (row.map.matrix.rowCount !== 1) throw mismatch('a polynomial, an ideal or a matrix of one row', value);
  const matrix = row.map.matrix.map((f) => termAt(f, 0));
  return value.kind === 'ideal' ? idealValue(entriesIdeal(matrix)) : matrixValue({ ...row.map, matrix });
}

export const termFunctions = {
  terms: onPolynomial((ring, f) => listValue(f.monomials.map((_, t) => elementValue(ring, termAt(f, t))))),
  exponents: onPolynomial((ring, f) =>
    listValue(f.monomials.map((m) => listValue(ring.monomials.exponents(m).map(integerValue)))),
  ),
  listForm: onPolynomial((ring, f) =>
    listValue(
      f.monomials.map((m, t) =>
        sequenceValue([listValue(ring.monomials.exponents(m).map(integerValue)), scalarValue(ring, f.coefficients[t])]),
      ),
    ),
  ),
  size: onPolynomial((_, f) => integerValue(f.monomials.length)),
  leadTerm: unary(leadTerm),
  leadCoefficient: onPolynomial((ring, f) => scalarValue(ring, f.coefficients[0]), true),
  leadMonomial: onPolynomial((ring, f) => elementValue(ring, monic(ring, termAt(f, 0))), true),
  part: binary(part),
  coefficient: binary(coefficientOf),
  coefficients: {
    arity: [1, 1],
    options: ['Monomials', 'Variables'],
    run: (call, values) => ({ kind: 'sequence', items: coefficientsOf(call, values) }),
  },
  monomials: { arity: [1, 1], options: ['Variables'], run: (call, values) => coefficientsOf(call, values)[0] },
  support: unary((value, session) => {
    const ring = commonRing([value]);
    return listValue(supportOf(ring, idealIn(session, ring, value).generators).map((v) => variableValue(ring, v)));
  }),
  index: unary((value) => integerValue(asVariable(commonRing([value]), value))),
} satisfies Record<string, Builtin>;
