import type { Field } from '../../field/field.ts';
import type { GeneratorMap } from '../../module/persistence/hom.ts';
import { addMultiple, mapVector, unitVector, zeroVector } from '../../module/persistence/vectors.ts';
import type { Vector } from '../../module/persistence/vectors.ts';

/** The maps between the generators of the input and the current generators, which change as the work goes on. */
export class Basis {
  /** In the current generators: the generators of the input, and after them the elements that are being followed. */
  readonly to: Vector[] = [];
  /** In the generators of the input: the current generators. */
  readonly from: Vector[];
  private readonly field: Field;
  /** For each current generator, a list that includes all columns of `to` in which it occurs. */
  private readonly users: number[][];

  /** At first, generator k is the generator `order[k]` of the input. */
  constructor(field: Field, order: readonly number[]) {
    this.field = field;
    this.from = order.map((original) => unitVector(field, original));
    this.users = order.map((original) => [original]);
    this.to = order.map(() => zeroVector);
    order.forEach((original, k) => (this.to[original] = unitVector(field, k)));
  }

  /** An element of the input in the current generators. */
  rewrite(vector: Vector): Vector {
    return mapVector(this.field, vector, (original) => this.to[original]);
  }

  /** Visits the vectors in turn, each as the changes of the earlier visits have left it. */
  follow(vectors: readonly Vector[], visit: (vector: Vector) => void): void {
    const start = this.to.length;
    for (const vector of vectors) {
      for (const generator of vector.indices) this.users[generator].push(this.to.length);
      this.to.push(vector);
    }
    for (let column = start; column < this.to.length; column++) {
      const vector = this.to[column];
      this.to[column] = zeroVector;
      visit(vector);
    }
    this.to.length = start;
  }

  /** Applies 1 - `forward` to the current generators. Its inverse must be 1 + `backward`. */
  change(forward: GeneratorMap, backward: GeneratorMap): void {
    const { field, from } = this;
    this.subtract(forward);
    const additions = [...backward.values()].map((image) => mapVector(field, image, (generator) => from[generator]));
    [...backward.keys()].forEach((generator, k) => {
      from[generator] = addMultiple(field, from[generator], field.one, additions[k]);
    });
  }

  /** Applies 1 - `map` to the columns of `to`. */
  subtract(map: GeneratorMap): void {
    const { field, to, users } = this;
    const minusOne = field.neg(field.one);
    const affected = new Set<number>();
    for (const generator of map.keys()) for (const column of users[generator]) affected.add(column);
    for (const column of affected) {
      if (column >= to.length) continue;
      const old = to[column];
      const image = mapVector(field, old, (generator) => map.get(generator));
      to[column] = addMultiple(field, old, minusOne, image);
      for (const generator of image.indices) if (!old.indices.includes(generator)) users[generator].push(column);
    }
  }
}
