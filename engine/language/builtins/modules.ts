import { dual, ext, hom } from '../../module/constructions/hom.ts';
import { isHomogeneousMap, matrixMap, transposeMap } from '../../module/homomorphism.ts';
import { minimiseAtOrigin, trimAtOrigin } from '../../module/local/minimise.ts';
import {
  exteriorPower,
  exteriorPowerOfMap,
  symmetricPower,
  symmetricPowerOfMap,
} from '../../module/constructions/powers.ts';
import { freeModule, isHomogeneous, type Presentation } from '../../module/presentation.ts';
import { prune } from '../../module/minimal/prune.ts';
import {
  comodule,
  idealOf,
  image,
  kernel,
  presentationMap,
  subquotient,
  sumOfModules,
  syz,
  twist,
} from '../../module/subquotient.ts';
import { tensor } from '../../module/constructions/tensor.ts';
import { truncate } from '../../module/constructions/truncate.ts';
import { scaleDegree } from '../../ring/grading.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { sumOf } from '../../support/lists.ts';
import { bySquaring } from '../evaluator/arithmetic.ts';
import { asDegree, asItems, asMatrix, asSmallInteger, flattened, mismatch } from '../evaluator/expect.ts';
import { checkShape, joinMatrices, rowMatrix } from '../evaluator/matrix-arithmetic.ts';
import {
  asModule,
  asModules,
  checkGenerators,
  cokernelValue,
  generatorCount,
  gradedMap,
  isFree,
  moduleValue,
  presented,
  rankOne,
  withSections,
} from '../evaluator/modules.ts';
import { commonRing, mapIn } from '../evaluator/promotion.ts';
import type { Session } from '../evaluator/session.ts';
import { idealValue, isCollection, matrixValue, type ModuleValue, type Value } from '../evaluator/values.ts';
import { binomial } from '../../support/subsets.ts';
import { binary, unary, type Builtin, type Call } from './builtin.ts';
import { checkMinors } from './ideals.ts';
import { checkResolution } from './resolutions.ts';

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

export function sumOfModuleValues(session: Session, values: readonly Value[]): Value {
  const modules = asModules(values);
  checkGenerators(session, sumOf(modules, extent), 'this sum');
  return moduleValue(
    modules[0].kind,
    sumOfModules(
      modules[0].ring,
      modules.map((value) => value.module()),
    ),
  );
}

function checkPair(session: Session, first: Presentation, second: Presentation, what: string): void {
  const [m, n] = [first.degrees.length, second.degrees.length];
  checkGenerators(session, Math.max(m * n, m * second.relations.columnCount + n * first.relations.columnCount), what);
}

function checkedTensor(session: Session, first: Presentation, second: Presentation): Presentation {
  checkPair(session, first, second, 'this tensor product');
  return tensor(first, second);
}

export function tensorModules(session: Session, left: Value, right: Value): Value {
  const [first, second] = asModules([left, right]);
  return moduleValue(first.kind, checkedTensor(session, presented(first), presented(second)));
}

export function tensorPower(session: Session, base: ModuleValue, raised: Value): Value {
  const n = asSmallInteger(raised, 'the tensor power', 0);
  session.check('exponent', n, 'The exponent');
  const power = n === 0 ? rankOne(base.ring) : bySquaring(presented(base), n, (a, b) => checkedTensor(session, a, b));
  return moduleValue(base.kind, power);
}

function homModule(left: Value, right: Value, session: Session): Value {
  const [source, target] = asModules([left, right]);
  checkPair(session, presented(source), presented(target), 'this Hom');
  return moduleValue(source.kind, hom(presented(source), presented(target)));
}

function extModule({ session, superscript }: Call, values: readonly Value[]): Value {
  if (!superscript) throw new Refusal('Say which Ext is meant, as in Ext^1(M, N).');
  const i = asSmallInteger(superscript, 'the degree of Ext', 0);
  const [source, target] = asModules(values);
  checkResolution(session, presented(source), i + 1);
  checkPair(session, presented(source), presented(target), 'this Ext');
  if (source.kind === 'sheaf')
    session.notes.add('Ext of two sheaves is taken as the sheaf Ext, not as a vector space.');
  return moduleValue(source.kind, ext(i, presented(source), presented(target)));
}

