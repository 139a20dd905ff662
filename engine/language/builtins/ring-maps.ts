import {
  degreeFactor,
  hasFibreAtOrigin,
  pushForward,
  pushForwardOfSheaf,
  ringMap,
} from '../../module/change-of-rings/finite-map.ts';
import { mismatch } from '../evaluator/expect.ts';
import { asModule, moduleValue, presented } from '../evaluator/modules.ts';
import { differentRings } from '../evaluator/promotion.ts';
import type { Session } from '../evaluator/session.ts';
import type { Value } from '../evaluator/values.ts';
import { binary, type Builtin } from './builtin.ts';
import { awayFromOrigin } from './substitution.ts';

function alongMap(map: Value, value: Value, session: Session): Value {
  if (map.kind !== 'ring map') throw mismatch('a map of rings such as map(R, S, {x^2, y^2})', map);
  const base = asModule(value);
  if (base.ring !== map.ring) throw differentRings(map.ring, base.ring);
  const along = ringMap(map.ring, map.source, map.images);
  if (base.kind === 'sheaf') return moduleValue('sheaf', pushForwardOfSheaf(along, presented(base)));
  if (session.isAtOrigin && !hasFibreAtOrigin(along)) throw awayFromOrigin();
  if (degreeFactor(along) === undefined) {
    session.notes.add('The map does not respect the gradings, so the twists in the pushforward have no meaning.');
  }
  return moduleValue('module', pushForward(along, presented(base)));
}

export const ringMapFunctions = { pushForward: binary(alongMap) } satisfies Record<string, Builtin>;
