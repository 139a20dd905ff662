import { dual } from '../../module/constructions/hom.ts';
import { exteriorPower } from '../../module/constructions/powers.ts';
import { isHomogeneousMap } from '../../module/homomorphism.ts';
import { prune } from '../../module/minimal/prune.ts';
import { cotangentModule, tangentModule } from '../../module/sheaf/tangent.ts';
import { presentationOf, twist } from '../../module/subquotient.ts';
import { addDegrees, type Degree } from '../../ring/grading.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireCommutative } from '../../ring/skew.ts';
import { formatPolynomial } from '../../ring/text.ts';
import { Refusal } from '../../support/errors.ts';
import { binomial } from '../../support/subsets.ts';
import { asRing, asSmallInteger, mismatch } from '../evaluator/expect.ts';
import { mapValue, sourceOf, targetOf } from '../evaluator/maps.ts';
import { sizeOfRing } from '../evaluator/measures.ts';
import { asModule, checkGenerators, moduleValue, presented, rankOne, withSections } from '../evaluator/modules.ts';
import { differentRings } from '../evaluator/promotion.ts';
import { equationsOf, quotientOf } from '../evaluator/quotient-rings.ts';
import type { Session } from '../evaluator/session.ts';
import {
  idealValue,
  integerValue,
  isField,
  type MatrixValue,
  type ModuleValue,
  type Value,
} from '../evaluator/values.ts';
import { unary, type Builtin, type Call } from './builtin.ts';

function projective(ring: Ring): Ring {
  requireCommutative(ring, 'A projective variety');
  if (isField(ring))
    throw new Refusal('Proj needs a ring with variables. Put the whole ring in brackets: Proj(QQ[x,y]).');
  const stray = ring.ideal.find((f) => !ring.isHomogeneous(f));
  if (!stray) return ring;
  const text = formatPolynomial(ring, stray);
  throw new Refusal(
    `A projective variety needs a homogeneous ideal, but ${text.length > 80 ? 'one of its equations' : text} is not ` +
      'homogeneous. Homogenise it, give Degrees, or decompose a module at the origin instead.',
  );
}

function asVariety(value: Value): Ring {
  if (value.kind === 'variety') return value.ring;
  throw mismatch('a variety such as X = Proj R', value);
}

export function structureSheaf(variety: Value): ModuleValue {
  return moduleValue('sheaf', rankOne(asVariety(variety)), { kind: 'structure-sheaf' });
}

export function twisted({ kind, ring, label, module }: ModuleValue, degree: Degree): ModuleValue {
  const moved = twist(module(), degree);
  if (label.kind !== 'structure-sheaf') return moduleValue(kind, moved);
  const total = [...addDegrees(label.twist ?? ring.zeroDegree, degree)];
  return moduleValue(
    kind,
    moved,
    total.some((d) => d !== 0) ? { kind: label.kind, twist: total } : { kind: label.kind },
  );
}

export function sheafOf(value: Value): ModuleValue {
  const module = value.kind === 'variety' ? structureSheaf(value) : asModule(value);
  const ring = projective(module.ring);
  if (module.kind === 'sheaf') return module;
  return module.label.kind === 'ring'
    ? structureSheaf({ kind: 'variety', ring })
    : moduleValue('sheaf', module.module());
}

function sheafMap(value: MatrixValue): MatrixValue {
  if (!isHomogeneousMap(value.map))
    throw new Refusal('A map of sheaves needs a homogeneous matrix. Check its entries and degrees.');
  return mapValue(sheafOf(targetOf(value)), sheafOf(sourceOf(value)), value.map.matrix);
}

/** `sheaf M`, `sheaf(X, M)`, or the same of a map. */
function sheaf(_: Call, [first, second]: readonly Value[]): Value {
  const given = second ?? first;
  const result = given.kind === 'matrix' ? sheafMap(given) : sheafOf(given);
  if (second && asVariety(first) !== result.ring) throw differentRings(asVariety(first), result.ring);
  return result;
}

export function cotangentSheaf({ session }: Pick<Call, 'session'>, values: readonly Value[]): ModuleValue {
  const k = values.length === 2 ? asSmallInteger(values[0], 'the power', 0) : 1;
  const ring = asVariety(values[values.length - 1]);
  const forms = withSections(moduleValue('sheaf', cotangentModule(ring), { kind: 'cotangent' }));
  if (k === 1) return forms;
  const module = presented(forms);
  checkGenerators(session, binomial(module.degrees.length, k), 'this power');
  return moduleValue('sheaf', exteriorPower(k, module));
}

/** The double dual of the top exterior power of the differentials. */
function canonicalBundle(variety: Value, session: Session): Value {
  const ring = asVariety(variety);
  const dimension = Math.max(0, sizeOfRing(ring).dimension - ring.heft.length);
  const forms = cotangentSheaf({ session }, [integerValue(dimension), variety]);
  return moduleValue('sheaf', prune(presentationOf(dual(presentationOf(dual(presented(forms)))))));
}

export const sheafFunctions = {
  Proj: unary((ring) => ({ kind: 'variety', ring: projective(asRing(ring)) })),
  sheaf: { arity: [1, 2], run: sheaf },
  tangentSheaf: unary((variety) => moduleValue('sheaf', tangentModule(asVariety(variety)), { kind: 'tangent' })),
  cotangentSheaf: { arity: [1, 2], run: cotangentSheaf },
  canonicalBundle: unary(canonicalBundle),
  idealSheaf: unary((variety, session) => {
    const ring = asVariety(variety);
    return sheafOf(idealValue({ ring: session.known(ring.ambient), generators: equationsOf(session, ring) }));
  }),
  variety: unary((value, session) => {
    if (value.kind === 'ideal') return { kind: 'variety', ring: projective(asRing(quotientOf(session, value))) };
    if (value.kind !== 'sheaf' && value.kind !== 'ring') throw mismatch('a sheaf, a graded ring or an ideal', value);
    return { kind: 'variety', ring: projective(value.ring) };
  }),
} satisfies Record<string, Builtin>;
