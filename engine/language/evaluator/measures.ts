import type { Scalar } from '../../field/field.ts';
import { fraction } from '../../field/rationals.ts';
import { columnDegrees } from '../../module/grading/degrees.ts';
import { degreeOfMap } from '../../module/homomorphism.ts';
import { hilbertNumerator, sizeOfNumerator, type Size } from '../../module/invariants/hilbert.ts';
import { shifted, type Presentation } from '../../module/presentation.ts';
import { comodule, generatorDegrees, isHomogeneousModule, moduloSubmodule } from '../../module/subquotient.ts';
import type { Degree } from '../../ring/grading.ts';
import { laurentShift, laurentSum, type Laurent } from '../../ring/hilbert-numerator.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { getOrCreate } from '../../support/lists.ts';
import { asModule, generatorCount, givenMaps, isFree, moduleValue, presented, rankOne } from './modules.ts';
import type { Session } from './session.ts';
import type { ModuleValue, Value } from './values.ts';
/** Presentations whose sum is the module. Those of a Frobenius pushforward are built one at a time. */
export function* blocksOf(value: ModuleValue): Generator<Presentation> {
  if (!value.frobenius) return yield presented(value);
  const { blocks } = value.subject();
  for (let index = 0; index < blocks.count; index++) yield blocks.block(index);
}

export function isGraded(value: ModuleValue): boolean {
  if (value.kind === 'sheaf') return true;
  return value.frobenius ? value.subject().setting !== 'local' : isHomogeneousModule(value.module());
}

export function degreesOfValue(value: ModuleValue): readonly Degree[] {
  if (value.frobenius) return [...blocksOf(value)].flatMap((block) => block.degrees);
  const M = value.module();
  const map = M.generators && givenMaps.get(M);
  return map
    ? columnDegrees(map.matrix, map.target.degrees, shifted(map.source, degreeOfMap(map)).degrees)
    : generatorDegrees(M);
}

const numerators = new WeakMap<ModuleValue['module'], Laurent>();

/** The numerator of the Hilbert series of the module, or if it is not homogeneous, of that of its lead terms. */
export function numeratorOf(value: ModuleValue): Laurent {
  return getOrCreate(numerators, value.module, () => {
    const M = value.frobenius ? undefined : value.module();
    if (!M?.generators || !isGraded(value)) {
      return laurentSum(Array.from(blocksOf(value), (block) => hilbertNumerator(block)).flat());
    }
    // The series of a submodule is a difference, which needs no syzygies.
    const quotient = hilbertNumerator(moduloSubmodule({ ambient: M.ambient }, M).ambient);
    return laurentSum([...hilbertNumerator(M.ambient), ...laurentShift(quotient, value.ring.zeroDegree, -1n)]);
  });
}

export function sizeOfValue(value: ModuleValue): Size {
  return sizeOfNumerator(value.ring, numeratorOf(value));
}

const ringSizes = new WeakMap<Ring, Size>();

export function sizeOfRing(ring: Ring): Size {
  return getOrCreate(ringSizes, ring, () => sizeOfValue(moduleValue('module', rankOne(ring))));
}

/** The ratio of the degrees of the module and its ring, and 0 in a lower dimension. Over a domain, the generic rank. */
export function rankOfValue(value: ModuleValue): Scalar {
  if (!value.frobenius && !value.module().generators && isFree(presented(value))) return BigInt(generatorCount(value));
  const [own, whole] = [sizeOfValue(value), sizeOfRing(value.ring)];
  return own.dimension < whole.dimension ? 0n : fraction(own.multiplicity, whole.multiplicity);
}

/** The module that a question is about. As in Macaulay2, an ideal stands for the quotient by it. */
export function measured(session: Session, value: Value): ModuleValue {
  if (session.isAtOrigin) {
    session.notes.add(
      'A question is asked about a module that was computed at the origin only. ' +
        'The answer is about that module, which may differ from that of Macaulay2 at other points.',
    );
  }
  if (value.kind === 'ideal') return moduleValue('module', comodule(value));
  return asModule(value.kind === 'variety' ? { kind: 'ring', ring: value.ring } : value);
}

/** The same, for a question that has an answer only under a grading. */
export function measuredGraded(session: Session, value: Value, question: string): ModuleValue {
  const module = measured(session, value);
  if (isGraded(module)) return module;
  throw new Refusal(`${question} needs homogeneous input, and this is not homogeneous. Check its entries and degrees.`);
}

/** Says which weights an answer used, where the grading leaves a choice. */
export function noteWeights(session: Session, { heft, degrees }: Ring): void {
  if (heft.length === 1 || degrees.every((degree) => degree.filter(Boolean).join() === '1')) return;
  session.notes.add(`Degrees are weighed by the heft vector {${heft.join(', ')}}. Macaulay2 may choose another.`);
}
