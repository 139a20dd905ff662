import { renameGenerators } from '../../field/extension.ts';
import type { Field } from '../../field/field.ts';
import type { Degree } from '../../ring/grading.ts';
import { polynomialRing, Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { asItems, asSmallInteger, asVector, flattened, mismatch } from '../evaluator/expect.ts';
import { indexedName, nameOf } from '../evaluator/ranges.ts';
import type { Session } from '../evaluator/session.ts';
import type { OptionValue } from '../evaluator/core-values.ts';
import type { Value } from '../evaluator/values.ts';
import { splitOptions } from './builtin.ts';
import { asExtension } from './fields.ts';

/** No result depends on the term order, so those options are passed over. */
const ringOptions = ['Degrees', 'DegreeRank', 'Variables', 'MonomialOrder', 'MonomialSize', 'Heft', 'Weights'];

/** `base[x, y, Degrees => ..]`. */
export function declareRing(session: Session, base: Value, items: readonly Value[]): Value {
  if (base.kind === 'function') {
    throw new Refusal(`Put the ring in brackets, as in ${base.name}(QQ[x,y]). A list is written in braces: {x, y}.`);
  }
  if (base.kind !== 'ring') throw mismatch('a field before the variables', base);
  const field = asExtension(session, base.ring);
  const { values, options } = splitOptions(flattened(session.limits, items), 'a ring', ringOptions);
  const count = options.get('Variables');
  const length = count ? asSmallInteger(count.value(), 'the number of variables', 0) : values.length;
  session.check('variables', length, 'The number of variables');
  const names = count && values.length === 0 ? range(0, length).map((v) => indexedName('p', [v])) : values.map(nameOf);
  const repeat = names.find((name, index) => names.indexOf(name) < index);
  if (repeat) throw new Refusal(`The variable ${repeat} is listed twice. Give each variable a name of its own.`);
  const ring = ringOver(session, field, names, degreesOf(session, options, names.length));
  session.use(ring);
  return { kind: 'ring', ring };
}

/** The polynomial ring. Its variables win over the generators of the field, which are renamed. */
export function ringOver(session: Session, given: Field, names: readonly string[], degrees?: readonly Degree[]): Ring {
  const field = withoutClashes(session, given, names);
  return session.known(new Ring(field, session.firstOnVariables(polynomialRing(field, names, degrees)), []));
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

function degreesOf(session: Session, options: ReadonlyMap<string, OptionValue>, count: number): Degree[] | undefined {
  const [listed, rankGiven] = [options.get('Degrees')?.value(), options.get('DegreeRank')?.value()];
  const degrees = listed && asItems(session.limits, listed, 'Degrees');
  if (degrees && degrees.length !== count) {
    throw new Refusal(`Degrees needs one degree for each of the ${count} variables, got ${degrees.length}.`);
  }
  const vectors = degrees?.map((degree) => asVector(session.limits, degree));
  const rank = rankGiven ? asSmallInteger(rankGiven, 'DegreeRank', 1) : (vectors?.[0]?.length ?? 1);
  session.check('variables', rank, 'The rank of the grading');
  if (rank === 0 || vectors?.some((degree) => degree.length !== rank)) {
    throw new Refusal(
      `All degrees must have the same length${rankGiven ? `, the DegreeRank ${rank}` : ', of at least 1'}.`,
    );
  }
  // As in Macaulay2, the variables beyond the rank share the last unit vector.
  return vectors ?? range(0, count).map((v) => range(0, rank).map((axis) => Number(axis === Math.min(v, rank - 1))));
}
