import type { Limits } from '../../engine/index.ts';
import { LiveSession } from '../../engine/language/script/live.ts';
import { binaryOperators } from '../../engine/language/syntax/grammar.ts';
import { vocabulary } from '../../engine/language/vocabulary.ts';
import { range } from '../../engine/support/lists.ts';
import type { Random } from '../../engine/support/random.ts';
import type { Target } from './fuzz.ts';
import { mutateText } from './mutate.ts';

const rings = [
  'ZZ/2[x,y]',
  'QQ[x,y]',
  'GF(4)[x,y]/(x^2*y)',
  'ZZ/3[x,y, Degrees => {{1,0},{0,1}}]',
  'ZZ/3[x,y]/(x^2-y^3)',
];

/** Values of every kind, with the empty and the zero one of each. */
const values = (
  '0; 1; 2; -1; 1/2; infinity; true; null; "a"; ""; {}; {1,0}; {{x,y},{y,x}}; {R^1,M}; (); (1,2); [0]; 1 => 2; nosuch; ' +
  'i -> i; (i,j) -> i; even; tally {1,1}; set {}; H; new MutableList; netList {1}; List; stdio; ZZ; QQ; ZZ/2; R; x; 0_R; x*y+y^2; ' +
  '1+x; ideal(x,y); ideal 0_R; ideal 1_R; vars R; matrix{{x,y},{y,x}}; matrix{{1,2}}; map(R^0,R^2,0); id_M; R^0; R^{0,-1}; M; ' +
  'image vars R; QQ^2; M_0; Proj R; sheaf M; OO_(Proj R); res(M, LengthLimit => 2); betti vars R; hilbertSeries M; map(R,R,{y,x}); ' +
  'summands M; factor 12'
).split('; ');

const forms = [
  'if # then # else #',
  'for i in # when # list #',
  'for i from # to # do if # then break # else continue',
  'while # list #',
  'try # then # else #',
  '(f = (a, b) -> (c := #; return #); f #)',
  '((a, b) = #; a += #)',
  '(H#(0) = #; H#?0)',
  'new # from #',
  'not #',
  '-#',
  '<< #',
];

const functions = vocabulary()
  .filter(({ kind }) => kind === 'function')
  .map(({ name }) => name);
const operators = [...binaryOperators.keys(), ' '].filter((operator) => !/^[^=!<>]*=$|->/.test(operator));

/** Any function or operator on any values, so that most are refused and none may crash. */
function expression(random: Random, depth: number): string {
  const inner = (): string => `(${expression(random, depth - 1 - random.below(2))})`;
  const choice = depth > 0 ? random.below(10) : -1;
  if (choice < 0) return random.pick(values);
  if (choice < 6) return `${random.pick(functions)}(${range(0, random.pick([1, 1, 1, 2, 2, 2, 3])).map(inner)})`;
  if (choice < 9) return `${inner()} ${random.pick(operators)} ${inner()}`;
  return random.pick(forms).replace(/#(?![(?])/g, inner);
}

export function sessionTarget(limits: Partial<Limits>): Target {
  return (random) => {
    const lines = range(0, 20).map(() => expression(random, 1 + random.below(2)));
    lines.push(mutateText(random.pick(lines), lines, random));
    const start = `R = ${random.pick(rings)}; M = coker matrix{{x,y,0},{0,0,x}}; H = new MutableHashTable;`;
    const run = (): void => {
      const session = new LiveSession({ limits: { ...limits, steps: 20_000, list: 2000 }, showsValues: true });
      for (const line of [start, ...lines]) {
        try {
          Array.from(session.run(line));
        } catch (error) {
          if (error instanceof Error && error.name !== 'Refusal') error.message += `, in ${line}`;
          throw error;
        }
      }
    };
    return { shown: [start, ...lines].join('\n'), run };
  };
}
