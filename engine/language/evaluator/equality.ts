import { rationals } from '../../field/rationals.ts';
import { sameQuotient, vanishIn } from '../../module/quotients.ts';
import { idealContains, isZeroModule, sameSubquotient } from '../../module/submodules.ts';
import { sameMap } from '../../module/subquotient-maps.ts';
import { moduloSubmodule, type Subquotient } from '../../module/subquotient.ts';
import { isZeroSheaf, liesOnSmoothPart } from '../../module/toric/sections.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { isZero } from '../../ring/polynomial.ts';
import { isStandardGraded } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { requireField } from './expect.ts';
import { idealIn } from './ideals.ts';
import { invariantEquals } from './invariant-values.ts';
import { asSubquotientMap, imageValue } from './maps.ts';
import { sizeOfRing, sizeOfValue } from './measures.ts';
import { asModule, isFree, moduleValue, presented, withSections } from './modules.ts';
import { commonRing, differentRings, elementIn, mapIn } from './promotion.ts';
import type { Session } from './session.ts';
import { asGlobalSpace } from './sheaf-spaces.ts';
import {
  integerRing,
  isElement,
  isField,
  matrixValue,
  type IdealValue,
  type MatrixValue,
  type ModuleValue,
  type Value,
} from './values.ts';
import { columnIn } from './vectors.ts';

/**
 * Macaulay2's `==` on the values of algebra, and nothing for a pair that it does not compare. Modules are equal as
 * subquotients of one free module, and maps only if their sources and targets are.
 */
export function mathEquals(session: Session, a: Value, b: Value): boolean | undefined {
  return ordered(session, a, b) ?? ordered(session, b, a);
}

function ordered(session: Session, a: Value, b: Value): boolean | undefined {
  switch (a.kind) {
    case 'number':
      return b.kind === 'number' ? rationals.equals(a.value, b.value) : undefined;
    case 'polynomial': {
      if (!isElement(b)) return undefined;
      const ring = commonRing([a, b]);
      return ring.equals(elementIn(ring, a), elementIn(ring, b));
    }
    case 'ideal':
      return idealEquals(session, a, b);
    case 'module':
    case 'sheaf':
      if (isInteger(b, 0)) return vanishes(asModule(asGlobalSpace(a)));
      return b.kind === a.kind ? moduleEquals(a, b) : undefined;
    case 'matrix':
      return matrixEquals(session, a, b);
    case 'vector':
      if (isInteger(b, 0)) return vanishIn(presented(a.of), a.column);
      return b.kind === 'vector' ? vanishIn(presented(a.of), a.column.sub(columnIn(a.of, b))) : undefined;
    case 'divisor':
      if (isInteger(b, 0)) return a.coefficients.every((c) => c === 0);
      return b.kind === a.kind ? a.ring === b.ring && String(a.coefficients) === String(b.coefficients) : undefined;
    case 'ring map':
      if (b.kind !== 'ring map') return undefined;
      return a.ring === b.ring && a.source === b.source && a.images.every((f, v) => a.ring.equals(f, b.images[v]));
    default:
      return invariantEquals(a, b);
  }
}

function isInteger(value: Value, integer: number): boolean {
  return value.kind === 'number' && value.value === BigInt(integer);
}

function idealEquals(session: Session, I: IdealValue, other: Value): boolean | undefined {
  const { ring } = I;
  if (isInteger(other, 0)) return I.generators.every(isZero);
  if (other.kind === 'module') return moduleEquals(asModule(I), other);
  if (other.kind !== 'ideal' && other.kind !== 'ring' && !isInteger(other, 1)) return undefined;
  requireField(ring);
  if ('ring' in other && other.ring !== ring) throw differentRings(ring, other.ring);
  if (other.kind !== 'ideal') return idealContains(I, { ring, generators: [ring.one] });
  const J = idealIn(session, ring, other);
  return idealContains(I, J) && idealContains(J, I);
}

/** Whether a module is zero, or for a sheaf, whether its module lives only where the variety has no points. */
export function vanishes(value: ModuleValue): boolean {
  const { ring } = value;
  if (ring === integerRing && isFree(value.module().ambient)) return isZeroModule(value.module());
  requireField(ring);
  if (value.kind === 'module' && !value.frobenius) return isZeroModule(value.module());
  const { dimension } = sizeOfValue(value);
  if (dimension < 0 || value.kind === 'module') return dimension < 0;
  if (isStandardGraded(ring) || dimension === 0) return dimension === 0;
  const { fan } = ring;
  if (fan && liesOnSmoothPart(presented(value), fan)) return isZeroSheaf(presented(value), fan);
  if (dimension === sizeOfRing(ring).dimension && ring.heft.length > 1) return false;
  throw new Refusal('Whether a sheaf is zero is decided under the standard grading only. Ask about module F.');
}

/** Sheaves are compared as subsheaves of one sheaf, and then, as in Macaulay2, by their modules of sections as presented. */
function moduleEquals(a: ModuleValue, b: ModuleValue): boolean {
  if (a.module === b.module) return true;
  if (a.ring !== b.ring) return false;
  const [M, N] = [a, b].map((value) => value.module());
  if ([M, N].some(({ ambient, generators }) => generators || !isFree(ambient))) requireField(a.ring);
  if (sameSubquotient(M, N)) return true;
  if (a.kind === 'module') return false;
  const differsBy = (P: Subquotient, Q: Subquotient): ModuleValue => moduleValue('sheaf', moduloSubmodule(P, Q));
  if (
    isStandardGraded(a.ring) &&
    sameQuotient(M.ambient, N.ambient) &&
    vanishes(differsBy(M, N)) &&
    vanishes(differsBy(N, M))
  )
    return true;
  return sameSubquotient(withSections(a).module(), withSections(b).module());
}

function matrixEquals(session: Session, f: MatrixValue, other: Value): boolean | undefined {
  const { matrix } = f.map;
  const isZeroMap = (columns: PolyMatrix): boolean => {
    if (vanishIn(f.map.target, columns)) return true;
    return (
      f.ends?.target.kind === 'sheaf' && vanishes(imageValue(session, { ...f, map: { ...f.map, matrix: columns } }))
    );
  };
  if (isInteger(other, 0)) return isZeroMap(matrix);
  if (isElement(other)) {
    const ring = commonRing([f, other]);
    if (ring !== f.ring) return matrixEquals(session, matrixValue(mapIn(ring, f)), other);
    const scalar = elementIn(ring, other);
    if (isZero(scalar)) return isZeroMap(matrix);
    return (
      matrix.rowCount === matrix.columnCount &&
      isZeroMap(matrix.sub(PolyMatrix.identity(ring, matrix.rowCount).scale(scalar)))
    );
  }
  if (other.kind !== 'matrix') return undefined;
  if (f.ring !== other.ring) {
    // A matrix over QQ whose entries were read and written again is one of integers here.
    const rational = [f, other].every(({ ring }) => isField(ring) && ring.field === rationals);
    return rational && matrix.equals(other.map.matrix);
  }
  const [first, second] = [f, other].map(asSubquotientMap);
  const sameEnds = first.source === second.source && first.target === second.target;
  return sameEnds ? isZeroMap(matrix.sub(second.matrix)) : sameMap(first, second);
}
