import { describe, expect, test } from 'vitest';
import { towers } from '../../engine/formats/study/fields.ts';
import { studyText } from '../../engine/formats/study/text.ts';
import type { FieldColumn } from '../../engine/result/study.ts';
import { compareFields } from '../../engine/studies.ts';
import { splitFieldList } from '../../engine/study/field-list.ts';
import { sumOf } from '../../engine/support/lists.ts';
import { circulant, cubic } from './scripts.ts';

const ranks = ({ summands }: FieldColumn) => summands.map(({ rank }) => rank);
const partCounts = ({ extension }: FieldColumn) => extension!.parts.map((terms) => terms.length);

describe('across fields', () => {
  test('the Fermat cubic gives three conjugate pairs over F_49, and nothing splits over F_343', () => {
    const study = compareFields(cubic('ZZ/7'), ['GF 49', 'GF(7,3)', 'GF(7,4)', 'ZZ/7']);
    const [f7, f49, f343] = study.columns;
    expect([f7, f49, f343].map(ranks)).toEqual([[1, 2, 2, 2], Array(7).fill(1), [1, 2, 2, 2]]);
    expect(partCounts(f49)).toEqual([1, 2, 2, 2]);
    expect(f49.extension!.conjugates).toEqual(
      f49.extension!.parts.slice(1).map((terms) => terms.map(({ index }) => index)),
    );
    expect(f343.extension).toMatchObject({ of: 0, conjugates: [] });
    expect(towers(study)).toEqual([
      [0, 2],
      [0, 1, 3],
    ]);
    expect(study.suggestions).toEqual([]);
  });

  test('twists of a sheaf with an embedded point stay one family over an extension', () => {
    const { columns } = compareFields('R = ZZ/2[x,y,z]; F = sheaf(R^1/(x^2, x*y)); F ++ F(1)', ['GF 4']);
    expect(columns.map(({ summands }) => summands.map(({ family }) => family).join())).toEqual(['0,0', '0,0']);
  });

  test('the matching tells apart summands whose invariants are all equal', () => {
    const study = compareFields('R = ZZ/3[x,y]\ncoker matrix{{x,-y},{y,x}} ++ coker matrix{{x,y},{y,x+y}}', ['GF 9']);
    const [small, large] = study.columns;
    large.extension!.parts.forEach((terms, i) => {
      const [[a, b], [c, d]] = small.summands[i].presentation;
      for (const { index } of terms) {
        // The line on which a part lives lies in the support of its summand.
        const script = `R = GF(9)[x,y]\ncoker matrix{{${large.summands[index].presentation}, (${a})*(${d})-(${b})*(${c})}}`;
        expect(compareFields(script, []).columns[0].summands[0].presentation[0]).toHaveLength(1);
      }
    });
    expect(partCounts(large)).toEqual([2, 2]);
  });

  test('one run predicts every extension', () => {
    const script = `R = ZZ/2[x,y]
      A = matrix{{x,y},{y,x+y}}
      B = matrix{{x,0,y},{y,x,y},{0,y,x}}
      coker A ++ coker A ++ coker B`;
    const { forecast, suggestions } = compareFields(script, []);
    expect(forecast!.rows.map(({ degree, summands }) => [degree, summands])).toEqual([
      [1, 3],
      [2, 5],
      [3, 5],
      [6, 7],
    ]);
    expect(suggestions).toEqual(['GF(2,6)']);
    const { columns } = compareFields(
      script,
      forecast!.rows.map(({ field }) => field),
    );
    expect(columns.map(({ summands }) => sumOf(summands, ({ multiplicity }) => multiplicity))).toEqual([3, 5, 5, 7]);
  });

  test('from QQ to a number field, which is offered', () => {
    const { suggestions } = compareFields(circulant, []);
    expect(suggestions).toHaveLength(1);
    const [, larger] = compareFields(circulant, suggestions).columns;
    expect(partCounts(larger)).toEqual([1, 1, 2]);
    expect(larger.extension!.conjugates.map((orbit) => orbit.length)).toEqual([2]);
  });

  test('parts over a field that is not normal are not called conjugate', () => {
    const script = 'R = QQ[x,y]\ncoker matrix{{x,0,2*y},{y,x,0},{0,y,x}}';
    const [, larger] = compareFields(script, ['toField(QQ[x]/(x^3-2))']).columns;
    expect(partCounts(larger)).toEqual([2]);
    expect(larger.extension!.conjugates).toEqual([]);
  });

  test('a quaternionic summand becomes two copies of one class', () => {
    const script = 'R = QQ[x,y,z]\ncoker matrix{{x,-y,-z,0},{y,x,0,z},{z,0,x,-y},{0,-z,y,x}}';
    const [, larger] = compareFields(script, ['toField(QQ[i]/(i^2+1))']).columns;
    expect(larger.extension!.parts).toEqual([[{ index: 0, multiplicity: 2 }]]);
  });

  test('other characteristics are not matched, and a prime in a denominator is named and skipped', () => {
    const study = compareFields('R = QQ[x,y]\ncoker matrix{{x,-y/3},{3*y,x}}', ['ZZ/3', 'ZZ/5', 'ZZ/7', 'GF 49']);
    expect(study.columns.map(({ summands, extension }) => [summands.length, extension?.of])).toEqual([
      [1, undefined],
      [2, undefined],
      [1, undefined],
      [2, 2],
    ]);
    expect(study.skipped).toEqual([{ field: 'ZZ/3', reason: expect.stringMatching(/3 divides/) }]);
    expect(studyText(study)).toContain('no matching of summands is claimed');
  });

  test('what is no field is refused by name', () => {
    expect(() => compareFields(circulant, ['ZZ/6'])).toThrow('"ZZ/6"');
  });

  test('a list of fields is cut at the commas outside brackets', () => {
    expect(splitFieldList(' GF(7,2), ZZ/5 ,, QQ')).toEqual(['GF(7,2)', 'ZZ/5', 'QQ']);
  });
});
