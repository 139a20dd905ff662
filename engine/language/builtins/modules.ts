import { dual } from '../../module/constructions/hom.ts';
import {
  exteriorPower,
  exteriorPowerOfMap,
  symmetricPower,
  symmetricPowerOfMap,
} from '../../module/constructions/powers.ts';
import { tensor } from '../../module/constructions/tensor.ts';
import { isHomogeneousMap, matrixMap, requireSameModule } from '../../module/homomorphism.ts';
import { minimiseAtOrigin, trimAtOrigin } from '../../module/local/minimise.ts';
import { pruneWithMaps } from '../../module/minimal/prune.ts';
import { freeModule, isHomogeneous, type Presentation } from '../../module/presentation.ts';
import { comodule, presentationMap, subquotient, sumOfModules, syz, twist } from '../../module/subquotient.ts';
import { scaleDegree } from '../../ring/grading.ts';
import { Refusal } from '../../support/errors.ts';
import { sumOf } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';
import { bySquaring } from '../evaluator/arithmetic.ts';
import { chainedSumValue, directComponents, directSumValue } from '../evaluator/components.ts';
import { listValue } from '../evaluator/core-values.ts';
import { asDegree, asIdeal, asItems, asMatrix, asSmallInteger, flattened } from '../evaluator/expect.ts';
import { imageValue, kernelValue, mapValue, pruningMaps } from '../evaluator/maps.ts';
import { checkShape, joinMatrices, rowMatrix } from '../evaluator/matrix-arithmetic.ts';
import {
  asModule,
  asModules,
  checkGenerators,
  cokernelValue,
  generatorCount,
  gradedMap,
  moduleValue,
  presented,
  rankOne,
  withSections,
} from '../evaluator/modules.ts';
import { commonRing, mapIn } from '../evaluator/promotion.ts';
import { equationsOf } from '../evaluator/quotient-rings.ts';
import type { Session } from '../evaluator/session.ts';
import {
  idealValue,
  integerValue,
  isCollection,
  matrixValue,
  type MatrixValue,
  type ModuleValue,
  type Value,
} from '../evaluator/values.ts';
import { binary, unary, type Builtin, type Call } from './builtin.ts';
import { checkMinors } from './ideals.ts';
import { kernelOfRingMap } from './ring-maps.ts';
import { prunedRing } from './rings.ts';
import { noteKoszulSigns } from './skew.ts';
import { truncated } from './truncation.ts';

/** The larger of the numbers of generators and of the relations that are at hand. */
function extent(value: ModuleValue): number {
  return Math.max(generatorCount(value), value.module().ambient.relations.columnCount);
}

/** `M^n`, and `R^{degrees}`, whose generators have the opposite degrees. */
export function modulePower(session: Session, base: ModuleValue, raised: Value): Value {
  const { kind, ring } = base;
  const listed = isCollection(raised) ? asItems(session.limits, raised, 'the degrees') : undefined;
  const count = listed?.length ?? asSmallInteger(raised, 'the rank', 0);
  checkGenerators(session, count * Math.max(1, extent(base)), 'this module');
  const twists = listed?.map((item) => asDegree(session.limits, item, ring)) ?? new Array(count).fill(ring.zeroDegree);
  const module = base.module();
  if (base.label.kind === 'ring') {
    const free = freeModule(
      ring,
      twists.map((degree) => scaleDegree(degree, -1)),
    );
    return moduleValue(kind, free, count === 1 && !listed ? base.label : undefined);
  }
  return moduleValue(
    kind,
    sumOfModules(
      ring,
      twists.map((degree) => twist(module, degree)),
    ),
  );
}

export function sumOfModuleValues(session: Session, values: readonly Value[], sum = chainedSumValue): Value {
  const modules = asModules(values);
  checkGenerators(session, sumOf(modules, extent), 'this sum');
  return sum(modules);
}

export function checkPair(session: Session, first: Presentation, second: Presentation, what: string): void {
  const [m, n] = [first.degrees.length, second.degrees.length];
  checkGenerators(session, Math.max(m * n, m * second.relations.columnCount + n * first.relations.columnCount), what);
}

function checkedTensor(session: Session, first: Presentation, second: Presentation): Presentation {
  checkPair(session, first, second, 'this tensor product');
  noteKoszulSigns(session, 'a tensor product', [first, second]);
  return tensor(first, second);
}

export function tensorModules(session: Session, left: Value, right: Value): Value {
  const [first, second] = asModules([left, right]);
  return moduleValue(first.kind, checkedTensor(session, presented(first), presented(second)));
}

export function tensorPower(session: Session, base: ModuleValue, raised: Value): Value {
  const n = asSmallInteger(raised, 'the tensor power');
  if (n < 0) return tensorPower(session, moduleValue(base.kind, dual(presented(base))), integerValue(-n));
  session.check('exponent', n, 'The exponent');
  const power = n === 0 ? rankOne(base.ring) : bySquaring(presented(base), n, (a, b) => checkedTensor(session, a, b));
  return moduleValue(base.kind, power);
}

