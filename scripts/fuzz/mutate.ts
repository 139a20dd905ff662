import { vocabulary } from '../../engine/language/vocabulary.ts';
import type { Random } from '../../engine/support/random.ts';

const numbers = ['0', '1', '2', '3', '4', '5', '-1', '(-2)', '1/2', '2147483647', '4294967296', '10^30'];
const signs = '+ - * / ^ ** ++ | || : .. _ . # , ; = => // % ^** _* ~ ( ) { } [ ]'.split(' ');
const oddities = [
  '"',
  "'",
  '-*',
  '*-',
  '--',
  '\n',
  '\r',
  '\0',
  '²',
  '₁',
  '−',
  '\ud800',
  '\ufeff',
  'i1 : ',
  'o1 = ',
  '{}',
  '()',
];
const traps = ['constructor', '__proto__', 'prototype', 'toString', 'length', 'null'];
const words = vocabulary().map(({ name }) => name);

const tokensOf = (text: string): string[] => text.match(/[A-Za-z]+|\d+|\s+|[^]/g) ?? [];

/** Most changes keep the kind of a token, so that the input gets past the parser and reaches the mathematics. */
export function mutateText(text: string, corpus: readonly string[], random: Random): string {
  const tokens = tokensOf(text);
  for (let changes = 1 + random.below(3); changes > 0 && tokens.length > 0; changes--) {
    const at = random.below(tokens.length);
    const length = 1 + random.below(6);
    const choice = random.below(12);
    if (choice < 7) tokens[at] = sameKind(tokens[at], tokens, random);
    else if (choice === 7) tokens.splice(at, length);
    else if (choice === 8) tokens.splice(at, 0, ...tokens.slice(at, at + length));
    else if (choice === 9) tokens.splice(at, 0, random.pick(random.pick([signs, oddities, traps, numbers])));
    else if (choice === 10) tokens.splice(at, 0, ` ${random.pick(words)} `);
    else tokens.push('\n', random.pick(random.pick(corpus).trim().split('\n')));
  }
  return tokens.join('');
}

function sameKind(token: string, neighbours: readonly string[], random: Random): string {
  if (/^\d/.test(token)) return random.pick(numbers);
  if (/^\s/.test(token)) return random.below(8) === 0 ? random.pick(oddities) : token;
  if (!/^[A-Za-z]/.test(token)) return /[-+*/^|]/.test(token) ? random.pick(signs.slice(0, 9)) : random.pick(signs);
  return random.pick(
    words.includes(token) ? words : neighbours.filter((other) => /^[A-Za-z]\b/.test(other)).concat(token),
  );
}

export function mutateBytes(given: Uint8Array, random: Random): Uint8Array {
  if (random.below(20) === 0) return given.slice(0, random.below(given.length));
  const bytes = Uint8Array.from(given);
  for (let changes = 1 + random.below(4); changes > 0; changes--) {
    let at = random.below(bytes.length);
    // The pages of a database are mostly empty, and a change there would not be read.
    for (let tries = 0; tries < 50 && bytes[at] === 0; tries++) at = random.below(bytes.length);
    bytes[at] = random.below(2) === 0 ? random.below(256) : bytes[at] ^ (1 << random.below(8));
  }
  return bytes;
}

export const texCommand = '\\input{x}';

const strangeValues = [
  texCommand,
  texCommand,
  [texCommand],
  null,
  true,
  -1,
  0,
  1,
  2,
  0.5,
  1e9,
  1e308,
  '',
  'x',
  'x^999999999',
  '__proto__',
  [],
  [[]],
  [0],
  {},
];

/** A copy in which one member, at any depth, is removed, repeated or changed. */
export function mutateJson(given: object, random: Random): unknown {
  const copy: unknown = structuredClone(given);
  let owner = copy as Record<string, unknown>;
  let key = random.pick(
    Object.keys(owner).flatMap((name) => (isFilled(owner[name]) ? [name, name, name, name] : [name])),
  );
  for (let inner = owner[key]; isFilled(inner) && random.below(6) > 0; inner = owner[key]) {
    [owner, key] = [inner, random.pick(Object.keys(inner))];
  }
  const [old, choice] = [owner[key], random.below(5)];
  if (choice === 0 && Array.isArray(owner)) owner.splice(Number(key), 1, ...random.pick([[], [old, old]]));
  else if (choice === 0) Reflect.deleteProperty(owner, key);
  else if (choice < 3 && typeof old === 'string') owner[key] = mutateText(old, [old], random);
  else if (choice < 3 && typeof old === 'number') owner[key] = old + random.pick([-1, 1]);
  else owner[key] = random.pick<unknown>(strangeValues);
  return copy;
}

function isFilled(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.keys(value).length > 0;
}
