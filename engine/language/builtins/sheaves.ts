import { exteriorPower } from '../../module/constructions/powers.ts';
import { cotangentModule, tangentModule } from '../../module/sheaf/tangent.ts';
import { twist } from '../../module/subquotient.ts';
import { addDegrees, type Degree } from '../../ring/grading.ts';
import type { Ring } from '../../ring/ring.ts';
import { formatPolynomial } from '../../ring/text.ts';
import { Refusal } from '../../support/errors.ts';
import { asRing, asSmallInteger, mismatch } from '../evaluator/expect.ts';
import { asModule, checkGenerators, moduleValue, presented, rankOne, withSections } from '../evaluator/modules.ts';
import { differentRings } from '../evaluator/promotion.ts';
import { isField, type ModuleValue, type Value } from '../evaluator/values.ts';
import { binomial } from '../../support/subsets.ts';
import { unary, type Builtin, type Call } from './builtin.ts';

function projective(ring: Ring): Ring {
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

/** `sheaf M` or `sheaf(X, M)`. */
function sheaf(_: Call, [first, second]: readonly Value[]): Value {
  const result = sheafOf(second ?? first);
  if (second && asVariety(first) !== result.ring) throw differentRings(asVariety(first), result.ring);
  return result;
}

function cotangentSheaf({ session }: Call, values: readonly Value[]): Value {
  const k = values.length === 2 ? asSmallInteger(values[0], 'the power', 0) : 1;
  const ring = asVariety(values[values.length - 1]);
  const forms = withSections(moduleValue('sheaf', cotangentModule(ring), { kind: 'cotangent' }));
  if (k === 1) return forms;
  const module = presented(forms);
  checkGenerators(session, binomial(module.degrees.length, k), 'this power');
  return moduleValue('sheaf', exteriorPower(k, module));
}

export const sheafFunctions = {
  Proj: unary((ring) => ({ kind: 'variety', ring: projective(asRing(ring)) })),
  sheaf: { arity: [1, 2], run: sheaf },
  tangentSheaf: unary((variety) => moduleValue('sheaf', tangentModule(asVariety(variety)), { kind: 'tangent' })),
  cotangentSheaf: { arity: [1, 2], run: cotangentSheaf },
} satisfies Record<string, Builtin>;
