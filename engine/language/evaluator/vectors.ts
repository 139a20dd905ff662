import { reducedIn, sameQuotient } from '../../module/quotients.ts';
import { inAmbient, onGenerators } from '../../module/subquotient-maps.ts';
import { idealTimes } from '../../module/subquotient.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { mismatch } from './expect.ts';
import { idealIn } from './ideals.ts';
import { imageValue, mapInto, sourceOf, targetOf } from './maps.ts';
import { isFree, moduleValue } from './modules.ts';
import { differentRings, elementIn, mapIn } from './promotion.ts';
import type { Session } from './session.ts';
import {
  elementValue,
  isCollection,
  isElement,
  matrixValue,
  type MatrixValue,
  type ModuleValue,
  type NumberValue,
  type PolynomialValue,
  type Value,
  type VectorValue,
} from './values.ts';

/** An element of a module, by its coefficients on the generators. */
export function vectorValue(of: ModuleValue, column: PolyMatrix): VectorValue {
  return { kind: 'vector', ring: of.ring, of, column };
}

export function columnVector(value: MatrixValue, index: number): VectorValue {
  return vectorValue(targetOf(value), value.map.matrix.selectColumns([index]));
}

/** The coordinates in the free module around the module, in normal form. */
export function vectorColumn({ of, column }: VectorValue): PolyMatrix {
  return reducedIn(of.module().ambient, inAmbient(of.module(), column));
}

export function vectorEntries(vector: VectorValue): (NumberValue | PolynomialValue)[] {
  const entries = vectorColumn(vector);
  return range(0, entries.rowCount).map((row) => elementValue(vector.ring, entries.get(row, 0)));
}

/** The coefficients of a vector on the generators of a module that it lies in. */
export function columnIn(module: ModuleValue, vector: Value): PolyMatrix {
  if (vector.kind !== 'vector') throw mismatch('an element of a module', vector);
  const [M, own] = [module.module(), vector.of.module()];
  if (M === own) return vector.column;
  if (module.ring !== vector.ring) throw differentRings(module.ring, vector.ring);
  const fits =
    sameQuotient(M.ambient, own.ambient) ||
    (isFree(M.ambient) && isFree(own.ambient) && M.ambient.degrees.length === own.ambient.degrees.length);
  const column = fits && onGenerators(M, inAmbient(own, vector.column));
  if (!column) throw new Refusal('This element belongs to another module.');
  return column;
}

/** The map from a free module with these elements of one module as its columns. */
export function vectorsAsMap(vectors: readonly Value[], module?: ModuleValue): MatrixValue {
  const [first] = vectors;
  if (!first) throw new Refusal('Expected an element of a module, got an empty list.');
  if (first.kind !== 'vector') throw mismatch('an element of a module', first);
  const target = module ?? first.of;
  return mapInto(target, PolyMatrix.beside(vectors.map((vector) => columnIn(target, vector))));
}

export function isVectors(value: Value): boolean {
  return value.kind === 'vector' || (isCollection(value) && value.items[0]?.kind === 'vector');
}

/** The submodule that one element or a list of them generates. */
export function submoduleGenerated(session: Session, value: Value): ModuleValue {
  return imageValue(session, vectorsAsMap(isCollection(value) ? value.items : [value]));
}

export function addVectors(left: VectorValue, right: Value): VectorValue {
  return vectorValue(left.of, left.column.add(columnIn(left.of, right)));
}

/** The product of an element of a module and a polynomial, a map, an ideal or the ring. */
export function timesVector(session: Session, factor: Value, vector: VectorValue): Value | undefined {
  const { ring, of, column } = vector;
  if (isElement(factor)) return vectorValue(of, column.scale(elementIn(ring, factor)));
  if (factor.kind === 'ring' && factor.ring === ring) return submoduleGenerated(session, vector);
  if (factor.kind === 'ideal') {
    return moduleValue(
      of.kind,
      idealTimes(idealIn(session, ring, factor), submoduleGenerated(session, vector).module()),
    );
  }
  if (factor.kind !== 'matrix') return undefined;
  const map = factor.ring === ring ? factor : matrixValue(mapIn(ring, factor));
  return vectorValue(targetOf(map), multiply(map.map.matrix, columnIn(sourceOf(map), vector)));
}
