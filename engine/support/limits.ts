import { Refusal } from './errors.ts';

/** Each limit with its default and what it bounds. */
export const limitTable = {
  size: { value: 64_000_000, help: 'characters in a script or a string' },
  tokens: { value: 5_000_000, help: 'parts of a script, where a polynomial that is written out counts as one' },
  nesting: { value: 200, help: 'depth of brackets, applications and lists' },
  digits: { value: 100_000, help: 'digits of an integer' },
  list: { value: 1_000_000, help: 'items in a list or a range' },
  exponent: { value: 30_000, help: 'degree of a polynomial' },
  terms: { value: 4_000_000, help: 'predicted work of a product or a power of polynomials, in terms' },
  variables: { value: 500, help: 'variables of a ring' },
  field: { value: 1024, help: 'bits of the order of a finite field' },
  extension: { value: 128, help: 'degree of a field over its prime field' },
  generators: { value: 200_000, help: 'predicted generators or relations of a module or an ideal' },
  entries: { value: 20_000_000, help: 'predicted entries of a matrix' },
  length: { value: 100, help: 'length of a resolution' },
  frobenius: { value: 5_000_000, help: 'predicted generators of a Frobenius pushforward' },
  steps: { value: 100_000_000, help: 'calls, operations and turns of loops in one statement' },
  recursion: { value: 2000, help: 'depth of calls of functions' },
} as const;

export type LimitName = keyof typeof limitTable;
export type Limits = Record<LimitName, number>;

export const limitNames = Object.keys(limitTable) as LimitName[];

export function withDefaultLimits(chosen: Partial<Limits> = {}): Limits {
  return Object.fromEntries(limitNames.map((name) => [name, chosen[name] ?? limitTable[name].value])) as Limits;
}

/** Reads the argument of `--limit`, such as `frobenius=1e9`. */
export function parseLimit(text: string): Partial<Limits> {
  const [name, value] = text.split(/=(.*)/s).map((part) => part.trim());
  if (!limitNames.includes(name as LimitName)) {
    throw new Refusal(`There is no limit named "${name}". The limits are ${limitNames.join(', ')}.`);
  }
  const amount = Number(value);
  if (!(amount >= 1 && Number.isFinite(amount))) {
    throw new Refusal(
      `The limit ${name} needs a positive number, as in ${name}=${10 * limitTable[name as LimitName].value}.`,
    );
  }
  return { [name]: amount };
}

/** Work that is past a limit. It says nothing on whether the work has an answer. */
export class LimitPassed extends Refusal {}

/** Refuses work whose size is past a limit. `what` names the quantity: "The length of this list". */
export function checkLimit(limits: Limits, name: LimitName, amount: number, what: string): void {
  if (!(amount <= limits[name])) throw new LimitPassed(excess(limits, name, amount, what));
}

export function excess(limits: Limits, name: LimitName, amount: number, what: string): string {
  const needed = amount < 1e15 ? String(Math.ceil(amount)) : 'N';
  return (
    `${what} is too large: ${roughly(amount)}, where the limit is ${roughly(limits[name])}. ` +
    `Raise it with --limit ${name}=${needed}.`
  );
}

function roughly(amount: number): string {
  if (!Number.isFinite(amount)) return 'more than 10^308';
  if (amount >= 1e15) return `about 10^${Math.round(Math.log10(amount))}`;
  return String(Math.ceil(amount)).replace(/\B(?=(\d{3})+$)/g, ',');
}
