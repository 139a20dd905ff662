import type { Scalar } from '../../field/field.ts';
import { fraction, rationals } from '../../field/rationals.ts';
import { rank } from '../../linalg/echelon.ts';
import { basisOfTerms } from '../../module/constructions/basis.ts';
import { homWithMaps } from '../../module/constructions/hom.ts';
import { inAmbient } from '../../module/subquotient-maps.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { DegreeMap } from '../../ring/degree-map.ts';
import { compareDegrees, type Degree } from '../../ring/grading.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import type { Ring } from '../../ring/ring.ts';
import { supportOf } from '../../ring/substitute.ts';
import { Refusal } from '../../support/errors.ts';
import { getOrCreate } from '../../support/lists.ts';
import { listValue } from '../evaluator/core-values.ts';
import { asDegree, asRingOrIntegers, asSmallInteger, asVariables, flag, requireField } from '../evaluator/expect.ts';
import { mapInto, mapValue, targetOf } from '../evaluator/maps.ts';
import { checkShape } from '../evaluator/matrix-arithmetic.ts';
import { measured, measuredGraded, sizeOfValue } from '../evaluator/measures.ts';
import {
  asModule,
  asModules,
  checkGenerators,
  generatorCount,
  isFree,
  moduleValue,
  presented,
} from '../evaluator/modules.ts';
import type { Session } from '../evaluator/session.ts';
import { noteUsualOrder } from '../evaluator/term-order.ts';
import {
  elementValue,
  integerRing,
  isField,
  isModule,
  type MatrixValue,
  type ModuleValue,
  type Value,
} from '../evaluator/values.ts';
import { vectorValue } from '../evaluator/vectors.ts';
import type { Builtin, Call } from './builtin.ts';

/** The terms of the wanted degrees, as columns on the generators of a module. */
function termsWithin(
  session: Session,
  module: ModuleValue,
  weight: number,
  wants: (degree: Degree) => boolean,
): PolyMatrix {
  const check = (count: number): void => session.check('terms', count, 'The number of monomials to look through');
  const terms = basisOfTerms(presented(module), { weight, wants, check });
  checkGenerators(session, terms.columnCount, 'this basis');
  return terms;
}

function termsOfDegree(session: Session, module: ModuleValue, degree: Degree): PolyMatrix {
  return termsWithin(session, module, module.ring.weightOf(degree), (own) => compareDegrees(own, degree) === 0);
}

function asBound(session: Session, value: Value, ring: Ring): number {
  if (value.kind === 'infinity') return value.sign * Infinity;
  if (ring.heft.length > 1) throw new Refusal('A range of degrees needs a grading by one number.');
  return asDegree(session.limits, value, ring)[0];
}

/** `basis M`, `basis(d, M)` or `basis(lo, hi, M)`. An ideal stands for itself. */
function wholeBasis(session: Session, values: readonly Value[]): MatrixValue {
  const given = values[values.length - 1];
  if (given.kind === 'sheaf') throw new Refusal('A basis is taken of a module. Write basis(d, module F).');
  const module = measured(session, asModule(given));
  const { ring } = module;
  if (values.length === 2)
    return mapInto(module, termsOfDegree(session, module, asDegree(session.limits, values[0], ring)));
  if (ring.base) throw new Refusal('Over a tower of rings, basis needs a whole degree, as in basis({1, 0}, R).');
  const [least, most] =
    values.length === 3 ? values.slice(0, 2).map((end) => asBound(session, end, ring)) : [-Infinity, Infinity];
  const weight = values.length === 3 ? Math.max(least * ring.heft[0], most * ring.heft[0]) : Infinity;
  if (weight === Infinity && sizeOfValue(module).dimension > 0) {
    throw new Refusal('This has infinite dimension over the field. Name a degree, as in basis(2, M).');
  }
  return mapInto(
    module,
    termsWithin(session, module, weight, ([degree]) => least <= degree && degree <= most),
  );
}

