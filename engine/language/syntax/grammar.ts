/** `x += y` is `x = x + y`. */
const updatingOperators = '+= -= *= /= //= %= ^= |= ||= ++= **='.split(' ');
export const assignmentOperators = ['=', ':=', ...updatingOperators];
export const comparisonOperators = '== != === =!= < <= > >= ?'.split(' ');

/** Macaulay2's table: an operator takes the left operand by its precedence, and the right one by its strength. */
export const binaryOperators = new Map(
  (
    [
      [`${assignmentOperators.join(' ')} => -> >>`, 14, 13],
      ['<<', 18, 18],
      ['or ??', 28, 27],
      ['xor', 30, 29],
      ['and', 32, 31],
      [comparisonOperators.join(' '), 36, 35],
      ['||', 38, 38],
      [':', 40, 39],
      ['|', 42, 42],
      ['.. ..<', 48, 48],
      ['+ - ++', 50, 50],
      ['**', 54, 54],
      ['\\ \\\\', 58, 57],
      ['* / // %', 58, 58],
      ['@@', 66, 66],
      ['^ ^** _ . .? # #?', 70, 70],
    ] as const
  ).flatMap(([all, precedence, strength]) => all.split(' ').map((one) => [one, { precedence, strength }] as const)),
);

export const levels = { item: 10, body: 12, header: 16, squareBracket: 56, application: 62 };

export const postfixOperators = new Map([
  ['_*', 68],
  ['~', 68],
  ['!', 72],
]);

export const prefixOperators = new Map([
  ['<<', 18],
  ['not', 34],
  ['-', 50],
  ['+', 50],
  ['#', 61],
]);

export const timingWords = ['time', 'elapsedTime', 'timing', 'elapsedTiming'];

/** These are ordinary names unless an operand follows. */
export const prefixWords = new Map([
  ...timingWords.map((word) => [word, levels.body] as const),
  ...['symbol', 'local', 'global'].map((word) => [word, 74] as const),
]);

const clauseWords = ['then', 'else', 'in', 'from', 'to', 'when', 'list', 'do'] as const;
export type ClauseWord = (typeof clauseWords)[number];

interface Form {
  /** The level of the expression after the leading word. */
  readonly first: number;
  /** The clauses that may follow, in their order. */
  readonly clauses: readonly ClauseWord[];
  /** One of these must be among them. */
  readonly needs?: readonly ClauseWord[];
}

const jump: Form = { first: levels.body, clauses: [] };

export const controlForms = {
  if: { first: levels.body, clauses: ['then', 'else'], needs: ['then'] },
  try: { first: levels.body, clauses: ['then', 'else'] },
  while: { first: levels.body, clauses: ['list', 'do'], needs: ['list', 'do'] },
  for: { first: levels.header, clauses: ['in', 'from', 'to', 'when', 'list', 'do'], needs: ['list', 'do'] },
  new: { first: levels.header, clauses: ['from'] },
  return: jump,
  break: jump,
  continue: jump,
} as const satisfies Record<string, Form>;

export type ControlWord = keyof typeof controlForms;

export function formOf(word: ControlWord): Form {
  return controlForms[word];
}

export function isControlWord(word: string): word is ControlWord {
  return Object.hasOwn(controlForms, word);
}

export function isClauseWord(word: string): word is ClauseWord {
  return clauseWords.includes(word as ClauseWord);
}

export const reservedWords = [...Object.keys(controlForms), ...clauseWords, 'and', 'or', 'xor', 'not'];
