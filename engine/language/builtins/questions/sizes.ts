import type { Scalar } from '../../../field/field.ts';
import { rank } from '../../../linalg/echelon.ts';
import { columnDegrees } from '../../../module/grading/degrees.ts';
import { degreeOfMap } from '../../../module/homomorphism.ts';
import { sizeOf } from '../../../module/invariants/hilbert.ts';
import { liesOnSmoothPart, withoutIrrelevant } from '../../../module/toric/sections.ts';
import { constantPart } from '../../../ring/coefficients.ts';
import { isScalarMatrix } from '../../../ring/determinants.ts';
import type { Degree } from '../../../ring/grading.ts';
import type { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { isZero, type Polynomial } from '../../../ring/polynomial.ts';
import type { Ring } from '../../../ring/ring.ts';
import { Refusal } from '../../../support/errors.ts';
import { termsOf } from '../../evaluator/complexes.ts';
import { listValue } from '../../evaluator/core-values.ts';
import { asMatrix, asRing, asVariable, mismatch } from '../../evaluator/expect.ts';
import { imageValue } from '../../evaluator/maps.ts';
import {
  degreesOfValue,
  measured,
  measuredGraded,
  noteWeights,
  rankOfValue,
  sizeOfRing,
  sizeOfValue,
} from '../../evaluator/measures.ts';
import { asModule, generatorCount, isFree, presented } from '../../evaluator/modules.ts';
import { frozen } from '../../evaluator/mutable-matrix.ts';
import { commonRing, elementIn } from '../../evaluator/promotion.ts';
import type { Session } from '../../evaluator/session.ts';
import {
  degreeValue,
  extendedInteger,
  integerValue,
  isElement,
  isField,
  ownVariableCount,
  type Value,
} from '../../evaluator/values.ts';
import { unary, type Builtin, type Call } from '../builtin.ts';
function numberValue(value: Scalar): Value {
  return { kind: 'number', value };
}

function rankOf(value: Value, session: Session): Value {
  if (value.kind !== 'matrix') return numberValue(rankOfValue(measured(session, asModule(value))));
  const { target, source, matrix } = value.map;
  const ofScalars = isFree(target) && isFree(source) && isScalarMatrix(matrix);
  if (ofScalars && matrix.rowCount * matrix.columnCount <= session.limits.entries)
    return integerValue(rank(constantPart(matrix)));
  return rankOf(imageValue(session, value), session);
}

/** Of a variety or a sheaf, that of the cone less the rank of the grading. */
function dimensionOf(value: Value, session: Session): Value {
  const module = measured(session, value);
  const { dimension } = sizeOfValue(module);
  if (value.kind !== 'variety' && value.kind !== 'sheaf') return integerValue(dimension);
  const { ring } = module;
  const { fan } = ring;
  const isFull = ring.ideal.length === 0 && dimension === ring.names.length;
  if (fan && !isFull && liesOnSmoothPart(presented(module), fan))
    return integerValue(Math.max(-1, sizeOf(withoutIrrelevant(presented(module), fan)).dimension - ring.heft.length));
  if (ring.heft.length > 1 && dimension >= 0 && dimension < sizeOfRing(ring).dimension) {
    throw new Refusal('Over a Cox ring the dimension of a torsion sheaf is not computed. Ask about module F.');
  }
  return integerValue(Math.max(-1, dimension - ring.heft.length));
}

/** That of a ring or a variety is taken in its polynomial ring. */
function codimensionOf(value: Value, session: Session): Value {
  const module = measured(session, value);
  const { dimension } = sizeOfValue(module);
  const isRing = value.kind === 'ring' || value.kind === 'variety';
  const around = isRing
    ? module.ring.names.length - module.ring.monomials.skew.length
    : sizeOfRing(module.ring).dimension;
  return extendedInteger(dimension < 0 ? Infinity : around - dimension);
}

function degreeOfElement(ring: Ring, f: Polynomial): Value {
  return isZero(f) ? extendedInteger(-Infinity) : degreeValue(ring, ring.degreeOf(f.monomials[0]));
}

function degreeInVariable(variable: Value, value: Value): Value {
  const ring = commonRing([variable, value]);
  const v = asVariable(ring, variable);
  return extendedInteger(
    elementIn(ring, value).monomials.reduce((most, m) => Math.max(most, ring.monomials.exponent(m, v)), -Infinity),
  );
}

function degreeOf({ session }: Call, [value, second]: readonly Value[]): Value {
  if (second) return degreeInVariable(value, second);
  if (isElement(value)) return degreeOfElement(commonRing([value]), elementIn(commonRing([value]), value));
  if (value.kind === 'matrix') return degreeValue(value.ring, value.typed?.degree ?? degreeOfMap(value.map));
  if (value.kind === 'vector') return degreeValue(value.ring, columnDegrees(value.column, degreesOfValue(value.of))[0]);
  if (value.kind === 'Hilbert polynomial') return integerValue(value.coefficients.at(-1) ?? 0n);
  const module = measured(session, value);
  if (module.ring.heft.length > 1) measuredGraded(session, value, 'Under a grading by several numbers, degree');
  noteWeights(session, module.ring);
  return integerValue(sizeOfValue(module).multiplicity);
}

function degreesOf(value: Value): Value {
  const list = (ring: Ring, degrees: readonly Degree[]): Value => listValue(degrees.map((d) => degreeValue(ring, d)));
  if (value.kind === 'ring') return list(value.ring, value.ring.degrees.slice(0, ownVariableCount(value.ring)));
  if (value.kind !== 'matrix') return list(asModule(value).ring, degreesOfValue(asModule(value)));
  const { target, source } = value.typed?.map ?? value.map;
  return listValue([target, source].map(({ degrees }) => list(value.ring, degrees)));
}

/** The series of a module of finite length is a polynomial, and each factor 1 - T^w of its denominator gives w at 1. */
function lengthOf(value: Value, session: Session): Value {
  if (value.kind === 'resolution') {
    const steps = termsOf(value).flatMap(([step, degrees]) => (degrees.length > 0 ? [step] : []));
    return integerValue(steps.length > 0 ? steps[steps.length - 1] - steps[0] : 0);
  }
  if (value.kind !== 'module') throw mismatch('a list, a string, a module or a resolution', value);
  const module = measuredGraded(session, value, 'length');
  const { dimension, multiplicity } = sizeOfValue(module);
  if (dimension > 0) return extendedInteger(Infinity);
  const weights = module.ring.monomials.weights.reduce((product, weight) => product * BigInt(weight), 1n);
  if (weights > 1n)
    session.notes.add('Macaulay2 multiplies a length by the weights of the variables. This is the length itself.');
  return integerValue(multiplicity / weights);
}

const shapeOf = (value: Value): PolyMatrix =>
  (value.kind === 'mutable matrix' ? frozen(value) : asMatrix(value)).map.matrix;
const numrows = unary((value) => integerValue(shapeOf(value).rowCount));
const numcols = unary((value) => integerValue(shapeOf(value).columnCount));

function stepsOf(value: Value): readonly [number, number] {
  if (value.kind !== 'resolution') throw mismatch('a list or a complex', value);
  return value.steps();
}

export const sizeFunctions = {
  rank: unary(rankOf),
  dim: unary((value, session) =>
    value.kind === 'Hilbert polynomial' ? integerValue(value.coefficients.length - 1) : dimensionOf(value, session),
  ),
  codim: unary(codimensionOf),
  degree: { arity: [1, 2], run: degreeOf },
  degrees: unary(degreesOf),
  length: unary(lengthOf),
  numgens: unary((value) => {
    if (value.kind === 'ring') return integerValue(ownVariableCount(value.ring));
    const module = asModule(value);
    return integerValue(module.frobenius ? degreesOfValue(module).length : generatorCount(module));
  }),
  min: unary((value) => integerValue(stepsOf(value)[0])),
  max: unary((value) => integerValue(stepsOf(value)[1])),
  numrows,
  numRows: numrows,
  numcols,
  numColumns: numcols,
  degreeLength: unary((value) => integerValue(isField(asRing(value)) ? 0 : asRing(value).heft.length)),
  heft: unary((value, session) => {
    noteWeights(session, asRing(value));
    return degreeValue(asRing(value), asRing(value).heft);
  }),
} satisfies Record<string, Builtin>;
