import type { Identity, ModuleResult, Setting, Standard, Summand } from '../result/result.ts';
import { range } from '../support/lists.ts';
import { standardName, twistOfName } from './latex/standard-names.ts';
import type { Typeset } from './latex/symbols.ts';
import { rootOf } from './proved-names.ts';

/** A sentence in which some parts are formulas. */
export type Phrase = readonly (string | Typeset)[];

export function phraseText(phrase: Phrase): string {
  return phrase.map((part) => (typeof part === 'string' ? part : part.text)).join('');
}

/** The proved names of a summand, other than the one that it goes by. `names` are those of all the entries. */
export function otherNames({ summands, setting }: ModuleResult, index: number, names: readonly Typeset[]): Typeset[] {
  return (summands[index].identity?.names ?? [])
    .map(({ of, twist }) => twistOfName(standardName(of, setting, names), twist))
    .filter(({ text }) => text !== names[index].text);
}

/** Such as `locally free`, `not maximal Cohen-Macaulay`. What follows from another is left out. */
export function propertyWords({ identity, rank, degrees = [] }: Summand, setting: Setting): string[] {
  const { locallyFree, maximalCohenMacaulay, ulrich } = identity ?? {};
  const isSheaf = setting === 'sheaf';
  const free = isSheaf ? 'locally free' : 'locally free off the origin';
  const maximal = isSheaf ? 'arithmetically Cohen-Macaulay' : 'maximal Cohen-Macaulay';
  const twist = isSheaf ? degrees[0]?.[0] : 0;
  const either = (holds: boolean | undefined, words: string, negated = words): string[] =>
    holds === undefined ? [] : [holds ? words : `not ${negated}`];
  return [
    ...either(locallyFree, isSheaf && rank === 1 ? 'locally free of rank 1' : free, free),
    ...either(isSheaf && rank === 0 ? undefined : maximalCohenMacaulay, maximal),
    ...either(
      maximalCohenMacaulay ? ulrich : undefined,
      twist ? `Ulrich when twisted by ${twist}` : 'Ulrich',
      isSheaf ? 'Ulrich in any twist' : 'Ulrich',
    ),
  ];
}

/** `1 - 3h + 3h^2`. */
export function chernPolynomial(classes: readonly number[]): Typeset {
  const terms = (power: (i: number) => string): string[] =>
    classes.flatMap((c, i) =>
      c === 0 ? [] : `${c < 0 ? '-' : '+'} ${Math.abs(c) === 1 ? '' : Math.abs(c)}h${i === 0 ? '' : power(i + 1)}`,
    );
  return { latex: ['1', ...terms((i) => `^{${i}}`)].join(' '), text: ['1', ...terms((i) => `^${i}`)].join(' ') };
}

/** Under a row of twists, a row for each H^i from the highest down. */
export function cohomologyCells({ from, rows }: NonNullable<Identity['cohomology']>, form: keyof Typeset): string[][] {
  const isLatex = form === 'latex';
  const body = rows.map((row, i) => [
    isLatex ? `h^{${i}}` : `h^${i}`,
    ...row.map((dimension) => String(dimension || (isLatex ? '\\cdot' : '.'))),
  ]);
  return [['d', ...range(0, rows[0]?.length ?? 0).map((k) => String(from + k))], ...body.reverse()];
}

/** What the letters in the proved names of a result stand for, where that is not plain. */
export function legendOf({ summands, setting }: ModuleResult): Phrase[] {
  const roots = summands.flatMap(({ identity }) => identity?.names ?? []).map(({ of }) => rootOf(of));
  const bundle = roots.find((root) => 'k' in root);
  const written = (name: Standard): Typeset => standardName(name, setting);
  const phrases: Phrase[] = [];
  if (bundle) {
    const { k, n } = bundle;
    const variety =
      setting === 'sheaf' ? { latex: 'X', text: 'X' } : { latex: '\\operatorname{Proj} R', text: 'Proj R' };
    const [sub, quotient] = (['subbundle', 'quotient-bundle'] as const).map((kind) => written({ kind, k, n }));
    const grassmannian = { latex: `\\operatorname{Gr}(${k},${n})`, text: `Gr(${k},${n})` };
    phrases.push([
      variety,
      ' is ',
      grassmannian,
      ', with the tautological subbundle ',
      sub,
      ` of rank ${k} and the quotient bundle `,
      quotient,
      ` of rank ${n - k}.`,
    ]);
  }
  if (roots.some(({ kind }) => kind === 'canonical'))
    phrases.push([
      written({ kind: 'canonical' }),
      ` is the ${setting === 'sheaf' ? 'dualising sheaf' : 'canonical module'}.`,
    ]);
  return phrases;
}

/** For the terminal: what one summand is, or nothing if no more is known than its name says. */
export function identityText(result: ModuleResult, index: number, names: readonly Typeset[]): string[] {
  const summand = result.summands[index];
  const { cohomology, chernClasses } = summand.identity ?? {};
  const name = names[index].text;
  const others = otherNames(result, index, names).map(({ text }) => text);
  const words = propertyWords(summand, result.setting).join(', ');
  const cells = cohomology ? cohomologyCells(cohomology, 'text') : [];
  const widths = cells[0]?.map((_, j) => Math.max(...cells.map((row) => row[j].length)));
  const lines = [
    ...(others.length > 0 ? [`Isomorphic to: ${others.join(', ')}`] : []),
    ...(words ? [`It is ${words}.`] : []),
    ...(chernClasses?.length ? [`Chern class: ${chernPolynomial(chernClasses).text}`] : []),
    ...(cohomology ? ['Cohomology of its twist by d:'] : []),
    ...cells.map((row) => `  ${row.map((cell, j) => cell.padStart(widths[j])).join('  ')}`),
  ];
  return lines.length === 0 ? [] : [[`About ${name}`, ...lines.map((line) => `  ${line}`)].join('\n')];
}
