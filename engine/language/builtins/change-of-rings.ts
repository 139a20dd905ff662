import { embedding, extendByDegree } from '../../field/embedding.ts';
import type { Embedding } from '../../field/field.ts';
import { extendBlocks, extendMatrix, extendModule, extendRing } from '../../module/change-of-rings/base-change.ts';
import { frobeniusPushforward } from '../../module/frobenius/pushforward.ts';
import { sizeOf as hilbertSize } from '../../module/invariants/hilbert.ts';
import { frobeniusPullback, frobeniusPullbackOfMap } from '../../module/frobenius/pullback.ts';
import { sheafPushforward } from '../../module/sheaf/subject.ts';
import { assemble, type ModuleSubject } from '../../module/blocks.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { asField, asSmallInteger } from '../evaluator/expect.ts';
import { matrixSize } from '../evaluator/matrix-arithmetic.ts';
import { asModule, asSubject, checkGenerators, moduleValue, once, presented, rankOne } from '../evaluator/modules.ts';
import type { Session } from '../evaluator/session.ts';
import { matrixValue, type ModuleValue, type Value } from '../evaluator/values.ts';
import { binary, type Builtin } from './builtin.ts';
import { withoutClashes } from './declaration.ts';
import { checkField } from './fields.ts';

/** The e of p^e. */
function asIterate(value: Value, ring: Ring): number {
  const e = asSmallInteger(value, 'the iterate, which comes first', 0);
  if (ring.field.characteristic > 0) return e;
  throw new Refusal(
    `The Frobenius map needs a positive characteristic, but the field is ${ring.field.name}. Use ZZ/p or GF q.`,
  );
}

/** F^e_* R has about (multiplicity) q^(dimension) generators, of which a sheaf keeps one class of degrees. */
function predictedGenerators(base: ModuleValue, q: number): number {
  const { ring } = base;
  const leads = ring.withIdeal(ring.ideal.map((f) => ring.ambient.term(f.monomials[0], ring.field.one)));
  const { dimension, multiplicity } = hilbertSize(rankOne(leads));
  const classes = base.kind === 'sheaf' ? Math.min(dimension, ring.heft.length) : 0;
  const ofRing = Math.min(
    Math.max(1, Number(multiplicity)) * q ** (dimension - classes),
    q ** (ring.names.length - classes),
  );
  return ofRing * Math.max(1, presented(base).degrees.length);
}

function pushforward(iterate: Value, value: Value, session: Session): Value {
  const base = asSubject(session, value);
  const { kind, ring } = base;
  const e = asIterate(iterate, ring);
  if (e === 0) return base;
  const q = ring.field.characteristic ** e;
  const predicted = predictedGenerators(base, q);
  session.check('frobenius', predicted, 'The predicted number of generators of this pushforward');
  const subject = once((): ModuleSubject => {
    if (kind === 'sheaf') return sheafPushforward(e, base.subject());
    return {
      setting: base.subject().setting,
      blocks: frobeniusPushforward(presented(base), e, 'all'),
      notes: [],
    };
  });
  // The blocks are put together only if a further construction needs them.
  const module = once(() => {
    checkGenerators(session, predicted, 'this pushforward, as one module,');
    return { ambient: assemble(subject().blocks) };
  });
  const earlier = base.frobenius ?? { iterate: 0, ofRing: base.label.kind === 'ring', of: base.subject };
  const frobenius = { ...earlier, iterate: earlier.iterate + e };
  return { kind, ring, label: { kind: 'pushforward', iterate: e, of: base.label }, module, subject, frobenius };
}

function pullback(iterate: Value, value: Value, session: Session): Value {
  const base = value.kind === 'matrix' ? value : asModule(value);
  const e = asIterate(iterate, base.ring);
  const matrix = base.kind === 'matrix' ? base.map.matrix : presented(base).relations;
  const degree = Math.max(1, matrixSize(matrix).degree) * base.ring.field.characteristic ** e;
  session.check('exponent', degree, 'The degree of the entries of this pullback');
  if (base.kind === 'matrix') return matrixValue(frobeniusPullbackOfMap(e, base.map));
  return moduleValue(base.kind, frobeniusPullback(e, presented(base)), {
    kind: 'pullback',
    iterate: e,
    of: base.label,
  });
}

function extensionOf(session: Session, ring: Ring, wanted: Value): Embedding {
  const { field } = ring;
  const degree = wanted.kind === 'number' ? asSmallInteger(wanted, 'the degree of the extension', 1) : undefined;
  if (degree) checkField(session, field.characteristic, field.degree * degree);
  const found = degree ? extendByDegree(field, degree) : embedding(field, asField(wanted));
  return { ...found, target: withoutClashes(session, found.target, ring.names) };
}

function changeBaseField(wanted: Value, value: Value, session: Session): Value {
  const base = asSubject(session, value);
  const extension = extensionOf(session, base.ring, wanted);
  const extended = extendRing(base.ring, extension);
  const known = session.known(extended);
  const ring = known.monomials === extended.monomials ? known : extended;
  const module = once(() => {
    const { ambient, generators } = base.module();
    return {
      ambient: extendModule(ambient, ring, extension),
      generators: generators && extendMatrix(generators, ring, extension),
    };
  });
  const extend = (below: ModuleSubject): ModuleSubject => ({
    ...below,
    blocks: extendBlocks(below.blocks, extension, ring),
    extendedFrom: extension,
  });
  const { matrix, frobenius } = base;
  return {
    ...base,
    ring,
    module,
    subject: once(() => extend(base.subject())),
    matrix: matrix && extendModule(matrix, ring, extension),
    frobenius: frobenius && { ...frobenius, of: () => extend(frobenius.of()) },
  };
}

export const changeOfRingsFunctions = {
  frobeniusPushforward: binary(pushforward),
  frobeniusPullback: binary(pullback),
  changeBaseField: binary(changeBaseField),
} satisfies Record<string, Builtin>;
