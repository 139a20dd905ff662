import type { Field, Scalar } from '../../field/field.ts';
import type { SparseVector } from '../../linalg/sparse-vector.ts';

/** Here the indices always increase and no value is zero. The last entry is the leading one. */
export type Vector = SparseVector;

export const zeroVector: Vector = { indices: [], values: [] };

export function isZeroVector(vector: Vector): boolean {
  return vector.indices.length === 0;
}

export function unitVector(field: Field, index: number): Vector {
  return { indices: [index], values: [field.one] };
}

/** The last index, or -1 for the zero vector. */
export function leadOf({ indices }: Vector): number {
  return indices.length === 0 ? -1 : indices[indices.length - 1];
}

export function scaled(field: Field, factor: Scalar, vector: Vector): Vector {
  if (field.equals(factor, field.one)) return vector;
  return { indices: vector.indices, values: vector.values.map((value) => field.mul(factor, value)) };
}

/** The multiple of a non-zero vector that leads with 1. */
export function monicVector(field: Field, vector: Vector): Vector {
  const leading = vector.values[vector.values.length - 1];
  return field.equals(leading, field.one) ? vector : scaled(field, field.inv(leading), vector);
}

/** Sums are formed here and copied out, since an array that grows by `push` is many times the size of a short vector. */
const scratch = { indices: [] as number[], values: [] as Scalar[] };

/** u + c v, for c that is not zero. */
export function addMultiple(field: Field, u: Vector, c: Scalar, v: Vector): Vector {
  const left = u.indices;
  const right = v.indices;
  if (right.length === 0) return u;
  if (left.length === 0) return scaled(field, c, v);
  const { indices, values } = scratch;
  let size = 0;
  for (let i = 0, j = 0; i < left.length || j < right.length;) {
    if (j === right.length || (i < left.length && left[i] < right[j])) {
      indices[size] = left[i];
      values[size++] = u.values[i++];
      continue;
    }
    const term = field.mul(c, v.values[j]);
    indices[size] = right[j];
    values[size] = i < left.length && left[i] === right[j] ? field.add(u.values[i++], term) : term;
    if (!field.isZero(values[size])) size++;
    j++;
  }
  return size === 0 ? zeroVector : { indices: indices.slice(0, size), values: values.slice(0, size) };
}

export function subtract(field: Field, u: Vector, v: Vector): Vector {
  return addMultiple(field, u, field.neg(field.one), v);
}

/** The image under the linear map with these columns. Halving keeps long sums from taking quadratic time. */
export function mapVector(
  field: Field,
  vector: Vector,
  column: (index: number) => Vector | undefined,
  start = 0,
  end = vector.indices.length,
): Vector {
  if (end - start > 8) {
    const middle = (start + end) >> 1;
    const first = mapVector(field, vector, column, start, middle);
    return addMultiple(field, first, field.one, mapVector(field, vector, column, middle, end));
  }
  let sum = zeroVector;
  for (let k = start; k < end; k++) {
    sum = addMultiple(field, sum, vector.values[k], column(vector.indices[k]) ?? zeroVector);
  }
  return sum;
}

/** The sum of entries in any order, with repeats and zeros allowed. It may keep the two arrays. */
export function vectorOf(field: Field, indices: readonly number[], values: readonly Scalar[]): Vector {
  if (indices.every((index, k) => (k === 0 || indices[k - 1] < index) && !field.isZero(values[k]))) {
    return { indices, values };
  }
  const order = indices.map((_, k) => k).sort((a, b) => indices[a] - indices[b]);
  const sum = { indices: [] as number[], values: [] as Scalar[] };
  for (let k = 0; k < order.length;) {
    const index = indices[order[k]];
    let value = values[order[k++]];
    while (k < order.length && indices[order[k]] === index) value = field.add(value, values[order[k++]]);
    if (field.isZero(value)) continue;
    sum.indices.push(index);
    sum.values.push(value);
  }
  return sum;
}

export function renumbered(field: Field, vector: Vector, position: (index: number) => number): Vector {
  return vectorOf(field, vector.indices.map(position), vector.values);
}

export function shiftedIndices({ indices, values }: Vector, offset: number): Vector {
  return { indices: indices.map((index) => index + offset), values };
}

/** The sum of two vectors, where all indices of the first come before those of the second. */
export function concatenated(first: Vector, second: Vector): Vector {
  return { indices: first.indices.concat(second.indices), values: first.values.concat(second.values) };
}

export function restricted(vector: Vector, keep: (index: number) => boolean): Vector {
  const indices = vector.indices.filter(keep);
  if (indices.length === vector.indices.length) return vector;
  return indices.length === 0
    ? zeroVector
    : { indices, values: vector.values.filter((_, k) => keep(vector.indices[k])) };
}

/** The components of the vector, for a partition of the indices, in order of their first entries. */
export function componentsOf<Key>(vector: Vector, keyOf: (index: number) => Key): Map<Key, Vector> {
  const components = new Map<Key, { indices: number[]; values: Scalar[] }>();
  vector.indices.forEach((index, k) => {
    const key = keyOf(index);
    const component = components.get(key);
    component?.indices.push(index);
    component?.values.push(vector.values[k]);
    if (!component) components.set(key, { indices: [index], values: [vector.values[k]] });
  });
  return components;
}

/** Clears every entry that is the lead of a monic vector given by `reducerAt`. */
export function remainder(field: Field, vector: Vector, reducerAt: (index: number) => Vector | undefined): Vector {
  let rest = vector;
  for (let kept = 0; kept < rest.indices.length;) {
    const k = rest.indices.length - 1 - kept;
    const reducer = reducerAt(rest.indices[k]);
    if (reducer) rest = addMultiple(field, rest, field.neg(rest.values[k]), reducer);
    else kept++;
  }
  return rest;
}
