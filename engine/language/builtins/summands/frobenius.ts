import { pushedForward } from '../../../api/module-value.ts';
import { frobeniusPushforwardOfMap } from '../../../module/frobenius/map.ts';
import { frobeniusPullback, frobeniusPullbackOfMap } from '../../../module/frobenius/pullback.ts';
import { checkedPower } from '../../../module/frobenius/pushforward.ts';
import { scaledDegrees, twistedModule, twistedPolynomial, twistedRing } from '../../../module/frobenius/twist.ts';
import type { Ring } from '../../../ring/ring.ts';
import { requireFrobenius } from '../../../subject/pushforward-plan.ts';
import { Refusal } from '../../../support/errors.ts';
import { polynomialPower } from '../../evaluator/arithmetic.ts';
import { asRing, asSmallInteger, mismatch } from '../../evaluator/expect.ts';
import { sourceOf, targetOf } from '../../evaluator/maps.ts';
import { matrixSize } from '../../evaluator/matrix-arithmetic.ts';
import { asModule, asSubject, moduleValue, presented } from '../../evaluator/modules.ts';
import { quotientOf } from '../../evaluator/quotient-rings.ts';
import { renaming } from '../../evaluator/renaming.ts';
import type { Session } from '../../evaluator/session.ts';
import { idealValue, isModule, matrixValue, type Value } from '../../evaluator/values.ts';
import { binary, type Builtin } from '../builtin.ts';
import { ringOver } from '../declaration.ts';

/** The e of p^e. */
function asIterate(value: Value, ring: Ring): number {
  const e = asSmallInteger(value, 'the iterate, which comes first', 0);
  requireFrobenius(ring);
  return e;
}

function ofIterate(name: string, run: (iterate: Value, value: Value, session: Session) => Value): Builtin {
  return binary((iterate, value, session) => {
    if (iterate.kind === 'number' || value.kind !== 'number') return run(iterate, value, session);
    throw new Refusal(`The iterate comes first, as in ${name}(1, ${iterate.kind === 'sheaf' ? 'OO_X' : 'R'}).`);
  });
}

/** A script with one subject takes a matrix as its cokernel, whose pushforward is the cokernel of the pushed map. */
function pushforward(iterate: Value, value: Value, session: Session): Value {
  if (value.kind !== 'matrix' || !session.audience.answersAll) {
    const base = asSubject(session, value);
    return pushedForward(asIterate(iterate, base.ring), base, session.limits);
  }
  const e = asIterate(iterate, value.ring);
  const ends = [targetOf(value), sourceOf(value)];
  const count = Math.max(...ends.map((end) => presented(end).degrees.length));
  session.check(
    'generators',
    count * checkedPower(value.ring, e) ** value.ring.names.length,
    'The predicted size of this map',
  );
  const { kind } = ends[0];
  const map = frobeniusPushforwardOfMap(value.map, e, kind === 'sheaf' ? 'zero' : 'all');
  return {
    ...matrixValue(map),
    ends: { target: moduleValue(kind, map.target), source: moduleValue(kind, map.source) },
  };
}

function pullback(iterate: Value, value: Value, session: Session): Value {
  const base = value.kind === 'matrix' ? value : asModule(value);
  const e = asIterate(iterate, base.ring);
  const matrix = base.kind === 'matrix' ? base.map.matrix : presented(base).relations;
  const degree = Math.max(1, matrixSize(matrix).degree) * base.ring.field.characteristic ** e;
  session.check('exponent', degree, 'The degree of the entries of this pullback');
  if (base.kind === 'matrix') return matrixValue(frobeniusPullbackOfMap(e, base.map));
  const label = { kind: 'pullback', iterate: e, of: base.label } as const;
  return moduleValue(base.kind, frobeniusPullback(e, presented(base)), label);
}

const powerOf = (iterate: Value, ring: Ring): number => checkedPower(ring, asIterate(iterate, ring));

function twist(iterate: Value, value: Value, session: Session): Value {
  if (!('ring' in value)) throw mismatch('a ring, an ideal, a matrix or a module', value);
  const q = powerOf(iterate, value.ring);
  const ring = session.known(twistedRing(value.ring, q));
  if (value.kind === 'ring') return { kind: 'ring', ring };
  if (value.kind === 'ideal')
    return idealValue({ ring, generators: value.generators.map((f) => twistedPolynomial(ring, q, f)) });
  if (isModule(value)) return moduleValue(value.kind, twistedModule(presented(value), q, ring));
  if (value.kind !== 'matrix') throw mismatch('a ring, an ideal, a matrix or a module', value);
  const { target, source, matrix } = value.map;
  const [to, from] = [target, source].map((module) => twistedModule(module, q, ring));
  return matrixValue({ target: to, source: from, matrix: matrix.map((f) => twistedPolynomial(ring, q, f), ring) });
}

/** The twist of the ring, with its degrees multiplied by q. */
function scaledRing(session: Session, ring: Ring, q: number): Ring {
  const ambient = ringOver(session, ring.field, ring.names, scaledDegrees(ring, q));
  const generators = twistedRing(ring, q).ideal.map(renaming(ring, ambient, [...ring.names.keys()]));
  return asRing(quotientOf(session, { ring: ambient, generators }));
}

/** The relative Frobenius, which fixes the scalars. It sends the twist of an equation f to f^q, so it is well defined. */
function frobeniusMap(first: Value, second: Value, session: Session): Value {
  const [iterate, given] = first.kind === 'ring' ? [second, first] : [first, second];
  const ring = asRing(given);
  const q = powerOf(iterate, ring);
  const images = ring.names.map((_, v) => polynomialPower(session, ring, ring.variable(v), BigInt(q)));
  return { kind: 'ring map', ring, source: scaledRing(session, ring, q), images };
}

export const frobeniusFunctions = {
  frobeniusPushforward: ofIterate('frobeniusPushforward', pushforward),
  frobeniusPullback: ofIterate('frobeniusPullback', pullback),
  frobeniusTwist: ofIterate('frobeniusTwist', twist),
  frobeniusRing: ofIterate('frobeniusRing', (iterate, value, session) => ({
    kind: 'ring',
    ring: scaledRing(session, asRing(value), powerOf(iterate, asRing(value))),
  })),
  frobeniusMap: binary(frobeniusMap),
} satisfies Record<string, Builtin>;
