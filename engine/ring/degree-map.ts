import { compareDegrees, type Degree } from './grading.ts';

interface Entry<V> {
  readonly degree: Degree;
  readonly value: V;
  readonly next: Entry<V> | undefined;
}

const HASH_MASK = 2 ** 30 - 1;

/** The hash is linear, so that of a difference is the difference of the hashes. */
export function hashOfDegree(degree: Degree): number {
  let hash = 0;
  for (let k = 0; k < degree.length; k++) hash = (Math.imul(hash, 0x9e3779b1) + degree[k]) & HASH_MASK;
  return hash;
}

/** A map whose keys are degrees of one length, compared by value. */
export class DegreeMap<V> {
  private readonly entries = new Map<number, Entry<V>>();

  get(degree: Degree): V | undefined {
    let entry = this.entries.get(hashOfDegree(degree));
    while (entry && compareDegrees(entry.degree, degree) !== 0) entry = entry.next;
    return entry?.value;
  }

  /** The value at a - b, given the difference of their hashes. Nothing is allocated. */
  atDifference(a: Degree, b: Degree, hash: number): V | undefined {
    for (let entry = this.entries.get(hash & HASH_MASK); entry; entry = entry.next) {
      let k = 0;
      while (k < a.length && entry.degree[k] === a[k] - b[k]) k++;
      if (k === a.length) return entry.value;
    }
    return undefined;
  }

  set(degree: Degree, value: V): void {
    const hash = hashOfDegree(degree);
    this.entries.set(hash, { degree, value, next: this.entries.get(hash) });
  }
}