function powerFunction(
  count: (n: number, k: number) => number,
  ofModule: typeof exteriorPower,
  ofMap: typeof exteriorPowerOfMap,
): Builtin {
  return binary((degree, value, session) => {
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
  });
}

function truncated(degree: Value, value: Value, session: Session): Value {
  const base = asModule(value);
  const { ring } = base;
  const bound = asDegree(session.limits, degree, ring);
  const lightest = Math.min(...ring.monomials.weights);
  const steps = presented(base).degrees.map((own) =>
    Math.max(0, Math.ceil((ring.weightOf(bound) - ring.weightOf(own)) / lightest)),
  );
  session.check(
    'exponent',
    steps.reduce((a, b) => Math.max(a, b), 0),
    'The degree of this truncation',
  );
  if (ring.ideal.length === 0 && ring.heft.length === 1 && isFree(presented(base))) {
    checkGenerators(
      session,
      sumOf(steps, (step) => binomial(ring.names.length + step - 1, step)),
      'this truncation',
    );
  }
  const module = truncate(bound, base.module());
  return value.kind === 'ideal' ? idealValue(idealOf(module)) : moduleValue(base.kind, module);
}

/** The equations of a ring as they were given, through all the quotients that led to it. */
function equationsOf(session: Session, ring: Ring): Polynomial[] {
  if (ring.ideal.length === 0) return [];
  const { ring: above, generators } = session.definingIdeal(ring);
  return [...equationsOf(session, above), ...generators];
}

const coker = unary((value, session) =>
  cokernelValue(session, value.kind === 'polynomial' ? rowMatrix(session, value.ring, [value.value]) : asMatrix(value)),
);
const ker = unary((value, session) => moduleValue('module', kernel(gradedMap(session, asMatrix(value).map))));
const pruned = unary((value, session) => {
  const base = asModule(value);
  if (base.kind === 'sheaf') return withSections(base);
  const module = presented(base);
  if (isHomogeneous(module)) return moduleValue(base.kind, prune(module));
  session.isAtOrigin = true;
  return moduleValue(base.kind, minimiseAtOrigin(module).module);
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
  image: unary((value, session) => moduleValue('module', image(gradedMap(session, asMatrix(value).map)))),
  subquotient: binary((generators, relations, session) => {
    const ring = commonRing([generators, relations]);
    const [f, g] = [generators, relations].map((value) => gradedMap(session, mapIn(ring, asMatrix(value))));
    return moduleValue('module', subquotient(f, g));
  }),
  syz: syzygyMatrix,
  module: unary((value) => (value.kind === 'sheaf' ? moduleValue('module', value.module()) : asModule(value))),
  comodule: unary((value) => {
    if (value.kind !== 'ideal') throw mismatch('an ideal', value);
    return moduleValue('module', comodule(value));
  }),
  directSum: {
    arity: [1, Infinity],
    run: ({ session }, values) => {
      const items = flattened(session.limits, values);
      if (items.length === 0) throw new Refusal('directSum needs at least one summand. The zero module is R^0.');
      return items[0].kind === 'matrix' ? joinMatrices(session, '++', items) : sumOfModuleValues(session, items);
    },
  },
  Hom: binary(homModule),
  sheafHom: binary(homModule),
  Ext: { arity: [2, 2], run: extModule },
  dual: unary((value) => {
    if (value.kind === 'matrix') return matrixValue(transposeMap(value.map));
    if (value.kind === 'ideal')
      throw new Refusal('The Alexander dual is not supported. For Hom(I, R), write dual module I.');
    const base = asModule(value);
    return moduleValue(base.kind, dual(presented(base)));
  }),
  exteriorPower: powerFunction(binomial, exteriorPower, exteriorPowerOfMap),
  symmetricPower: powerFunction((n, k) => (k === 0 ? 1 : binomial(n + k - 1, k)), symmetricPower, symmetricPowerOfMap),
  prune: pruned,
  minimalPresentation: pruned,
  presentation: unary((value, session) => {
    if (value.kind === 'ring')
      return rowMatrix(session, session.known(value.ring.ambient), equationsOf(session, value.ring));
    return matrixValue(presentationMap(asModule(value).module()));
  }),
  truncate: binary(truncated),
} satisfies Record<string, Builtin>;
