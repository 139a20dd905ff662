/** For each parameter, the position of a value among all values of that parameter. Only their order matters. */
export type Grade = readonly number[];

/** The partial order: no coordinate of `a` exceeds that of `b`. */
export function isAtMost(a: Grade, b: Grade): boolean {
  for (let axis = 0; axis < a.length; axis++) if (a[axis] > b[axis]) return false;
  return true;
}

/** The lexicographic order, which refines the partial order. */
export function compareGrades(a: Grade, b: Grade): number {
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return a[axis] - b[axis];
  return 0;
}

export function sameGrade(a: Grade, b: Grade): boolean {
  return compareGrades(a, b) === 0;
}

/** The least upper bound. */
export function join(a: Grade, b: Grade): Grade {
  if (isAtMost(b, a)) return a;
  return a.map((value, axis) => Math.max(value, b[axis]));
}

export function sortedByGrade<T extends { readonly grade: Grade }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => compareGrades(a.grade, b.grade));
}

/** The items in groups of equal grade, in lexicographic order. */
export function batches<T extends { readonly grade: Grade }>(items: readonly T[]): T[][] {
  const groups: T[][] = [];
  for (const item of sortedByGrade(items)) {
    const last = groups.at(-1);
    if (last && sameGrade(last[0].grade, item.grade)) last.push(item);
    else groups.push([item]);
  }
  return groups;
}
