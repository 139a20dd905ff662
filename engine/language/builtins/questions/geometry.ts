import { hilbertPolynomial } from '../../../module/invariants/hilbert-function.ts';
import { isLocallyFree, isSmooth } from '../../../module/invariants/locally-free.ts';
import { chernClasses } from '../../../module/sheaf/cohomology.ts';
import { isSmoothFan } from '../../../module/toric/faces.ts';
import { isStandardGraded } from '../../../ring/ring.ts';
import { Refusal } from '../../../support/errors.ts';
import { range } from '../../../support/lists.ts';
import { booleanValue, listValue } from '../../evaluator/core-values.ts';
import { asSmallInteger, mismatch } from '../../evaluator/expect.ts';
import { blocksOf, measuredGraded, numeratorOf } from '../../evaluator/measures.ts';
import type { Session } from '../../evaluator/session.ts';
import { integerValue, isToric, type Value } from '../../evaluator/values.ts';
import { unary, type Builtin, type Call } from '../builtin.ts';
import { cohomologyDimensions, dimensionOfVariety, hodgeNumbers, requireStandardGrading } from './cohomology.ts';

const alternatingSum = (values: readonly bigint[]): bigint => values.reduceRight((sum, value) => value - sum, 0n);

/** The Euler characteristics of the sheaf, of its general hyperplane section, and so on down to points. */
function eulersOf(session: Session, value: Value, name: string): bigint[] {
  const module = measuredGraded(session, value, name);
  requireStandardGrading(module.ring, name);
  // A hyperplane section takes the Hilbert polynomial of each P^i to that of P^(i-1).
  const coefficients = hilbertPolynomial(numeratorOf(module), module.ring.names.length);
  return coefficients.map((_, i) => coefficients.slice(i).reduce((a, b) => a + b));
}

function generaOf(session: Session, value: Value, name: string): bigint[] {
  const eulers = eulersOf(session, value, name);
  return eulers.map((euler, i) => ((eulers.length - i) % 2 === 0 ? 1n - euler : euler - 1n));
}

/** Of a variety it is the alternating sum of the Hodge numbers, as in Macaulay2. */
function euler(value: Value, session: Session): bigint {
  if (value.kind === 'variety') {
    const indices = range(0, dimensionOfVariety(value.ring) + 1);
    return alternatingSum(indices.map((p) => alternatingSum(hodgeNumbers(session, value, p, indices))));
  }
  if (value.kind !== 'sheaf' || isStandardGraded(value.ring)) return eulersOf(session, value, 'euler')[0] ?? 0n;
  return alternatingSum(cohomologyDimensions(range(0, value.ring.names.length), value));
}

function genus(value: Value, session: Session): Value {
  const [first] = generaOf(session, value, 'genus');
  if (first === undefined) throw new Refusal('The sheaf is zero, so it has no genus.');
  return integerValue(first);
}

/** `chern(i, F)`, or `chern F` for the list from c_0 on. */
function chern(_: Call, values: readonly Value[]): Value {
  const [sheaf, index] = values.toReversed();
  if (sheaf.kind !== 'sheaf') throw mismatch('a sheaf', sheaf);
  if (!isStandardGraded(sheaf.ring) || sheaf.ring.ideal.length > 0)
    throw new Refusal('Chern classes are computed on a projective space only.');
  const classes = chernClasses(numeratorOf(sheaf), sheaf.ring.names.length);
  if (!index) return listValue(classes.map(integerValue));
  return integerValue(classes[asSmallInteger(index, 'the number of a Chern class', 0)] ?? 0n);
}

function isSmoothVariety(value: Value): boolean {
  if (isToric(value)) return isSmoothFan(value.ring.fan);
  if (value.kind !== 'variety') throw mismatch('a variety such as X = Proj R', value);
  requireStandardGrading(value.ring, 'Unless the variety is toric, isSmooth');
  const answer = isSmooth(value.ring);
  if (answer !== undefined) return answer;
  throw new Refusal('isSmooth needs components of one dimension, and no embedded ones. Ask about each by itself.');
}

export const geometryFunctions = {
  euler: unary((value, session) => integerValue(euler(value, session))),
  eulers: unary((value, session) => listValue(eulersOf(session, value, 'eulers').map(integerValue))),
  genus: unary(genus),
  genera: unary((value, session) => listValue(generaOf(session, value, 'genera').map(integerValue))),
  chern: { arity: [1, 2], run: chern },
  isLocallyFree: unary((value) => {
    if (value.kind !== 'sheaf') throw mismatch('a sheaf', value);
    requireStandardGrading(value.ring, 'isLocallyFree');
    return booleanValue([...blocksOf(value)].every(isLocallyFree));
  }),
  isSmooth: unary((value) => booleanValue(isSmoothVariety(value))),
} satisfies Record<string, Builtin>;
