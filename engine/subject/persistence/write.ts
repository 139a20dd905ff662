import { sumOf } from '../../support/lists.ts';

/** A presentation whose grades and coefficients are spelt as in a file. */
interface WrittenPresentation {
  readonly degrees: readonly string[][];
  readonly relations: readonly { degree: string[]; entries: [number, string][] }[];
}

/** A direct sum as one scc2020 presentation: each module in turn has its run of relations and its run of generators. */
export function sccLines(
  { parameters, reversed = [] }: { parameters: number; reversed?: readonly number[] },
  modules: readonly WrittenPresentation[],
  withCoefficients: boolean,
): string[] {
  const lines = ['scc2020', `${parameters}`];
  if (reversed.length > 0) lines.push(`--reverse ${reversed.map((axis) => axis + 1).join(' ')}`);
  lines.push(
    `${sumOf(modules, ({ relations }) => relations.length)} ${sumOf(modules, ({ degrees }) => degrees.length)} 0`,
  );
  let start = 0;
  const entry = ([generator, value]: [number, string]): string =>
    `${start + generator}${withCoefficients ? `:${value}` : ''}`;
  for (const { degrees, relations } of modules) {
    for (const { degree, entries } of relations) lines.push([...degree, ';', ...entries.map(entry)].join(' '));
    start += degrees.length;
  }
  for (const { degrees } of modules) for (const degree of degrees) lines.push(`${degree.join(' ')} ;`);
  return lines;
}
