import { tor } from '../../../module/constructions/complex.ts';
import {
  ext,
  homOfMap,
  homWithMaps,
  inducedOnHom,
  requireHomInto,
  type HomModule,
} from '../../../module/constructions/hom.ts';
import { requireFreeModules, transposeMap, type Homomorphism } from '../../../module/homomorphism.ts';
import { freeModule, isHomogeneous } from '../../../module/presentation.ts';
import { inAmbient } from '../../../module/subquotient-maps.ts';
import type { Subquotient } from '../../../module/subquotient.ts';
import { Refusal } from '../../../support/errors.ts';
import { mappedComplex } from '../../evaluator/complexes.ts';
import { listValue, type OptionValue } from '../../evaluator/core-values.ts';
import { asMatrix, asRing, asSmallInteger, flag, flattened, mismatch } from '../../evaluator/expect.ts';
import { identityOf, mapInto, mapValue, sourceOf, targetOf, withEnds } from '../../evaluator/maps.ts';
import { tensorMatrices } from '../../evaluator/matrix-arithmetic.ts';
import { asModule, asModules, isFree, moduleValue, presented, rankOne } from '../../evaluator/modules.ts';
import type { Session } from '../../evaluator/session.ts';
import {
  degreeValue,
  matrixValue,
  NOTHING,
  type MatrixValue,
  type ModuleValue,
  type Value,
} from '../../evaluator/values.ts';
import { columnVector } from '../../evaluator/vectors.ts';
import { binary, unary, type Builtin, type Call } from '../builtin.ts';
import { checkPair } from '../modules.ts';
import { checkResolution } from '../resolutions.ts';
import { newRing } from '../rings.ts';
import { noteKoszulSigns } from '../skew.ts';
import { promoted } from '../substitution.ts';
import { standingForGlobalExt } from './global.ts';

interface HomOf {
  readonly source: ModuleValue;
  readonly target: ModuleValue;
  readonly hom: HomModule;
}

/** For each module that `Hom` made, the modules that its elements are maps between. */
const homs = new WeakMap<Subquotient, HomOf>();

function homBetween(session: Session, source: ModuleValue, target: ModuleValue): HomOf {
  checkPair(session, presented(source), presented(target), 'this Hom');
  noteKoszulSigns(session, 'Hom', [presented(target)]);
  return { source, target, hom: homWithMaps(presented(source), presented(target)) };
}

function valueOfHom(of: HomOf): ModuleValue {
  homs.set(of.hom.module, of);
  return moduleValue(of.source.kind, of.hom.module);
}

/** Hom(f, g), which sends h to g h f. A module stands for its identity. */
function homOfMaps(session: Session, left: Value, right: Value): Value {
  const [f, g] = [left, right].map((value) => (value.kind === 'matrix' ? value : identityOf(asModule(value))));
  asModules([targetOf(f), targetOf(g)]);
  if (isFree(f.map.source) && isFree(f.map.target)) {
    [g.map.source, g.map.target].forEach(requireHomInto);
    return tensorMatrices(session, matrixValue(transposeMap(f.map)), g);
  }
  const [from, to] = [homBetween(session, targetOf(f), sourceOf(g)), homBetween(session, sourceOf(f), targetOf(g))];
  return mapValue(valueOfHom(to), valueOfHom(from), inducedOnHom(from.hom, to.hom, f.map.matrix, g.map.matrix));
}

function sheafHom(left: Value, right: Value, session: Session): Value {
  if (left.kind === 'resolution') {
    const coefficients = presented(asModules([moduleValue('module', rankOne(left.ring)), right])[1]);
    return mappedComplex(left, left.ring, (map) => homOfMap(requireFree(map), coefficients), true);
  }
  if (left.kind === 'matrix' || right.kind === 'matrix') return homOfMaps(session, left, right);
  const [source, target] = asModules([left, right]);
  return valueOfHom(homBetween(session, source, target));
}

function requireFree(map: Homomorphism): Homomorphism {
  requireFreeModules(map, 'Hom of a complex');
  return map;
}

function homValue(left: Value, right: Value, session: Session): Value {
  if (right.kind === 'ring' && (left.kind === 'ideal' || left.kind === 'module') && left.ring !== right.ring) {
    return homValue(promoted(session, asModule(left), right.ring), right, session);
  }
  const hom = sheafHom(left, right, session);
  return hom.kind === 'sheaf' ? standingForGlobalExt(session, hom, 0, asModules([left, right]), () => hom) : hom;
}

