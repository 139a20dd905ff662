import { expect, test } from 'vitest';
import { classNames } from '../../engine/formats/latex/names.ts';
import { lookalikesIn, NameBook } from '../../engine/formats/name-book.ts';
import { columnNames } from '../../engine/formats/study/fields.ts';
import { iterateNames } from '../../engine/formats/study/iterates.ts';
import { sweepNames } from '../../engine/formats/study/sweep.ts';
import { decompose, type ModuleResult } from '../../engine/index.ts';
import { compareFields, followIterates, matchSummands, tabulateSweep } from '../../engine/studies.ts';

const texts = (names: { text: string }[]) => names.map(({ text }) => text);
const cubic = (p: number, e = 1) => `R = ZZ/${p}[x,y,z]/(x^3+y^3+z^3)\nfrobeniusPushforward(${e}, OO_(Proj R))`;
const split = (script: string, seed = 0) => decompose(script, { seed }) as ModuleResult;

test('a summand keeps its name in every study, and no name stands for two modules', () => {
  const result = split(cubic(7), 4);
  const [fields, iterates] = [compareFields(cubic(7), ['GF 49']), followIterates(cubic(7), 2)];
  const plan = { script: 'p = 5', seed: 0, ranges: [{ variable: 'p', values: [5, 7] }] };
  const sweep = tabulateSweep(plan, [{ result: split(cubic(5)) }, { result: split(cubic(7)) }]);
  const outcomes = [result, fields, iterates, sweep];
  const stored = { [new NameBook([result], {}).givenName(result, 2).key]: 'E' };
  const book = new NameBook(outcomes, stored, matchSummands(lookalikesIn(outcomes)));

  const own = ['E', 'M_1', 'M_3', 'O_X'];
  expect(texts(classNames(result, book.namesOf(result)[0])).sort()).toEqual(own);
  expect(texts(columnNames(fields, book.namesOf(fields))[0]).sort()).toEqual(own);
  const inIterates = texts(iterateNames(iterates, book.namesOf(iterates)));
  expect([inIterates.slice(0, 4).sort(), inIterates.slice(4)]).toEqual([own, ['M_4', 'M_5', 'M_6']]);
  expect(sweepNames(sweep, book.namesOf(sweep)).map((names) => texts(names).sort())).toEqual([['M_7'], own]);
});

test('another presentation of a twist is named as that twist, and a module of the same shape is not', () => {
  const ring = 'R = ZZ/5[x,y]\n';
  const [first, second] = [
    split(`${ring}coker matrix{{x,y},{0,x}}`),
    split(`${ring}coker matrix{{y,x},{0,y}} ++ (coker matrix{{x+y,y},{-y,x-y}}) ** R^{-2}`),
  ];
  const stored = { [new NameBook([first], {}).givenName(first, 0).key]: 'M_1' };
  const book = new NameBook([first, second], stored, matchSummands(lookalikesIn([first, second])));
  expect(texts(classNames(second, book.namesOf(second)[0]))).toEqual(['M_3', 'M_1(-2)']);
  expect(book.givenName(second, 1)).toMatchObject({ name: 'M_1', formerKeys: Object.keys(stored) });
});
