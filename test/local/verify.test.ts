import { expect, test } from 'vitest';
import { verify, type ModuleResult } from '../../engine/index.ts';
import { atOrigin } from './support.ts';

const result = atOrigin(`R = ZZ/7[x,y]
A = matrix{{x+y^2}} ++ matrix{{y,x+x^2},{x,y}} ++ matrix{{1+y}}
coker(matrix{{1+x,2,y,0},{1,3+y,x,x},{x*y,1,1,0},{y,0,1,1}} * A)`);

/** Without the checksum, so that it is the mathematics that has to notice. */
function altered(change): ReturnType<typeof verify> {
  const copy: ModuleResult = structuredClone(result);
  delete copy.witness!.checksum;
  change(copy, copy.witness!.blocks[0]);
  return verify(copy);
}

test('the sample has a denominator and a formal part', () => {
  expect(result.witness!.blocks[0].denominators!.to).not.toBe('1');
  expect(result.summands.map(({ status }) => status)).toEqual(['indecomposable', 'splits-formally']);
  expect(altered(() => undefined).checked.join()).toMatch(/inverse to each other at the origin/);
});

test.each([
  ['a multiplicity', (copy) => copy.summands[0].multiplicity++, /occurs 1 times, not 2/],
  [
    'a term of high order in a relation',
    (copy) => (copy.summands[0].presentation[0][0] += '+y^12'),
    /not well defined/,
  ],
  ['a relation that is added', (copy) => copy.summands[0].presentation[0].push('y^20'), /not well defined/],
  ['a unit among the relations', (copy) => copy.summands[0].presentation[0].push('1+x'), /not minimal/],
  ['a denominator', (_, block) => (block.denominators.from = '1+y^9'), /not the identity/],
  ['a denominator that is no unit', (_, block) => (block.denominators.to = '0'), /vanishes at the origin/],
  ['denominators that are dropped', (_, block) => delete block.denominators, /not the identity/],
  [
    'a status',
    (copy) => Object.assign(copy, { complete: true }).summands.forEach((s) => (s.status = 'indecomposable')),
    /contradicts its formal parts/,
  ],
  ['a formal part', (copy) => copy.summands[1].formal[0].multiplicity++, /3 generators, not 2/],
  ['the setting', (copy) => (copy.setting = 'graded'), /setting local/],
])('verification fails for %s', (_, change, failure) => {
  expect(altered(change)).toMatchObject({ ok: false, failure: expect.stringMatching(failure) });
});

test.each(['to', 'from'] as const)('verification fails for a change to any entry of "%s"', (side) => {
  const { entries } = result.witness!.blocks[0][side];
  expect(entries.length).toBeGreaterThan(3);
  entries.forEach((_, k) => expect(altered((_, block) => (block[side].entries[k][2] += '+y^7')).ok).toBe(false));
});

test('verification fails for a summand that is left out', () => {
  const copy = structuredClone(atOrigin('R = QQ[x,y]; matrix{{x+y^2,0},{0,y}}'));
  const [block] = copy.witness!.blocks;
  delete copy.witness!.checksum;
  copy.summands = [copy.summands[block.copies[0]]];
  block.copies = [0];
  block.to = { ...block.to, rows: 1, entries: block.to.entries.filter(([row]) => row === 0) };
  block.from = { ...block.from, columns: 1, entries: block.from.entries.filter(([, column]) => column === 0) };
  expect(verify(copy).failure).toMatch(/not onto/);
});

test('the checksum guards the presentations of formal parts', () => {
  const copy = structuredClone(result);
  copy.summands[1].formal![0].presentation![0][0] += '+x^3';
  expect(verify(copy).ok).toBe(false);
});
