import { renameGenerators } from '../../field/extension.ts';
import type { Field } from '../../field/field.ts';
import type { Degree } from '../../ring/grading.ts';
import { freeRing, polynomialRing, type Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import type { OptionValue } from '../evaluator/core-values.ts';
import { asItems, asRing, asSmallInteger, asVector, flag, flattened, mismatch } from '../evaluator/expect.ts';
import { quotientOf } from '../evaluator/quotient-rings.ts';
import { indexedName, nameOf } from '../evaluator/ranges.ts';
import { renaming } from '../evaluator/renaming.ts';
import type { Session } from '../evaluator/session.ts';
import { recordOrder } from '../evaluator/term-order.ts';
import { isCollection, ownVariableCount, type Value } from '../evaluator/values.ts';
import { splitOptions } from './builtin.ts';
import { asExtension } from './fields.ts';
import { skewVariables } from './skew.ts';

/** No result depends on the term order, so those options are passed over. */
const ringOptions = [
  'Degrees',
  'DegreeRank',
  'SkewCommutative',
  'Variables',
  'VariableBaseName',
  'MonomialOrder',
  'MonomialSize',
  'Heft',
  'Weights',
  'Join',
];

/** These would make another kind of ring, unless they have their usual values. */
const usualOptions = ['WeylAlgebra', 'Inverses', 'Local', 'Constants'];

/** `base[x, y, Degrees => ..]`. */
export function declareRing(session: Session, base: Value, items: readonly Value[]): Value {
  if (base.kind === 'function') {
    throw new Refusal(`Put the ring in brackets, as in ${base.name}(QQ[x,y]). A list is written in braces: {x, y}.`);
  }
  if (base.kind !== 'ring') throw mismatch('a field before the variables', base);
  const all = flattened(session.limits, items).filter((item) => !isUsual(item));
  const { values, options } = splitOptions(all, 'a ring', ringOptions);
  const field = asFieldIfAny(session, base.ring);
  const count = options.get('Variables');
  const length = count ? asSmallInteger(count.value(), 'the number of variables', 0) : values.length;
  session.check('variables', length, 'The number of variables');
  const given = options.get('VariableBaseName')?.declared();
  const stem = given?.kind === 'string' ? given.text : given ? nameOf(given) : 'p';
  const own = count && values.length === 0 ? range(0, length).map((v) => indexedName(stem, [v])) : values.map(nameOf);
  const names = field ? own : [...own, ...base.ring.names];
  const repeat = names.find((name, index) => names.indexOf(name) < index);
  if (repeat) throw new Refusal(`The variable ${repeat} is listed twice. Give each variable a name of its own.`);
  const degrees = degreesOf(session, options, own.length);
  const isJoined = options.get('Join')?.value().kind === 'nothing' || flag(options, 'Join', true);
  const skew = skewVariables(session, options.get('SkewCommutative'), own);
  const ring = field
    ? ringOver(session, field, names, degrees, skew)
    : towerOver(session, base.ring, names, degrees, isJoined, skew);
  recordOrder(ring, options);
  session.use(ring);
  return { kind: 'ring', ring };
}

function isUsual(item: Value): boolean {
  if (item.kind !== 'option' || ![...usualOptions, 'Global'].includes(item.name)) return false;
  const value = item.value();
  if (isCollection(value)) return value.items.length === 0;
  return value.kind === 'nothing' || (value.kind === 'boolean' && value.value !== usualOptions.includes(item.name));
}

/** The field that a ring of coefficients is given as, if it is. */
function asFieldIfAny(session: Session, ring: Ring): Field | undefined {
  try {
    return asExtension(session, ring);
  } catch (error) {
    if (error instanceof Refusal && ring.names.length > 0) return undefined;
    throw error;
  }
}

/** The ring on the new variables and then those of the base. As in Macaulay2, their degrees stand side by side, unless `Join => false`. */
function towerOver(
  session: Session,
  base: Ring,
  names: readonly string[],
  own: readonly Degree[],
  isJoined: boolean,
  skew: readonly number[],
): Ring {
  if (own.length === 0) return base;
  if (!isJoined) {
    if (own[0].length !== base.heft.length)
      throw new Refusal('With Join => false, the new degrees must be as long as those of the coefficients.');
    return towerWithDegrees(session, base, names, [...own, ...base.degrees], skew);
  }
  const degrees = [
    ...own.map((degree) => [...degree, ...base.zeroDegree]),
    ...base.degrees.map((degree) => [...own[0].map(() => 0), ...degree]),
  ];
  return towerWithDegrees(session, base, names, degrees, skew);
}

export function towerWithDegrees(
  session: Session,
  base: Ring,
  names: readonly string[],
  degrees: readonly Degree[],
  skew: readonly number[] = [],
): Ring {
  session.check('variables', names.length, 'The number of variables');
  const below = base.monomials.skew.map((v) => v + names.length - base.names.length);
  const flat = ringOver(session, base.field, names, degrees, [...skew, ...below]);
  const ring = session.known(freeRing(flat.field, { ...flat, base }));
  const generators = base.equations.map(renaming(base, ring, range(ownVariableCount(ring), names.length)));
  return generators.length === 0 ? ring : asRing(quotientOf(session, { ring, generators }));
}

/** The polynomial ring or the exterior algebra. Its variables win over the generators of the field, which are renamed. */
export function ringOver(
  session: Session,
  given: Field,
  names: readonly string[],
  degrees?: readonly Degree[],
  skew?: readonly number[],
): Ring {
  const field = withoutClashes(session, given, names);
  return session.known(freeRing(field, session.firstOnVariables(polynomialRing(field, names, degrees, skew))));
}

export function withoutClashes(session: Session, field: Field, names: readonly string[]): Field {
  const renamed = renameGenerators(field, names);
  field.generators.forEach(({ name }, index) => {
    const now = renamed.generators[index].name;
    if (now !== name)
      session.notes.add(`${name} is a variable of the ring, so the generator of the field is called ${now}.`);
  });
  return renamed;
}

/** A ring that is said to have no grading gets the standard one. */
export function degreesOf(session: Session, options: ReadonlyMap<string, OptionValue>, count: number): Degree[] {
  const [listed, rankGiven] = [options.get('Degrees')?.value(), options.get('DegreeRank')?.value()];
  const degrees = listed && asItems(session.limits, listed, 'Degrees');
  if (degrees && degrees.length !== count) {
    throw new Refusal(`Degrees needs one degree for each of the ${count} variables, got ${degrees.length}.`);
  }
  const vectors = degrees?.map((degree) => asVector(session.limits, degree));
  const rank = rankGiven ? asSmallInteger(rankGiven, 'DegreeRank', 0) : (vectors?.[0]?.length ?? 1);
  if (rank === 0 && (vectors ?? []).every((degree) => degree.length === 0)) return range(0, count).map(() => [1]);
  session.check('variables', rank, 'The rank of the grading');
  if (vectors?.some((degree) => degree.length !== rank)) {
    throw new Refusal(`All degrees must have the same length${rankGiven ? `, the DegreeRank ${rank}` : ''}.`);
  }
  // As in Macaulay2, the variables beyond the rank share the last unit vector.
  return vectors ?? range(0, count).map((v) => range(0, rank).map((axis) => Number(axis === Math.min(v, rank - 1))));
}