/** With `Variables`, only the terms in those. */
function basis({ session, options }: Call, values: readonly Value[]): Value {
  const whole = wholeBasis(session, values);
  const { ring, map } = whole;
  noteUsualOrder(session, ring);
  const listed = options.get('Variables')?.value();
  if (!listed) return whole;
  const allowed = asVariables(session.limits, ring, listed);
  const columns = map.matrix.columns.filter(({ entries }) =>
    supportOf(ring, entries).every((v) => allowed.includes(v)),
  );
  return mapInto(targetOf(whole), new PolyMatrix(ring, map.matrix.rowCount, columns));
}

/** As in Macaulay2, a rational number is a ratio of two of 1 to `height`, and an integer is below it. */
function randomScalar({ session, options }: Call, ring: Ring): Scalar {
  const { random } = session;
  const given = options.get('Height')?.value();
  const height = given ? asSmallInteger(given, 'Height', 1) : 10;
  if (ring === integerRing) return BigInt(random.below(height));
  if (ring.field !== rationals) return ring.field.random(random);
  return fraction(BigInt(1 + random.below(height)), BigInt(1 + random.below(height)));
}

function randomCombination(call: Call, columns: PolyMatrix): PolyMatrix {
  const { ring, columnCount } = columns;
  return multiply(
    columns,
    PolyMatrix.build(ring, columnCount, 1, () => ring.constant(randomScalar(call, ring))),
  );
}

/** A map of degree 0. From a free module it is any choice of elements, and otherwise an element of Hom. */
function randomMap(call: Call, values: readonly Value[]): MatrixValue {
  const { session } = call;
  const [target, source] = asModules(values);
  const { ring } = target;
  checkShape(session, generatorCount(target), generatorCount(source));
  if (isFree(presented(source))) {
    const known = new DegreeMap<PolyMatrix>();
    const columns = presented(source).degrees.flatMap(
      (degree) =>
        randomCombination(
          call,
          getOrCreate(known, degree, () => termsOfDegree(session, target, degree)),
        ).columns,
    );
    return mapValue(target, source, new PolyMatrix(ring, generatorCount(target), columns));
  }
  const [N, M] = [target, source].map((end) => presented(measuredGraded(session, end, 'A random map')));
  const hom = homWithMaps(M, N);
  const element = randomCombination(call, termsOfDegree(session, moduleValue('module', hom.module), ring.zeroDegree));
  return mapValue(target, source, hom.asMatrix(inAmbient(hom.module, element).columns[0]));
}

/** Even over ZZ/2 more than a quarter of all matrices of scalars have maximal rank. */
function ofMaximalRank(call: Call, values: readonly Value[]): Value {
  const [target, source] = asModules(values).map(presented);
  requireField(target.ring);
  if (!isFree(target) || !isFree(source) || new Set([...target.degrees, ...source.degrees].map(String)).size > 1) {
    throw new Refusal('MaximalRank needs free modules whose generators all have one degree.');
  }
  for (;;) {
    call.session.step();
    const found = randomMap(call, values);
    if (rank(constantPart(found.map.matrix)) === Math.min(target.degrees.length, source.degrees.length)) return found;
  }
}

function random(call: Call, values: readonly Value[]): Value {
  const { session } = call;
  const [first, second] = values;
  if (!second) {
    const ring = asRingOrIntegers(first);
    if (!isField(ring)) throw new Refusal('A random polynomial needs its degree, as in random(2, R).');
    return elementValue(ring, ring.constant(randomScalar(call, ring)));
  }
  if (isModule(first))
    return flag(call.options, 'MaximalRank', false) ? ofMaximalRank(call, values) : randomMap(call, values);
  if (second.kind === 'ideal' && first.kind === 'list' && second.ring.heft.length === 1 && first.items.length > 1) {
    return listValue(first.items.map((degree) => random(call, [degree, second])));
  }
  const module = asModule(second);
  const column = randomCombination(call, termsOfDegree(session, module, asDegree(session.limits, first, module.ring)));
  return isModule(second)
    ? vectorValue(module, column)
    : elementValue(module.ring, inAmbient(module.module(), column).get(0, 0));
}

export const basisFunctions = {
  basis: { arity: [1, 3], options: ['Variables'], run: basis },
  random: { arity: [1, 2], options: ['Height', 'MaximalRank'], run: random },
} satisfies Record<string, Builtin>;
