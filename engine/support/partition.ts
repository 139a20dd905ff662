import { groupBy, range } from './lists.ts';

/** A partition of the integers in [0, size), which starts discrete and is coarsened by joins. */
export class Partition {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = Int32Array.from(range(0, size));
  }

  /** The least element of the class. */
  find(element: number): number {
    const { parents } = this;
    while (parents[element] !== element) element = parents[element] = parents[parents[element]];
    return element;
  }

  join(a: number, b: number): void {
    const [first, second] = [this.find(a), this.find(b)];
    this.parents[Math.max(first, second)] = Math.min(first, second);
  }

  /** The classes, each increasing, in the order of their least elements. */
  classes(): number[][] {
    return [...groupBy(range(0, this.parents.length), (element) => this.find(element)).values()];
  }
}