function powerFunction(
  count: (n: number, k: number) => number,
  ofModule: typeof exteriorPower,
  ofMap: typeof exteriorPowerOfMap,
): (degree: Value, value: Value, session: Session) => Value {
  return (degree, value, session) => {
    const k = asSmallInteger(degree, 'the power', 0);
    session.check('exponent', k, 'The power');
    if (value.kind === 'matrix') {
      const { matrix } = value.map;
      checkShape(session, count(matrix.rowCount, k), count(matrix.columnCount, k));
      checkMinors(session, k, matrix);
      return matrixValue(ofMap(k, value.map));
    }
    const base = asModule(value);
    const module = presented(base);
    const n = module.degrees.length;
    checkGenerators(session, Math.max(count(n, k), count(n, k - 1) * module.relations.columnCount), 'this power');
    return moduleValue(base.kind, ofModule(k, module));
  };
}

export const exteriorPowerOf = powerFunction(binomial, exteriorPower, exteriorPowerOfMap);

/** A polynomial stands for a 1 by 1 matrix. */
function asMap(session: Session, value: Value): MatrixValue {
  return value.kind === 'polynomial' ? rowMatrix(session, value.ring, [value.value]) : asMatrix(value);
}

/** `subquotient(A, B)`. The free module around it may come first, and `null` stands for no matrix. */
function subquotientOf({ session }: Call, values: readonly Value[]): Value {
  const [generators, relations] = values.slice(-2);
  if (generators.kind === 'nothing') return cokernelValue(session, asMatrix(relations));
  if (relations.kind === 'nothing') return imageValue(session, asMatrix(generators));
  const ring = commonRing([generators, relations]);
  const [f, g] = [generators, relations].map((value) => gradedMap(session, mapIn(ring, asMatrix(value))));
  const around = values.length === 3 ? presented(asModule(values[0])) : f.target;
  requireSameModule(around, f.target, 'the free module and the target of the generators');
  return moduleValue('module', subquotient({ ...f, target: around }, g));
}

const coker = unary((value, session) => cokernelValue(session, asMap(session, value)));
const ker = unary((value, session) =>
  value.kind === 'ring map' ? idealValue(kernelOfRingMap(value)) : kernelValue(session, asMap(session, value)),
);
const pruned = unary((value, session) => {
  if (value.kind === 'ring' && value.ring.isGraded) return prunedRing(session, value);
  if (value.kind === 'ideal')
    session.notes.add('prune I is taken as prune module I. In Macaulay2 it is an ideal of a smaller ring.');
  const base = asModule(value);
  if (base.kind === 'sheaf') return withSections(base);
  const module = presented(base);
  session.isAtOrigin ||= !isHomogeneous(module);
  const smaller = isHomogeneous(module) ? pruneWithMaps(module) : minimiseAtOrigin(module);
  const result = moduleValue(base.kind, smaller.module);
  pruningMaps.set(result.module, () => mapValue(base, result, smaller.from));
  return result;
});
const syzygyMatrix = unary((value, session) => {
  const map = gradedMap(session, asMatrix(value).map);
  const found = syz(map);
  if (isHomogeneousMap(map)) return matrixValue(found);
  session.isAtOrigin = true;
  const { degrees } = found.target;
  return matrixValue(matrixMap(trimAtOrigin(found.matrix, degrees), degrees));
});

export const moduleFunctions = {
  coker,
  cokernel: coker,
  ker,
  kernel: ker,
  image: unary((value, session) => imageValue(session, asMap(session, value))),
  subquotient: { arity: [2, 3], run: subquotientOf },
  syz: syzygyMatrix,
  module: unary((value) => {
    if (value.kind === 'vector') return value.of;
    return value.kind === 'sheaf' ? moduleValue('module', value.module()) : asModule(value);
  }),
  comodule: unary((value) => moduleValue('module', comodule(asIdeal(value)))),
  directSum: {
    arity: [1, Infinity],
    run: ({ session }, values) => {
      const items = flattened(session.limits, values);
      if (items.length === 0) throw new Refusal('directSum needs at least one summand. The zero module is R^0.');
      return items[0].kind === 'matrix'
        ? joinMatrices(session, '++', items)
        : sumOfModuleValues(session, items, directSumValue);
    },
  },
  exteriorPower: binary(exteriorPowerOf),
  symmetricPower: binary(
    powerFunction((n, k) => (k === 0 ? 1 : binomial(n + k - 1, k)), symmetricPower, symmetricPowerOfMap),
  ),
  prune: pruned,
  minimalPresentation: pruned,
  presentation: unary((value, session) => {
    if (value.kind === 'ring')
      return rowMatrix(session, session.known(value.ring.withoutEquations), equationsOf(session, value.ring));
    return matrixValue(presentationMap(asModule(value).module()));
  }),
  components: unary((value) => listValue(directComponents(asModule(value)))),
  truncate: binary(truncated),
} satisfies Record<string, Builtin>;
