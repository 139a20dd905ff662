import { matrixMap, type Homomorphism } from '../../../module/homomorphism.ts';
import {
  ambientBettiNumbers,
  bettiNumbers,
  depthOn,
  regularity,
  type BettiNumber,
} from '../../../module/invariants/betti.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { isZero } from '../../../ring/polynomial.ts';
import { Refusal } from '../../../support/errors.ts';
import { termsOf, type Terms } from '../../evaluator/complexes.ts';
import { booleanValue } from '../../evaluator/core-values.ts';
import { asIdeal, mismatch } from '../../evaluator/expect.ts';
import { idealIn } from '../../evaluator/ideals.ts';
import type { BettiValue } from '../../evaluator/invariant-values.ts';
import { rowMatrix } from '../../evaluator/matrix-arithmetic.ts';
import { blocksOf, measured, measuredGraded, noteWeights, sizeOfValue } from '../../evaluator/measures.ts';
import { asModule, givenMaps } from '../../evaluator/modules.ts';
import type { Session } from '../../evaluator/session.ts';
import { extendedInteger, integerValue, isModule, matrixValue, type Value } from '../../evaluator/values.ts';
import { unary, type Builtin, type Call } from '../builtin.ts';
import { resolve } from '../resolutions.ts';

/** The table of a complex, of a map, of the generators of an ideal, or of the presentation of a module. */
function bettiOf(value: Value, session: Session): BettiValue {
  if (value.kind === 'Betti table') return value;
  if (value.kind === 'ideal') return bettiOf(rowMatrix(session, value.ring, value.generators), session);
  if (value.kind !== 'matrix' && value.kind !== 'resolution' && !isModule(value)) {
    throw mismatch('a resolution, a module, an ideal or a matrix', value);
  }
  const given = isModule(value) && !value.frobenius && !value.module().generators && givenMaps.get(value.module());
  if (given && !given.matrix.isZero()) return bettiOf(matrixValue(given), session);
  noteWeights(session, value.ring);
  const ends = ({ target, source }: Homomorphism): Terms => [
    [0, target.degrees],
    [1, source.degrees],
  ];
  const presenting = ({ degrees, relations }: Presentation): Terms =>
    ends(matrixMap(relations.isZero() ? relations.withoutZeroColumns() : relations, degrees));
  const terms =
    value.kind === 'matrix'
      ? ends(value.typed?.map ?? value.map)
      : isModule(value)
        ? Array.from(blocksOf(value), presenting).flat()
        : termsOf(value);
  return { kind: 'Betti table', numbers: bettiNumbers(value.ring, terms) };
}

/** As in Macaulay2, a module over a quotient ring is resolved over the polynomial ring. */
function overAmbientRing(session: Session, value: Value, question: string): BettiNumber[] {
  const module = measuredGraded(session, value, question);
  return ambientBettiNumbers(module.ring, blocksOf(module));
}

function lastStep(numbers: readonly BettiNumber[]): number {
  return numbers.at(-1)?.step ?? 0;
}

function regularityOf(value: Value, session: Session): Value {
  if (value.kind === 'Betti table' || value.kind === 'resolution') {
    return extendedInteger(regularity(bettiOf(value, session).numbers));
  }
  if (value.kind === 'sheaf') throw new Refusal('The regularity is taken of a module. Write regularity module F.');
  noteWeights(session, measured(session, value).ring);
  if (value.kind !== 'ideal') return extendedInteger(regularity(overAmbientRing(session, value, 'regularity')));
  if (value.generators.every(isZero)) return extendedInteger(-Infinity);
  const numbers = overAmbientRing(session, value, 'regularity');
  return integerValue(numbers.length === 0 ? 0 : regularity(numbers) + 1);
}

function projectiveDimension(value: Value, session: Session): Value {
  if (value.kind === 'Betti table') return integerValue(lastStep(value.numbers));
  if (!isModule(value)) throw mismatch('a module such as comodule I', value);
  if (value.ring.ideal.length > 0) {
    session.notes.add(
      'As in Macaulay2, pdim over a quotient ring is the projective dimension over the polynomial ring.',
    );
  }
  return integerValue(lastStep(overAmbientRing(session, value, 'pdim')));
}

/** By the formula of Auslander and Buchsbaum. */
function gradedDepth(session: Session, value: Value): number {
  if (value.kind !== 'module' && value.kind !== 'ring') throw mismatch('a module or a ring', value);
  const numbers = overAmbientRing(session, value, 'Without an ideal, as in depth(I, M), depth');
  return numbers.length === 0 ? Infinity : value.ring.names.length - lastStep(numbers);
}

function depthOf({ session }: Call, [first, second]: readonly Value[]): Value {
  if (!second) return extendedInteger(gradedDepth(session, first));
  const module = measured(session, asModule(second));
  const ideal = idealIn(session, module.ring, asIdeal(first));
  return extendedInteger(
    Array.from(blocksOf(module), (block) => depthOn(ideal, block)).reduce((a, b) => Math.min(a, b), Infinity),
  );
}

function minimalBetti(call: Call, values: readonly Value[]): Value {
  return bettiOf(resolve(call, values), call.session);
}

export const bettiFunctions = {
  betti: unary(bettiOf),
  minimalBetti: { arity: [1, 1], options: ['LengthLimit'], run: minimalBetti },
  regularity: unary(regularityOf),
  pdim: unary(projectiveDimension),
  depth: { arity: [1, 2], run: depthOf },
  isCM: unary((value, session) =>
    booleanValue(gradedDepth(session, value) >= sizeOfValue(measured(session, value)).dimension),
  ),
} satisfies Record<string, Builtin>;
