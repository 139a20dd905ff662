import { Text } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bettiLatex, hilbertSeriesLatex } from '../../engine/formats/latex/invariants.ts';
import { rankText } from '../../engine/formats/text.ts';
import { fileName } from '../../renderer/components/file-name.ts';
import { sortRows } from '../../renderer/components/table.ts';
import { offsetsOf } from '../../renderer/editor/faults.ts';
import { sameScript, scriptDiff } from '../../renderer/history/scripts.ts';
import { segmentsOf } from '../../engine/formats/math-segments.ts';

describe('notes', () => {
  it('are cut at their mathematics', () => {
    expect(segmentsOf('Let $x\\$$ be $$a\nb$$\n.')).toMatchObject([
      { kind: 'text', content: 'Let ' },
      { kind: 'inline', content: 'x\\$' },
      { kind: 'text', content: ' be ' },
      { kind: 'display', content: 'a\nb' },
      { kind: 'text', content: '.' },
    ]);
  });

  it.each(['$5 and $6', 'one $', '$a\nb$', '<b>$ $</b>', '\\(a \\[b'])('keep %j as text', (text) => {
    expect(segmentsOf(text)).toEqual([{ kind: 'text', content: text, source: text }]);
  });
});

describe('scripts', () => {
  it('are the same whatever their line ends', () => {
    expect(sameScript('a\r\nb\rc', 'a\nb\nc')).toBe(true);
    expect(sameScript('a b', 'a\nb')).toBe(false);
  });

  it('can both be read off their difference', () => {
    const lines = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1 });
    const property = fc.property(lines, lines, (from, to) => {
      const diff = scriptDiff(from.join('\n'), to.join('\r\n'))!;
      expect(diff.filter((line) => line.change !== 'added').map((line) => line.text)).toEqual(from);
      expect(diff.filter((line) => line.change !== 'removed').map((line) => line.text)).toEqual(to);
    });
    fc.assert(property, { seed: 1 });
  });

  it('have a range for every place, also one past their end', () => {
    const text = Text.of(['R = QQ[x]', 'cokr A']);
    expect(offsetsOf(text, { line: 2, column: 1 })).toEqual({ from: 10, to: 14 });
    expect(offsetsOf(text, { line: 1, column: 5, endLine: 2, endColumn: 2 })).toEqual({ from: 4, to: 11 });
    expect(offsetsOf(text, { line: 9, column: 99 })).toEqual({ from: 16, to: 16 });
  });
});

it('makes a plain file name of any title', () => {
  expect(fileName('../a\\b; $(rm) Möbius', 'tex')).toBe('a-b-rm-möbius.tex');
  expect(fileName('///', 'm2')).toBe('summands.m2');
});

it('gives a rank as the fraction that it is', () => {
  expect([0, 3, 12 / 13, 7 / 2, null].map(rankText)).toEqual(['0', '3', '12/13', '7/2', '-']);
});

it('sorts rows without a value last in both directions', () => {
  const columns = [{ id: 'rank', label: '', width: '', value: (rank: number | null) => rank }];
  expect(sortRows([10, null, 2], columns, { column: 'rank', descending: false })).toEqual([2, 10, null]);
  expect(sortRows([null, 2, 10], columns, { column: 'rank', descending: true })).toEqual([10, 2, null]);
});

it('sets the invariants of the residue field of the plane', () => {
  const numerator: [number[], number][] = [
    [[0], 1],
    [[1], -2],
    [[2], 1],
  ];
  expect(hilbertSeriesLatex({ numerator, denominator: [[1], [1]] })).toBe('1');
  expect(bettiLatex({ steps: [[[0]], [[1], [1]], [[2]]], complete: true })).toContain(
    '\\text{total} & 1 & 2 & 1 \\\\ 0 & 1 & 2 & 1',
  );
});

it.each([
  [[1, 0, 0, -1], [1, 1, 1], '\\dfrac{1+T+T^{2}}{(1-T)^{2}}'],
  [[1, 0, 0, 0, 0, 0, -1], [4, 3, 2], '\\dfrac{1+T^{3}}{(1-T^{4})(1-T^{2})}'],
  [[0, 0, 3, -3], [5, 1], '\\dfrac{3T^{2}}{1-T^{5}}'],
  [[2, 1], [1], '\\dfrac{2+T}{1-T}'],
])('cancels the Hilbert series %j over the degrees %j', (coefficients, degrees, latex) => {
  const numerator = coefficients.map((c, i): [number[], number] => [[i], c]).filter(([, c]) => c);
  expect(hilbertSeriesLatex({ numerator, denominator: degrees.map((d) => [d]) })).toBe(latex);
});
