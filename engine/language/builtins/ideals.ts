import { generatorMap, trim } from '../../module/subquotient.ts';
import { minors, pfaffians } from '../../ring/determinants.ts';
import { idealPower, idealProduct, trimIdeal } from '../../ring/ideal.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireCommutative } from '../../ring/skew.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';
import { checkGrowth, checkProduct, polynomialPower, factorSizeOf, type FactorSize } from '../evaluator/arithmetic.ts';
import { asMatrix, asRing, asSmallInteger, flattened } from '../evaluator/expect.ts';
import { idealIn } from '../evaluator/ideals.ts';
import { matrixSize, rowMatrix } from '../evaluator/matrix-arithmetic.ts';
import { asModule, checkGenerators, moduleValue } from '../evaluator/modules.ts';
import { commonRing } from '../evaluator/promotion.ts';
import { letterNames } from '../evaluator/ranges.ts';
import type { Session } from '../evaluator/session.ts';
import { listedParts } from '../evaluator/subscripts.ts';
import { idealValue, matrixValue, ownVariableCount, type IdealValue, type Value } from '../evaluator/values.ts';
import { binary, unary, type Builtin, type Call } from './builtin.ts';
import { imageUnder } from './substitution.ts';

function idealOfArguments({ session }: Call, values: readonly Value[]): IdealValue {
  const [first] = values;
  if (values.length === 1 && (first.kind === 'ring' || first.kind === 'variety')) {
    return idealValue(session.definingIdeal(first.ring));
  }
  const items = flattened(session.limits, values);
  return idealValue(idealIn(session, commonRing(items), { kind: 'list', items }));
}

function monomialIdeal(call: Call, values: readonly Value[]): Value {
  const ideal = idealOfArguments(call, values);
  if (ideal.generators.some((f) => f.monomials.length > 1)) {
    throw new Refusal('monomialIdeal takes monomials only. For other polynomials, write ideal.');
  }
  return idealValue(trimIdeal(ideal));
}

export function multiplyIdeals(session: Session, left: Value, right: Value): Value {
  const ring = commonRing([left, right]);
  const [first, second] = [left, right].map((value) => idealIn(session, ring, value));
  checkGenerators(session, first.generators.length * second.generators.length, 'this product');
  checkProduct(session, ring, factorSizeOf(ring, first.generators), factorSizeOf(ring, second.generators));
  return idealValue(idealProduct(first, second));
}

/** `I^[q]`, with each variable raised to the power q, or to its own one of several. */
function bracketPower(session: Session, ideal: IdealValue, powers: readonly Value[]): Value {
  const { ring } = ideal;
  requireCommutative(ring, 'A bracket power');
  const count = ownVariableCount(ring);
  if (powers.length !== 1 && powers.length !== count) {
    throw new Refusal(`A bracket power takes one exponent, or one for each of the ${count} variables.`);
  }
  const exponents = powers.map((power) => BigInt(asSmallInteger(power, 'the bracket power of an ideal', 0)));
  const images = ring.names.map((_, v) =>
    polynomialPower(session, ring, ring.variable(v), v < count ? (exponents[v] ?? exponents[0]) : 1n),
  );
  return imageUnder(session, { kind: 'ring map', ring, source: ring, images }, ideal);
}

export function raiseIdeal(session: Session, ideal: IdealValue, raised: Value): Value {
  const { ring, generators } = ideal;
  if (raised.kind === 'array') return bracketPower(session, ideal, raised.entries);
  const n = asSmallInteger(raised, 'the power of an ideal', 0);
  if (generators.length === 1)
    return idealValue({ ring, generators: [polynomialPower(session, ring, generators[0], BigInt(n))] });
  const count = binomial(generators.length + n - 1, n);
  const size = factorSizeOf(ring, generators);
  session.check('exponent', n, 'The exponent');
  checkGenerators(session, count, 'this power');
  checkProducts(session, ring, {
    count: count * n ** 0.5,
    factors: n,
    size,
    terms: binomial(size.terms + n - 1, n) / Math.max(1, count),
  });
  return idealValue(idealPower(ideal, n));
}

/** Refuses `count` polynomials, each made of products of some factors of a size and with at most so many terms. */
function checkProducts(
  session: Session,
  ring: Ring,
  job: { count: number; factors: number; size: FactorSize; terms: number },
): void {
  const { count, factors, size, terms } = job;
  const degree = factors * size.degree;
  checkGrowth(session, degree, factors * size.digits);
  const monomials = binomial(ring.names.length + degree, degree);
  session.check('terms', count * Math.min(terms, monomials), 'The number of terms of the result');
}

/** Expansion along the rows meets every smaller minor of the first rows. */
export function checkMinors(session: Session, k: number, matrix: PolyMatrix): void {
  const { rowCount, columnCount, ring } = matrix;
  if (k > Math.min(rowCount, columnCount)) return;
  checkGenerators(session, binomial(rowCount, k) * binomial(columnCount, k), 'these minors');
  const widest = binomial(columnCount, Math.min(k, columnCount >> 1));
  checkExpansion(session, ring, matrix, binomial(rowCount, k) * widest, k);
}

function checkExpansion(session: Session, ring: Ring, matrix: PolyMatrix, count: number, factors: number): void {
  const size = matrixSize(matrix);
  const length = Math.max(1, size.terms / Math.max(1, matrix.rowCount * matrix.columnCount));
  const terms = range(1, factors + 1).reduce((total, step) => total * step * length, 1);
  checkProducts(session, ring, { count, factors, size, terms });
}

function pfaffianIdeal(size: Value, value: Value, session: Session): Value {
  const [k, { matrix }] = [asSmallInteger(size, 'the size of the Pfaffians', 0), asMatrix(value).map];
  const { rowCount, ring } = matrix;
  checkGenerators(session, binomial(rowCount, k), 'these Pfaffians');
  if (k <= rowCount) checkExpansion(session, ring, matrix, binomial(rowCount, Math.min(k, rowCount >> 1)), k >> 1);
  return idealValue(pfaffians(k, matrix));
}

function vars({ session }: Call, values: readonly Value[]): Value {
  if (values.length > 1 || values[0].kind === 'number') return letterNames(session, values);
  const ring = asRing(values[0]);
  return rowMatrix(
    session,
    ring,
    range(0, ownVariableCount(ring)).map((v) => ring.variable(v)),
  );
}

const gens = unary((value, session) => {
  if (value.kind === 'Groebner basis') return value.of;
  if (value.kind === 'ideal') return rowMatrix(session, value.ring, value.generators);
  const variables = value.kind === 'ring' && listedParts(value);
  return variables || matrixValue(generatorMap(asModule(value).module()));
});

export const idealFunctions = {
  ideal: { arity: [1, Infinity], run: idealOfArguments },
  monomialIdeal: { arity: [1, Infinity], run: monomialIdeal },
  minors: binary((size, value, session) => {
    const [k, { matrix }] = [asSmallInteger(size, 'the size of the minors', 0), asMatrix(value).map];
    checkMinors(session, k, matrix);
    return idealValue(minors(k, matrix));
  }),
  pfaffians: binary(pfaffianIdeal),
  vars: { arity: [1, Infinity], run: vars },
  gens,
  generators: gens,
  trim: unary((value) => {
    if (value.kind === 'ring') return value;
    if (value.kind === 'ideal') return idealValue(trimIdeal(value));
    const { kind, module } = asModule(value);
    return moduleValue(kind, trim(module()));
  }),
} satisfies Record<string, Builtin>;
