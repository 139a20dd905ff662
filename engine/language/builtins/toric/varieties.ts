import { rationals } from '../../../field/rationals.ts';
import type { Field } from '../../../field/field.ts';
import { asCoxRing, checkRayClasses, checkFanSize } from '../../../module/toric/fan.ts';
import {
  blownUpFan,
  gradedFan,
  hirzebruchFan,
  kleinschmidtFan,
  productFan,
  weightedFan,
  type GradedFan,
} from '../../../module/toric/varieties.ts';
import type { Fan, Ring } from '../../../ring/ring.ts';
import { isValidName } from '../../../subject/rings.ts';
import { Refusal } from '../../../support/errors.ts';
import { range } from '../../../support/lists.ts';
import { asField, asItems, asMatrix, asSmallInteger, mismatch } from '../../evaluator/expect.ts';
import { indexedName, nameOf } from '../../evaluator/ranges.ts';
import type { Session } from '../../evaluator/session.ts';
import { elementValue, isToric, type Value } from '../../evaluator/values.ts';
import type { Builtin, Call } from '../builtin.ts';
import { ringOver } from '../declaration.ts';

interface Toric extends GradedFan {
  readonly ring: Ring;
}

export function asToric(value: Value): Toric {
  if (!isToric(value)) throw mismatch('a toric variety such as hirzebruchSurface 1', value);
  return { ring: value.ring, fan: value.ring.fan, degrees: value.ring.degrees };
}

/** A list of integers, each of which is `what`. */
export function asIntegers(session: Session, value: Value, what: string, least?: number): number[] {
  return asItems(session.limits, value, what).map((item) => asSmallInteger(item, `an entry of ${what}`, least));
}

function varietyOver(session: Session, field: Field, stem: string, { fan, degrees }: GradedFan): Value {
  session.check('variables', degrees.length, 'The number of rays');
  const names = degrees.map((_, j) => indexedName(stem, [j]));
  return { kind: 'variety', ring: session.known(asCoxRing(ringOver(session, field, names, degrees), fan)) };
}

/** With the classes that the option WeilToClass gives, if it is there. */
function withClasses({ options }: Call, graded: GradedFan): GradedFan {
  const given = options.get('WeilToClass')?.value();
  if (!given || given.kind === 'nothing') return graded;
  const { ring, map } = asMatrix(given);
  const { rowCount, columnCount } = map.matrix;
  const entry = (k: number, j: number): number => asSmallInteger(elementValue(ring, map.matrix.get(k, j)), 'a degree');
  const degrees = range(0, columnCount).map((j) => range(0, rowCount).map((k) => entry(k, j)));
  checkRayClasses(graded.fan, degrees);
  return { ...graded, degrees };
}

/** A function that makes a variety from a fan. As in Macaulay2, the field is QQ unless another is named. */
function fromFan(count: number, make: (call: Call, values: readonly Value[]) => GradedFan): Builtin {
  const run = (call: Call, values: readonly Value[]): Value => {
    const [field, variable] = ['CoefficientRing', 'Variable'].map((name) => call.options.get(name));
    const given = variable?.declared();
    const stem = given?.kind === 'string' ? given.text : given ? nameOf(given) : 'x';
    if (stem.includes('_') || !isValidName(stem))
      throw new Refusal('The variables of a Cox ring need a name with no subscript, as in Variable => y.');
    const graded = withClasses(call, make(call, values));
    return varietyOver(call.session, field ? asField(field.value()) : rationals, stem, graded);
  };
  return { arity: [count, count], options: ['CoefficientRing', 'Variable', 'WeilToClass'], run };
}

const ofRaysAndCones = fromFan(2, ({ session }, [rays, cones]) => {
  const lists = (value: Value, all: string, each: string): Fan['rays'] =>
    asItems(session.limits, value, all).map((item) => asIntegers(session, item, each));
  const given = lists(rays, 'the rays', 'a ray');
  session.check('variables', given.length, 'The number of rays');
  return gradedFan(given, lists(cones, 'the maximal cones', 'a cone'));
});

function normalToricVariety(call: Call, values: readonly Value[]): Value {
  if (values.length === 2) return ofRaysAndCones.run(call, values);
  const [value] = values;
  if ((value.kind === 'ring' || value.kind === 'divisor') && value.ring.fan && value.ring.ideal.length === 0)
    return { kind: 'variety', ring: value.ring };
  throw mismatch('the rays and the maximal cones of a fan, or the Cox ring of a toric variety', value);
}

export function productOfVarieties(session: Session, values: readonly Value[]): Value {
  const factors = values.map(asToric);
  const { field } = factors[0].ring;
  if (factors.some(({ ring }) => ring.field.definition !== field.definition))
    session.notes.add(`As in Macaulay2, a product lies over the field of its first factor, here ${field.name}.`);
  return factors.length === 1
    ? values[0]
    : varietyOver(session, field, 'x', (factors as GradedFan[]).reduce(productFan));
}

function toricBlowup(call: Call, [centre, variety, vector]: readonly Value[]): Value {
  const { session } = call;
  const { ring, fan } = asToric(variety);
  const ray = vector && asIntegers(session, vector, 'the new ray');
  const graded = withClasses(call, blownUpFan(fan, asIntegers(session, centre, 'the cone to blow up'), ray));
  return varietyOver(session, ring.field, ring.names[0].split('_')[0], graded);
}

export const toricConstructions = {
  normalToricVariety: { ...ofRaysAndCones, arity: [1, 2], run: normalToricVariety },
  toricProjectiveSpace: fromFan(1, (_, [value]) => {
    const d = asSmallInteger(value, 'the dimension', 1);
    checkFanSize(d, d + 1);
    return weightedFan(range(0, d + 1).map(() => 1));
  }),
  weightedProjectiveSpace: fromFan(1, ({ session }, [list]) =>
    weightedFan(asIntegers(session, list, 'the weights', 1)),
  ),
  hirzebruchSurface: fromFan(1, (_, [a]) => hirzebruchFan(asSmallInteger(a, 'the twist'))),
  kleinschmidt: fromFan(2, ({ session }, [d, twists]) =>
    kleinschmidtFan(asSmallInteger(d, 'the dimension', 2), asIntegers(session, twists, 'the twists')),
  ),
  cartesianProduct: { arity: [1, Infinity], run: ({ session }, values) => productOfVarieties(session, values) },
  toricBlowup: { arity: [2, 3], options: ['WeilToClass'], run: toricBlowup },
} satisfies Record<string, Builtin>;
