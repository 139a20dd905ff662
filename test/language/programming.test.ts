import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LiveSession } from '../../engine/language/script/live.ts';
import { isUnfinished, statementsOf } from '../../engine/language/syntax/script.ts';
import { printed, runSession } from './live.ts';
import { subjectOf } from './show.ts';

const recorded = readFileSync(new URL('programming.txt', import.meta.url), 'utf8')
  .replaceAll('\r\n', '\n')
  .split(/^>>> /m)
  .slice(1)
  .map((entry) => entry.split(/\n(.*)/s).slice(0, 2));

test.each(recorded)('%s prints as in Macaulay2', (script, output) => {
  expect(runSession(script)).toMatchObject({ output, ending: undefined });
});

test.each([
  ['x = 1\nassert(x == 2)', /^error 2:1 The assertion failed/],
  ['f = n -> (\n  error("bad ", n))\nf 3', /^error 2:3 error: bad 3$/],
  ['if null then 1', /^refusal 1:4 .*undecided/],
  ['{1,2}#2', /^refusal 1:1 The index 2 is out of range/],
  ['(hashTable {})#"k"', /The key k is not in this table/],
  ['L = {1}; L#0 = 2', /MutableHashTable or a MutableList/],
  ['(a, b) = (1, 2, 3)', /2 names on the left, and 3 values/],
  ['1 == "1"', /does not compare/],
  ['print {nosuch}', /^refusal 1:8 Unknown name nosuch/],
  ['all({1}, nosuch)', /Unknown name nosuch/],
  ['try nosuch 1 else 2', /Unknown name nosuch/],
  ['try toList(1..10^9) else 2', /--limit list=/],
  ['break', /break is used outside a loop/],
  ['"file" << 1', /cannot reach other files/],
  ['value "1"', /value|factorisation/],
  ['run "ls"', /cannot reach files or programs/],
  ['f = x -> x; f.constructor', /does not apply/],
  ['(new MutableHashTable).constructor', /not in this table/],
  ['S = CC[x,y]; x^2', /CC is not exact/],
])('%j ends with its cause and place', (script, ending) => expect(printed(script)).toMatch(ending));

describe('what would not end', () => {
  const limits = { steps: 20_000, size: 100_000, list: 10_000 };
  test.each([
    ['1\nwhile true do 1', /^refusal 2:1 .*--limit steps=/],
    ['1\nfor i from 0 do try i', /^refusal 2:1 .*--limit steps=/],
    ['f = n -> 1 + f(n+1)\nf 0', /^refusal 1:\d+ The recursion is too deep/],
    ['while true list 1', /--limit list=/],
    ['s = "ab"; while true do s = s | s', /--limit size=/],
    ['s = "ab"; while true do s = s || s', /--limit size=/],
    ['L = {}; for i to 60 do L = {L, L}; print L', /--limit steps=/],
    ['L = {}; for i to 60 do L = {L, L}; L == L', /--limit steps=/],
    ['L = new MutableList; L#(10^8) = 1', /--limit list=/],
    ['while true do print "0123456789012345678901234567890123456789"', /--limit size=/],
    ['subsets 40', /--limit list=/],
    ['partitions 200', /--limit list=/],
    ['(10^8)!', /--limit digits=/],
  ])('%j', (script, ending) => expect(printed(script, { limits })).toMatch(ending));
});

test('the random choices follow from the seed, or from setRandomSeed', () => {
  const draw = (start, seed) => printed(`${start} print(apply(8, i -> random 1000), shuffle toList(0..5))`, { seed });
  expect(draw('', 1)).toBe(draw('', 1));
  expect(draw('', 1)).not.toBe(draw('', 2));
  expect(draw('setRandomSeed 5;', 1)).toBe(draw('setRandomSeed 5;', 2));
  expect(printed('print sort unique apply(200, i -> random(-1, 2))')).toBe('{-1, 0, 1, 2}');
});

test("a string keeps the user's characters", () => {
  expect(printed('print "x² − 1 × ½ \\"q\\" -- no comment"')).toBe('x² − 1 × ½ "q" -- no comment');
});

test.each([
  'R = QQ[x]; list = {x, x^2}; ideal list',
  'R = QQ[from, to]; ideal(from^2, to)',
  'R = QQ[x, first]; new = ideal(x^2, first); new',
])('a word that a script declares is a name: %s', (script) => expect(subjectOf(script)).toMatch(/^graded \[1( 2)?\]/));

test('a session that is stopped at a step goes on with the names that it had', () => {
  const session = new LiveSession({ shouldStop: (steps) => steps > 1000 });
  expect([...session.run('n = 0; while true do n += 1; n = -1')].at(-1)!.ending).toEqual({ cause: 'interrupted' });
  expect([...session.run('print(n > 100)')][0].output).toBe('true\n');
});

test('a statement gives its value as text and as LaTeX, unless it ends with a semicolon', () => {
  const { outcomes } = runSession('R = QQ[x];\n{1/2, "\\\\input{a}_%", R^{-1}}', { showsValues: true });
  expect(outcomes[0].value).toBeUndefined();
  expect(outcomes[1].value).toMatchObject({ type: 'List', above: 1, latex: expect.stringContaining('\\frac{1}{2}') });
  expect(outcomes[1].value!.latex).toContain('R(-1)');
  expect(outcomes[1].value!.latex).not.toMatch(/\\input|[^\\][_%]/);
});

test.each([
  ['f = x -> (', true],
  ['if true', true],
  ['for i to 3', true],
  ['1 +', true],
  ['"a', true],
  ['1 + )', false],
  ['if true then 1', false],
])('%j is unfinished: %s', (text, answer) => expect(isUnfinished(text)).toBe(answer));

test('a script falls into statements', () => {
  expect(statementsOf('a = 1; -- one\nif a > 0\nthen summands\n-- two').map(({ text, asks }) => [text, asks])).toEqual([
    ['a = 1;', false],
    ['if a > 0\nthen summands', true],
  ]);
});
