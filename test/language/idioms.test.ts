import { expect, test } from 'vitest';
import { canBeUndone } from '../../engine/language/syntax/notebook.ts';
import { printed, runSession } from './live.ts';

const start = `K = ZZ/101; S = K[a,b,c,d]; B = betti res coker vars S
  g = method(); g ZZ := n -> n+1; g Module := M -> rank M; g Thing := t -> 0; g Ring := R -> dim R; g QQ := q -> 2*q
  g(ZZ, List) := ZZ => (n, L) -> n * #L; g RingElement := f -> degree f
  h = {Limit => 2} >> o -> n -> n + o.Limit
  m = method(Options => {Shift => 1}); m ZZ := o -> n -> n + o.Shift; m List := o -> L -> apply(L, n -> m(n, o))
  fib = memoize(n -> if n < 2 then n else fib(n-1) + fib(n-2))\n`;

/** Each is what Macaulay2 1.26 prints. */
test.each([
  ['g 2, g(S^3), g "a", g(2, {1,1}), g S, g a, g(1/2)', '(3,3,0,4,4,{1},1)'],
  ['h(1, Limit => 5), h 1, m 1, m(1, Shift => 3), m({1,2}, Shift => 10)', '(6,3,2,4,{11, 12})'],
  ['fib 80', '23416728348467685'],
  ['{1,2} / (i -> i+1) // sum, sum \\\\ {1,2}', '(5,3)'],
  ['apply({1/2, 5/2, -1/2, -3/2, -7/3}, round)', '{1, 3, 0, -1, -2}'],
  [
    'rotate(1, {1,2,3}), rotate(-1, {1,2,3}), rotate(1, {}), separate(",", "a,b,,c")',
    '({2, 3, 1},{3, 1, 2},{},{a, b, , c})',
  ],
  ['B#(1,{1},1), sum values B, #pairs B, B#?(9,{1},1)', '(4,16,5,false)'],
  [
    'coefficients(matrix{{a*b, a^2+b*c}}, Variables => {a,c})',
    '(matrix {{a^2, a, c}},matrix {{0, 1}, {b, 0}, {0, b}})',
  ],
  ['listForm(a^2*b+3*c)', '{({2, 1, 0, 0},1), ({0, 0, 1, 0},3)}'],
  ['inverseSystem(a^2+a*b+3*c^2) == ideal(d, b^2, a*c, b*c, a^2-2*a*b, c^2-6*a*b)', 'true'],
  ['inverseSystem(a^2+a*b+3*c^2, DividedPowers => true) == ideal(d, b^2, a*c, b*c, a^2-a*b, c^2-3*a*b)', 'true'],
  ['apply(5, k -> hilbertFunction(k, inverseSystem matrix{{a^2*b, c^2+b*d}}))', '{1, 4, 3, 1, 0}'],
  ['dim variety ideal(a,b), degrees(K(monoid [u, v, Degrees => {1,2}]))', '(1,{{1}, {2}})'],
  ['gens(QQ[flatten for i to 1 list for j to 1 list y_(i,j)])', '{y_(0,0), y_(0,1), y_(1,0), y_(1,1)}'],
])('%s', (script, value) => expect(printed(`${start}print toString(${script})`)).toBe(value));

test.each([
  ['m S', /method is not defined for the ring/],
  ['h(1, Limt => 3)', /no option Limt/],
  ['rank Module := M -> 1', /made by method\(\)/],
  ['g 3 := n -> n', /Expected a type/],
  ['g List := 3', /Expected a function/],
  ['separate("[,;]", "a,b")', /no regular expressions/],
  ['inverseSystem(a^101)', /need DividedPowers/],
  ['inverseSystem(a + b^2)', /takes a form/],
  ['apply(2, i -> a + z_i)', /Unknown name z_0/],
  ['apply(2, i -> matrix{{a, z_i}})', /Unknown name z_0/],
])('%s is refused', (script, cause) => expect(runSession(start + script).ending).toMatch(cause));

test.each(['f = method()', 'f = memoize(n -> n)', 'A = mutableMatrix(QQ, 1, 1)'])(
  'a notebook starts again to go back behind %s, whose value changes in place',
  (script) => expect([canBeUndone(script), canBeUndone('f = n -> n')]).toEqual([false, true]),
);
