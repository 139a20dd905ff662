import { describe, expect, test } from 'vitest';
import { decompose, evaluate, verify } from '../../engine/index.ts';
import { refusalOf, subjectOf } from './show.ts';

const start = 'R = QQ[x,y]\nM = coker matrix{{x,y},{y,x}}\nN = coker matrix{{x^2,y}}\n';
const [M, N] = ['graded [0 0] / 2', 'graded [0] / 2'];
const notesOf = (script) => evaluate(start + script).subject.notes;

test.each([
  ['', N],
  ['isIndecomposable M', M],
  ['b = isIndecomposable M', M],
  ['not isIndecomposable M', M],
  ['print isIndecomposable M', M],
  ['time directSummands(M, Verbose => true)', M],
  ['L = summands M\n#L\nrank \\ L\nL / numgens\nprint "done"', M],
  ['rank \\ summands M', M],
  ['<< #summands M << endl', M],
  ['if #summands M == 2 then print "two"', M],
  ['summands M\nn = 3', M],
  ['summands N\nM', M],
  ['print M\nprint rank N', M],
  ['rank M\nbetti res M\nM == N\nr = rank M', N],
  ['f = A -> summands A\nf M', M],
  ['for i to 1 do N = N ++ N', 'graded [0 0 0 0] / 8'],
  ['(summands M)#1', 'graded [0] / 1'],
])('the subject after %j is what was last left or asked about, with no note', (script, subject) => {
  expect(subjectOf(start + script)).toBe(subject);
  if (!/^summands N|#1/.test(script)) expect(notesOf(script)).toEqual([]);
});

test.each([
  ['summands M\nsummands N', /in line 5\. .*others, in line 4: summands run/],
  ['isIndecomposable N\n\nsummands R\nnetList summands M', /in line 7\. .*in lines 4 and 6:/],
  ['summands M\nN', /others, in line 4:/],
  ['apply({M, N}, summands)', /others, in line 4:/],
  ['summands M\nrank nosuchthing', /^Line 5, column 6 only looks at a value.*Unknown name nosuchthing/],
  ['dim(M ++ (ZZ/2)^1)', /^Line 4, column 5 .*rings differ/],
  ['assert(numgens M == 3)', /^Line 4, column 1 .*assertion failed/],
  ['assert(#summands M == 3)', /assertion in line 4 was not checked/],
])('%j gets a note', (script, note) => expect(notesOf(script)).toEqual([expect.stringMatching(note)]));

test('asking twice about one module needs no note', () => {
  expect(notesOf('isIndecomposable coker vars R\nsummands coker vars R')).toEqual([]);
});

test.each([
  'isIndecomposable nosuch',
  'netList summands coker matrix{{x,z}}',
  'print coker matrix{{x,z}}',
  'rank(P = coker matrix{{z}})',
  'f = () -> summands nosuch\nlength f()',
])('a fault in what would be the subject is refused, and no earlier value is taken: %j', (script) => {
  expect(refusalOf(start + script)).toMatch(/Unknown name (nosuch|z)/);
});

test('a look that would take long is left', () => {
  const script = 'R = ZZ/31[a..e]\nF = frobeniusPushforward(1, OO_(Proj R))\nrank F\nhilbertSeries oo\nsummands R^2';
  expect(evaluate(script).subject.notes).toEqual([]);
});

describe('the setting belongs to the value', () => {
  const local = 'R = QQ[x,y]; P = prune coker matrix{{1+x, y},{0, x}}; Z = syz matrix{{x+x^2, y+x*y}};\n';
  test.each([
    ['R^{0,-1}', 'graded'],
    ['R^(numgens P)', 'graded'],
    ['(ring P)^1', 'graded'],
    ['{P, R^1}#1', 'graded'],
    ['first apply({R^1, P}, A -> A ++ A)', 'graded'],
    ['P', 'local'],
    ['R^1 ++ P', 'local'],
    ['directSum {R^1, P}', 'local'],
    ['coker Z', 'local'],
    ['ideal(Z_(0,0) + 0)', 'local'],
    ['(A -> A ** R^1) P', 'local'],
    ['S = R/ideal Z; S^1', 'local'],
    ['first summands coker matrix{{x+x^2}}', 'local'],
  ])('%s is %s', (script, setting) => expect(evaluate(local + script).subject.setting).toBe(setting));
});

test('a result about a summand or a random module verifies, and has the seed of its run', () => {
  const script = 'S = ZZ/101[s,t]\nlast summands coker random(S^4, S^{4:-1})';
  const [first, second] = [1, 2].map((seed) => decompose(script, { seed, witness: true }));
  expect(first.summands).not.toEqual(second.summands);
  expect([first, second].map((result) => verify(result).ok)).toEqual([true, true]);
});