function dualOf(value: Value, session: Session): Value {
  if (value.kind === 'matrix' && isFree(value.map.target) && isFree(value.map.source)) return transposed(value);
  if (value.kind === 'ideal')
    throw new Refusal('The Alexander dual is not supported. For Hom(I, R), write dual module I.');
  if (value.kind === 'resolution') return mappedComplex(value, value.ring, transposeMap, true);
  const { kind, ring } = value.kind === 'matrix' ? targetOf(value) : asModule(value);
  return sheafHom(value, moduleValue(kind, rankOne(ring)), session);
}

export function transposed({ map, ends }: MatrixValue): MatrixValue {
  const dual = transposeMap(map);
  return withEnds(dual, ends?.target.kind === 'sheaf' ? moduleValue('sheaf', dual.target) : undefined);
}

/** The map that an element of Hom(M, N) stands for. */
function homomorphism(value: Value): Value {
  const element = value.kind === 'matrix' && value.map.matrix.columnCount === 1 ? columnVector(value, 0) : value;
  const of = element.kind === 'vector' ? homs.get(element.of.module()) : undefined;
  if (element.kind !== 'vector' || !of) throw mismatch('an element of Hom(M, N), such as H_0 or H_{0}', value);
  return mapValue(of.target, of.source, of.hom.asMatrix(inAmbient(of.hom.module, element.column).columns[0]));
}

/** The inverse: a map as an element of Hom, in a matrix of one column. */
function asElementOfHom(value: Value, session: Session): Value {
  const f = asMatrix(value);
  const of = homBetween(session, sourceOf(f), targetOf(f));
  return mapInto(valueOfHom(of), of.hom.onGenerators([f.map.matrix]));
}

/** `Ext^i(M, N)`, `Tor_i(M, N)` or either with i as the first of three arguments. */
function derived(
  name: string,
  compute: (session: Session, i: number, M: ModuleValue, N: ModuleValue) => Subquotient,
): Builtin {
  const run = ({ session, superscript }: Call, values: readonly Value[]): Value => {
    const index = values.length === 3 ? values[0] : superscript;
    if (!index) throw new Refusal(`Say which ${name} is meant, as in ${name}${name === 'Tor' ? '_' : '^'}1(M, N).`);
    const i = asSmallInteger(index, `the degree of ${name}`);
    const [M, N] = asModules(values.slice(-2));
    checkPair(session, presented(M), presented(N), `this ${name}`);
    const value = moduleValue(M.kind, i < 0 ? freeModule(M.ring, []) : compute(session, i, M, N));
    if (M.kind !== 'sheaf' || name !== 'Ext') return value;
    return standingForGlobalExt(session, value, i, [M, N], () => valueOfHom(homBetween(session, M, N)));
  };
  return { arity: [2, 3], run };
}

function extModule(session: Session, i: number, M: ModuleValue, N: ModuleValue): Subquotient {
  session.isAtOrigin ||= !isHomogeneous(presented(M));
  checkResolution(session, presented(M), i + 1);
  return ext(i, presented(M), presented(N));
}

/** The options are for a product of rings. */
function tensorOf({ session, options, runtime }: Call, values: readonly Value[]): Value {
  const items = flattened(session.limits, values);
  if (items.length === 0) throw new Refusal('tensor needs at least one factor.');
  const product = items.reduce((left, right) => runtime.operate('**', left, right));
  if (options.size === 0) return product;
  if (flag(options, 'Join', true) || options.has('Degrees')) return newRing({ session, options }, [product]);
  const degrees = (): Value =>
    listValue(items.flatMap((item) => asRing(item).degrees.map((degree) => degreeValue(asRing(item), degree))));
  const option: OptionValue = { kind: 'option', name: 'Degrees', key: NOTHING, value: degrees, declared: degrees };
  return newRing({ session, options: new Map([...options, ['Degrees', option]]) }, [product]);
}

export const homFunctions = {
  tensor: { arity: [1, Infinity], options: ['Degrees', 'DegreeRank', 'Variables', 'Heft', 'Join'], run: tensorOf },
  Hom: binary(homValue),
  sheafHom: binary(sheafHom),
  End: unary((value, session) => homValue(value, value, session)),
  dual: unary(dualOf),
  homomorphism: unary(homomorphism),
  "homomorphism'": unary(asElementOfHom),
  Ext: derived('Ext', extModule),
  sheafExt: derived('sheafExt', extModule),
  Tor: derived('Tor', (session, i, M, N) => {
    checkResolution(session, presented(M), i + 1);
    return tor(i, presented(M), presented(N));
  }),
} satisfies Record<string, Builtin>;
