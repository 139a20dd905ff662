import { isPrime } from '../field/integers.ts';
import type { SweepPlan, SweepRange } from '../result/study.ts';
import { isPersistenceFile } from '../subject/persistence/header.ts';
import { Refusal } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { integerVariables, withIntegers } from './rewrite.ts';

const mostCells = 10_000;
const longestRange = 200_000;

function parseItem(item: string): number[] {
  const match = /^(primes?\s*)?(-?\d{1,15})(?:\s*\.\.\s*(-?\d{1,15}))?$/.exec(item);
  if (!match) throw new Refusal(`Expected values such as 1..4, primes 5..31 or 2, 3, 10, got "${item}".`);
  const [first, last] = [Number(match[2]), Number(match[3] ?? match[2])];
  if (last - first >= longestRange) throw new Refusal(`The range ${item} is too long: the limit is ${longestRange}.`);
  const values = range(first, last + 1).filter((value) => !match[1] || (value > 1 && isPrime(value)));
  if (values.length === 0) throw new Refusal(`The range ${item} holds no value.`);
  return values;
}

/** Reads `1..4`, `primes 5..31`, or a list of such ranges and of integers. Repeats are dropped. */
export function parseValues(text: string): number[] {
  const values = new Set<number>();
  for (const item of text.split(',')) {
    for (const value of parseItem(item.trim())) values.add(value);
    if (values.size > mostCells) throw new Refusal(`A sweep is limited to ${mostCells} cells.`);
  }
  return [...values];
}

/** Reads `p=primes 5..31`. */
export function parseRange(text: string): SweepRange {
  const [variable, values] = text.split(/=(.*)/s);
  if (values === undefined) throw new Refusal(`Expected a variable and its values, as in e=1..3, got "${text}".`);
  return { variable: variable.trim(), values: parseValues(values) };
}

/** The values of the variables in each cell. A plan that does not fit its script is refused. */
export function cellValues({ script, ranges }: Pick<SweepPlan, 'script' | 'ranges'>): number[][] {
  if (isPersistenceFile(script)) throw new Refusal('Sweeps are for scripts, not for persistence files.');
  const names = integerVariables(script).map(({ name }) => name);
  if (ranges.length === 0) throw new Refusal('A sweep needs a range for at least one variable.');
  ranges.forEach(({ variable }, i) => {
    if (!names.includes(variable)) {
      const advice = names.length > 0 ? `It has ${names.join(', ')}.` : `Add a line such as ${variable} = 2.`;
      throw new Refusal(`The script assigns no integer to ${variable}. ${advice}`);
    }
    if (ranges.findIndex((other) => other.variable === variable) < i) throw new Refusal(`${variable} has two ranges.`);
  });
  const count = ranges.reduce((product, { values }) => product * values.length, 1);
  if (count > mostCells) throw new Refusal(`The sweep has ${count} cells, where the limit is ${mostCells}.`);
  return ranges.reduce<number[][]>(
    (cells, { values }) => cells.flatMap((cell) => values.map((v) => [...cell, v])),
    [[]],
  );
}

export function cellScript(
  { script, ranges }: Pick<SweepPlan, 'script' | 'ranges'>,
  values: readonly number[],
): string {
  return withIntegers(script, Object.fromEntries(ranges.map(({ variable }, i) => [variable, values[i]])));
}
