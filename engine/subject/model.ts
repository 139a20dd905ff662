import { assemble, type ModuleSubject } from '../module/blocks.ts';
import { pushforwardThroughModel } from '../module/frobenius/through-model.ts';
import { findGradedModel, isModelOf } from '../ring/coordinates/graded-model.ts';
import { parsePolynomial } from '../ring/polynomial-reader.ts';
import { formatPolynomial } from '../ring/text.ts';
import { Refusal } from '../support/errors.ts';
import { once } from '../support/once.ts';
import type { Construction } from './construction.ts';
import type { ModelData } from './subject.ts';

/** Products of terms in the search for coordinates: for each digit, and at most, which is a second or two. */
const [OPERATIONS_PER_DIGIT, MOST_OPERATIONS] = [1e5, 2e7];

/** Coordinates in which the ring is graded, if the module is free and some are found. */
export function modelFor(e: number, base: Construction): ModelData | undefined {
  const { ring } = base;
  if (ring.isGraded || !base.presentation().relations.isZero()) return undefined;
  const digits = ring.field.characteristic ** (e * ring.names.length);
  const model = findGradedModel(ring, Math.min(MOST_OPERATIONS, OPERATIONS_PER_DIGIT * digits));
  return (
    model && {
      weights: model.weights,
      equation: formatPolynomial(ring.ambient, model.equation),
      coordinates: model.coordinates.map((u) => formatPolynomial(ring.ambient, u)),
    }
  );
}

/** The same pushforward of a free module, built through a model. That may come from a file, so it is checked. */
export function throughModel(pushed: Construction, e: number, base: Construction, data: ModelData): Construction {
  const { ring, degrees, relations } = base.presentation();
  const [equation, ...coordinates] = [data.equation, ...data.coordinates].map((text) =>
    parsePolynomial(ring.ambient, text),
  );
  const model = { weights: data.weights, equation, coordinates };
  if (base.kind !== 'module' || ring.isGraded || !relations.isZero() || !isModelOf(ring, model)) {
    throw new Refusal('The graded model of this pushforward does not describe its ring at the origin.');
  }
  const subject = once((): ModuleSubject => ({
    setting: 'local',
    blocks: pushforwardThroughModel(ring, degrees.length, e, model),
    notes: [`The ring is graded in the local coordinates ${data.coordinates.join(', ')}.`],
  }));
  return {
    ...pushed,
    recipe: once(() => ({ ...pushed.recipe(), model: data })),
    subject,
    presentation: once(() => assemble(subject().blocks)),
  };
}
