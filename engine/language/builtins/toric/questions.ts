import { matrixMap } from '../../../module/homomorphism.ts';
import { freeModule } from '../../../module/presentation.ts';
import { isAmpleDivisor, isProjectiveFan, picardRank } from '../../../module/toric/divisors.ts';
import { dimensionOfFan, facesOf, isSimplicialFan } from '../../../module/toric/faces.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import type { Fan } from '../../../ring/ring.ts';
import { Refusal } from '../../../support/errors.ts';
import { range } from '../../../support/lists.ts';
import { tableValue } from '../../core/tables.ts';
import { booleanValue, listValue } from '../../evaluator/core-values.ts';
import { asSmallInteger } from '../../evaluator/expect.ts';
import { moduleValue } from '../../evaluator/modules.ts';
import { integerRing, integerValue, matrixValue, type Value } from '../../evaluator/values.ts';
import { unary, type Builtin, type Call } from '../builtin.ts';
import { asToric } from './varieties.ts';

export const listsValue = (lists: Fan['rays']): Value =>
  listValue(lists.map((list) => listValue(list.map(integerValue))));
const ofFan = (answer: (fan: Fan) => Value): Builtin => unary((value) => answer(asToric(value).fan));
const property = (holds: (fan: Fan) => boolean): Builtin => ofFan((fan) => booleanValue(holds(fan)));

function freeGroup(rank: number): Value {
  const degrees = range(0, rank).map(() => integerRing.zeroDegree);
  return moduleValue('module', freeModule(integerRing, degrees));
}

function orbits(_: Call, [variety, dimension]: readonly Value[]): Value {
  const faces = facesOf(asToric(variety).fan).map(listsValue);
  if (!dimension) {
    return tableValue(
      'HashTable',
      faces.map((cones, i) => [integerValue(i), cones]),
    );
  }
  const i = asSmallInteger(dimension, 'the dimension of the orbits', 0);
  if (i >= faces.length) throw new Refusal(`This variety has dimension ${faces.length - 1}, and no larger orbits.`);
  return faces[i];
}

export const toricQuestions = {
  rays: ofFan(({ rays }) => listsValue(rays)),
  orbits: { arity: [1, 2], run: orbits },
  isSimplicial: property(isSimplicialFan),
  // No other fan is accepted.
  isComplete: property(() => true),
  isDegenerate: property(() => false),
  isProjective: property(isProjectiveFan),
  isFano: property((fan) =>
    isAmpleDivisor(
      fan,
      fan.rays.map(() => 1),
    ),
  ),
  classGroup: ofFan((fan) => freeGroup(fan.rays.length - dimensionOfFan(fan))),
  picardGroup: ofFan((fan) => freeGroup(picardRank(fan))),
  fromWDivToCl: unary((value) => {
    const { degrees } = asToric(value);
    const classes = PolyMatrix.build(integerRing, degrees[0].length, degrees.length, (k, j) =>
      integerRing.constant(BigInt(degrees[j][k])),
    );
    return matrixValue(matrixMap(classes));
  }),
} satisfies Record<string, Builtin>;
