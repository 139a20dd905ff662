import { expect, it } from 'vitest';
import { mixed, models, sumOfModels } from '../../bench/planted-persistence.ts';
import { primeField } from '../../engine/field/prime.ts';
import { verify } from '../../engine/index.ts';
import { Random } from '../../engine/support/random.ts';
import { run, split } from './support.ts';

/** Without the checksum, only the mathematics can catch a change. */
function altered(result, change) {
  const copy = JSON.parse(JSON.stringify(result));
  delete copy.witness.checksum;
  change(copy, copy.witness.blocks[0]);
  return verify(copy).ok;
}

const result = split(mixed(sumOfModels(primeField(5), [...models, ...models]), 3, new Random(3)), 2, { witness: true });
const large = (copy) => copy.summands.find((summand) => summand.generators === 3);

it('accepts a result after a trip through JSON', () => expect(altered(result, () => {})).toBe(true));

it.each([
  ['a multiplicity', (copy) => copy.summands[0].multiplicity++],
  ['a missing class', (copy) => copy.summands.pop()],
  ['a missing relation', (copy) => large(copy).relations.pop()],
  ['a repeated relation', (copy) => large(copy).relations.push(large(copy).relations[0])],
  [
    'a further relation',
    (copy) =>
      copy.summands.find((s) => !s.relations.length).relations.push({ degree: ['3', '3'], entries: [[0, '1']] }),
  ],
  ['the grade of a generator', (copy) => (copy.summands[0].degrees[0][0] = '1')],
  ['a grade that is not in the file', (copy) => (large(copy).relations[0].degree[0] = '2.5')],
  [
    'a coefficient',
    (copy) =>
      large(copy)
        .relations.find((r) => r.entries.length > 1)
        .entries.pop(),
  ],
  ['a rank', (copy) => copy.summands[0].rank++],
  ['the mark of an interval', (copy) => (large(copy).interval = !large(copy).interval)],
  ['a staircase', (copy) => large(copy).staircases.at(-1).pop()],
  ['the field', (copy) => (copy.field = 'ZZ/7')],
  ['the homology', (copy) => (copy.homology = 1)],
  ['a direction', (copy) => (copy.reversed = [0])],
  ['the file', (copy) => (copy.script = copy.script.replace(/\n0 0 ;/, '\n-1 0 ;'))],
  ['the order of the copies', (_, block) => block.copies.reverse()],
  ['the form of a summand', (copy) => (copy.summands[0].relations = null)],
  ['the form of a map', (_, block) => (block.to.entries[0] = null)],
])('rejects a change of %s', (_, change) => expect(altered(result, change)).toBe(false));

it('rejects a change of any one entry of either map', () => {
  for (const name of ['to', 'from']) {
    const accepted = result.witness!.blocks[0][name].entries.filter((_, k) =>
      altered(result, (_, block) => (block[name].entries[k][2] += '+1')),
    );
    expect(accepted).toEqual([]);
  }
});

it('rejects a surjection that reaches the relations only through a cancelled generator', () => {
  const free = run('scc2020\n1\n1 2 0\n1 ; 1\n0 ;\n1 ;', { witness: true });
  const forged = (copy, block) => {
    Object.assign(copy.summands[0], { rank: 0, relations: [{ degree: ['1'], entries: [[0, '1']] }] });
    block.to.entries.push([0, 1, '1']);
  };
  expect(altered(free, forged)).toBe(false);
});
