import { Resolution } from '../../module/constructions/resolution.ts';
import type { Homomorphism } from '../../module/homomorphism.ts';
import { isHomogeneous, type Presentation } from '../../module/presentation.ts';
import { comodule, presentationOf } from '../../module/subquotient.ts';
import { Refusal } from '../../support/errors.ts';
import { asSmallInteger } from '../evaluator/expect.ts';
import { asModule, presented } from '../evaluator/modules.ts';
import type { Session } from '../evaluator/session.ts';
import type { Value } from '../evaluator/values.ts';
import type { Builtin, Call } from './builtin.ts';

/** The ranks of the first steps are small enough to compute before deciding on the rest. */
const SAMPLED_RANK = 60;

/**
 * Refuses a step that is too far. Over a singular ring the ranks can grow exponentially, which shows early: if their
 * ratio over two steps has stopped falling, it is taken to persist.
 */
export function checkResolution(
  session: Session,
  module: Presentation,
  step: number,
  resolution = new Resolution(module),
): void {
  if (module.ring.ideal.length === 0) return;
  session.check('length', step, 'The length of this resolution');
  const ranks: number[] = [];
  for (let n = 0; n < step; n++) {
    ranks.push(resolution.term(n).degrees.length);
    if (n < 4 || ranks[n] < SAMPLED_RANK) continue;
    const [earlier, ratio] = [ranks[n - 2] / ranks[n - 4], ranks[n] / ranks[n - 2]];
    const decay = Math.min(1, Math.log(ratio) / Math.log(earlier));
    if (!(ratio > 1 && decay > 0)) continue;
    let predicted = ranks[n];
    for (let next = n + 1; next <= step; next++) predicted *= ratio ** (decay ** ((next - n) / 2) / 2);
    session.check('generators', predicted, `The predicted rank of step ${step} of this resolution`);
  }
}

/** As in Macaulay2, an ideal stands for the quotient by it. */
export function resolve({ session, options }: Call, [value]: readonly Value[]): Value {
  if (value.kind === 'sheaf') throw new Refusal('A resolution is taken of a module. Write res module F.');
  const module = value.kind === 'ideal' ? presentationOf(comodule(value)) : presented(asModule(value));
  const isGraded = isHomogeneous(module);
  const { ring } = module;
  const given = options.get('LengthLimit')?.value();
  const unbounded = !given || given.kind === 'infinity' || (given.kind === 'symbol' && given.name === 'infinity');
  const last = unbounded ? Infinity : asSmallInteger(given, 'LengthLimit', 0);
  const resolution = new Resolution(module);
  if (isGraded && value.kind === 'module' && resolution.term(0).degrees.length < module.degrees.length) {
    session.notes.add(
      'The resolution is minimal, where Macaulay2 may keep the redundant generators. They agree on prune M.',
    );
  }
  const differential = (step: number): Homomorphism => {
    session.isAtOrigin ||= !isGraded;
    checkResolution(session, module, Math.min(step, last + 1), resolution);
    if (step > last && resolution.term(last + 1).degrees.length > 0) {
      throw new Refusal(`Step ${step} lies beyond the LengthLimit of ${last}. Raise that to ${step}.`);
    }
    return resolution.differential(step);
  };
  const steps = (): [number, number] => {
    if (!isGraded) throw new Refusal('The length and the Betti numbers of a resolution need a homogeneous module.');
    // A minimal resolution that ends is no longer than the number of variables.
    const bound = unbounded ? ring.names.length + 1 : last;
    let length = 0;
    while (length < bound && differential(length + 1).matrix.columnCount > 0) length++;
    if (unbounded && length === bound) throw new Refusal('This resolution never ends. Write res(M, LengthLimit => n).');
    return [0, length];
  };
  return { kind: 'resolution', ring, differential, steps, isOpen: !isGraded || (unbounded && ring.ideal.length > 0) };
}

const res: Builtin = { arity: [1, 1], options: ['LengthLimit'], run: resolve };

export const resolutionFunctions = { res, resolution: res, freeResolution: res } satisfies Record<string, Builtin>;
