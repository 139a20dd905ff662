import { addDegrees, dot, type Degree } from '../../ring/grading.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { Ring } from '../../ring/ring.ts';
import { range, sumOf } from '../../support/lists.ts';
import { finestGrading } from '../grading/finest-grading.ts';
import { isHomogeneous, type Presentation } from '../presentation.ts';
import type { Digits } from './digits.ts';

/** A digit times a generator of the module, or times one of its relations. */
export interface Multiple {
  readonly index: number;
  readonly digit: Monomial;
}

/** What lies in one class of fine degrees modulo q. */
export interface DegreeClass {
  readonly generators: readonly Multiple[];
  readonly relations: readonly Multiple[];
}

/** The classes that hold a generator, as plain data for any thread. */
export interface ClassTable {
  readonly residues: readonly Degree[];
  /** Each multiple as its index and the exponents of its digit. */
  readonly multiples: Int32Array;
  /** Where the generators of class k begin is at 2k, and where its relations do at 2k + 1. */
  readonly starts: Int32Array;
}

/** With `classes` set to 'zero', only the degrees divisible by q are kept, as for a sheaf. */
export function listClasses(module: Presentation, digits: Digits, classes: 'all' | 'zero'): ClassTable {
  const { ring, relations } = module;
  const { q } = digits;
  const {
    grading,
    degrees: [degrees],
  } = finestGrading(ring, [module]);
  const rank = ring.heft.length;
  const skipped = isHomogeneous(module) ? 0 : rank;
  const forms = [
    ...range(0, rank).map((k) => ring.degrees.map((degree) => degree[k])),
    ...grading.forms.map((form) => form.weights),
  ].slice(skipped);
  const isKeyShort = q ** forms.length <= Number.MAX_SAFE_INTEGER;
  const found = new Map<number | string, { residues: Degree; lists: [number[], number[]] }>();
  const residues = forms.map(() => 0);
  const distribute = (index: number, degree: Degree, kind: 0 | 1): void =>
    digits.forEach(classes === 'zero' ? degree.slice(0, rank) : [], (exponents) => {
      let number = 0;
      for (let k = 0; k < forms.length; k++) {
        residues[k] = (((degree[skipped + k] + dot(forms[k], exponents)) % q) + q) % q;
        number = number * q + residues[k];
      }
      const key = isKeyShort ? number : residues.join();
      if (kind === 0 && !found.has(key)) found.set(key, { residues: [...residues], lists: [[], []] });
      found.get(key)?.lists[kind].push(index, ...exponents);
    });
  degrees.forEach((degree, index) => distribute(index, degree, 0));
  relations.columns.forEach(({ rows, entries }, index) => {
    if (rows.length > 0) distribute(index, addDegrees(degrees[rows[0]], grading.degreeOf(entries[0].monomials[0])), 1);
  });
  const lists = [...found.values()].flatMap((each) => each.lists);
  const multiples = new Int32Array(sumOf(lists, ({ length }) => length));
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, k) => {
    multiples.set(list, starts[k]);
    starts[k + 1] = starts[k] + list.length;
  });
  return { residues: Array.from(found.values(), (each) => each.residues), multiples, starts };
}

export function classAt(ring: Ring, { multiples, starts }: ClassTable, index: number): DegreeClass {
  const step = 1 + ring.names.length;
  const listAt = (k: number): Multiple[] => {
    const list: Multiple[] = [];
    for (let at = starts[k]; at < starts[k + 1]; at += step) {
      const exponents = ring.names.map((_, v) => multiples[at + 1 + v]);
      list.push({ index: multiples[at], digit: ring.monomials.fromExponents(exponents) });
    }
    return list;
  };
  return { generators: listAt(2 * index), relations: listAt(2 * index + 1) };
}
