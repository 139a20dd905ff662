import { expect, test } from 'vitest';
import { statementsOf } from '../../engine/language/syntax/script.ts';
import { placeEntries } from '../../renderer/notebook/placement.ts';
import { scriptThrough, withSummand, withSummandList } from '../../renderer/notebook/statements.ts';

test.each([
  ['a\nf(1,\n2)\nc\nd', '1 3 4'],
  ['-- Note\na\n\nf(1,\n2)\nc', '2 5 6'],
  ['a\r\nf(1,\r\n3)\r\nc', '1 3* 4*'],
  ['a\nf(1,\n2)\nc + (\nd\ne', '1 3 4*'],
  ['a\nb\nf(1,\n2)\nc', '1 4* 5*'],
  ['f(1,\n2)\nc', '2* 3*'],
])('outputs follow their statements into %j', (script, expected) => {
  const former = 'a\nf(1,\n2)\nc';
  const statements = statementsOf(former).map(({ place }) => ({ place, output: '1' }));
  const placed = placeEntries({ script: former, statements } as never, script);
  expect(placed.map(({ line, isStale }) => line + (isStale ? '*' : '')).join(' ')).toBe(expected);
});

test.each([
  ['a\nf(1,\n2)\n\nc', 2, 'a\nf(1,\n2)', 5],
  ['a\nf(1,\n2)\nc + )', 2, 'a\nf(1,\n2)', 4],
  ['a; b', 1, 'a; b', 2],
  ['a\n', 2, 'a\n', 2],
])('Shift+Enter in %j, line %i', (script, line, through, next) => {
  expect(scriptThrough(script, line)).toEqual({ script: through, next });
});

test.each([
  ['L = 1; summands M -- all', 'L = 1; L1 = summands M -- all'],
  ['M = coker A', 'M = coker A\nL = summands M'],
  ['P = summands M;\n', 'P = summands M;'],
  ['isIndecomposable M', 'isIndecomposable M\nL = summands M'],
  ['coker A\nend\nrest', 'coker A\nL = summands oo'],
])('%j gets a list of summands', (script, expected) => expect(withSummandList(script)).toBe(expected));

test.each([
  ['L = summands M\nE = L#0\nL == L', 'L', 'M_1', 'L = summands M\nE = L#0\nL == L\nE1 = L#3'],
  ['L = summands M\nL = {}', 'L', 'V', 'L = summands M\nV = L#3\nL = {}'],
  ['L = summands M\n(L, n) = (1, 2)', 'L', 'OO', 'L = summands M\nE = L#3\n(L, n) = (1, 2)'],
  ['summands M\nM = 0', '(summands M)', '', 'L = summands M\nM = 0\nE = L#3'],
])('%j goes on with the summand that was chosen', (script, list, name, expected) => {
  const kept = { list, positions: [0, 3] } as never;
  expect(withSummand(script, { line: 1, column: 1 }, kept, 1, name).script).toBe(expected);
});
