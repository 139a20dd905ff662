import type { ClassTerm, IterateClass, IterateRow, IterateStudy } from '../../result/study.ts';
import { Refusal } from '../../support/errors.ts';

/** For each class, the summands of its pushforward. Only classes that do not occur yet may lack them. */
export type Graph = readonly (readonly ClassTerm[] | undefined)[];

/** Each step adds up to dim * log10(p) digits to every multiplicity. */
export const lastIterate = 2000;

export function graphOf(classes: readonly Pick<IterateClass, 'pushforward'>[]): Graph {
  return classes.map(({ pushforward }) => pushforward);
}

/** The multiplicities one iterate later. Pushforward commutes with direct sums. */
export function nextMultiplicities(graph: Graph, multiplicities: readonly bigint[]): bigint[] {
  const next = graph.map(() => 0n);
  multiplicities.forEach((count, source) => {
    for (const { index, multiplicity } of graph[source] ?? []) next[index] += count * BigInt(multiplicity);
  });
  return next;
}

/** Whether what is pushed forward is the ring, up to a twist. */
export function isOfRing(
  { setting, classes }: Pick<IterateStudy, 'setting' | 'classes'>,
  start: readonly ClassTerm[],
): boolean {
  const isSingle = setting !== 'sheaf' && start.length === 1 && start[0].multiplicity === 1;
  return isSingle && classes[start[0].index].recognised?.kind === 'free';
}

/** The number of free summands and the number of generators of a sum of classes. Both are linear in it. */
export function ringFigures(classes: readonly IterateClass[], counts: readonly bigint[]): [bigint, bigint] {
  const total = (weight: (entry: IterateClass) => number): bigint =>
    counts.reduce((sum, count, i) => sum + count * BigInt(weight(classes[i])), 0n);
  return [total(({ recognised }) => Number(recognised?.kind === 'free')), total(({ generators }) => generators)];
}

export function iterateRow(
  classes: readonly IterateClass[],
  iterate: number,
  counts: readonly bigint[],
  ofRing: boolean,
): IterateRow {
  const row = { iterate, multiplicities: classes.map((_, i) => String(counts[i] ?? 0n)) };
  if (!ofRing) return row;
  const [free, generators] = ringFigures(classes, counts);
  const known = counts.every((count, i) => count === 0n || classes[i].status !== 'undecided');
  return { ...row, splittingNumber: known ? String(free) : undefined, hilbertKunz: String(generators) };
}

/** The exact multiplicities of any iterate, from a graph that has closed. */
export function rowAt({ classes, rows, closed }: IterateStudy, iterate: number): IterateRow {
  if (!Number.isInteger(iterate) || iterate < 0 || iterate > lastIterate) {
    throw new Refusal(`The iterate must be an integer from 0 to ${lastIterate}, not ${iterate}.`);
  }
  const known = rows.find((row) => row.iterate === iterate);
  if (known) return known;
  if (!closed) throw new Refusal(`The graph has not closed, so nothing is known about e = ${iterate}.`);
  const graph = graphOf(classes);
  let counts = rows[0].multiplicities.map(BigInt);
  for (let e = 0; e < iterate; e++) counts = nextMultiplicities(graph, counts);
  return iterateRow(classes, iterate, counts, rows[0].hilbertKunz !== undefined);
}

/** The study with one more row, if its graph has closed. Otherwise it is left as it is, and says how far it goes. */
export function withRowAt(study: IterateStudy, iterate: number): IterateStudy {
  const wanted = study.closed && iterate >= study.rows.length;
  return wanted ? { ...study, rows: [...study.rows, rowAt(study, iterate)] } : study;
}
