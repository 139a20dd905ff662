import { describe, expect, test } from 'vitest';
import { decompose, Refusal, verify } from '../../engine/index.ts';

const elliptic = 'R = ZZ/7[x,y,z]/(x^3+y^3+z^3)\nX = Proj R\nsummands frobeniusPushforward(1, OO_X)';
const result = decompose(elliptic, { witness: true });

/** Without the checksum, so that it is the mathematics that has to notice. */
function altered(change) {
  const copy = structuredClone(result);
  delete copy.witness!.checksum;
  change(copy, copy.witness!.blocks[0]);
  return verify(copy);
}

test('a result verifies, and says what was checked', () => {
  const { ok, checked } = verify(result);
  expect(ok).toBe(true);
  expect(checked.join(' ')).toMatch(/inverse.*Summands 2-4: indecomposable.*degree 2.*No two.*rank/);
  expect(altered(() => undefined).ok).toBe(true);
});

describe('verification fails', () => {
  test.each([
    ['a multiplicity', (copy) => copy.summands[1].multiplicity++, /occurs 1 times, not 2/],
    ['a degree', (copy) => copy.summands[0].degrees[0][0]++, /degree 0/],
    ['a relation that is added', (copy) => copy.summands[0].presentation[0].push('x'), /not well defined/],
    [
      'relations that are dropped',
      (copy) => copy.summands[1].presentation.forEach((row) => row.splice(1)),
      /not well defined/,
    ],
    ['an entry', (copy) => (copy.summands[1].presentation[0][0] += '+y'), /not well defined/],
    ['a summand that is dropped', (copy) => copy.summands.pop(), /not listed/],
    ['a summand that is added', (copy) => copy.summands.push(copy.summands[0]), /occurs 0 times/],
    [
      'two summands that are exchanged',
      (copy) => copy.summands.splice(1, 2, copy.summands[2], copy.summands[1]),
      /not well defined/,
    ],
    [
      'a map that is scaled',
      (_, block) => block.to.entries.forEach((entry) => (entry[2] = `${entry[2]}+${entry[2]}`.replaceAll('+-', '-'))),
      /not the identity/,
    ],
    ['an entry of a map', (_, block) => block.from.entries.pop(), /block 1/],
    ['the size of a map', (_, block) => (block.to.columns = 1e12), /shape/],
    ['the curve', (copy) => (copy.script = copy.script.replace('z^3', '2*z^3')), /another ring/],
    ['the sheaf', (copy) => (copy.script = copy.script.replace('OO_X', 'OO_X(1)')), /block/],
    ['the field', (copy) => (copy.field = 'ZZ/5'), /ZZ\/7/],
    ['the type of a field', (copy) => (copy.summands[0].multiplicity = '1'), /summands\.0\.multiplicity/],
  ])('after a change to %s', (_, change, failure) => {
    expect(altered(change)).toMatchObject({ ok: false, failure: expect.stringMatching(failure) });
  });

  test('after a change that no claim notices, by the checksum', () => {
    const copy = structuredClone(result);
    copy.summands[1].rank = null;
    expect(verify(copy)).toMatchObject({ ok: false, failure: expect.stringMatching(/changed/) });
  });
});

test.each([null, {}, { ...result, format: 2 }, { ...result, witness: undefined }])(
  'what is no result with a witness is refused',
  (value) => {
    expect(() => verify(value)).toThrow(Refusal);
  },
);
