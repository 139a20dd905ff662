import { describe, expect, test } from 'vitest';
import { resultText } from '../../engine/formats/text.ts';
import { rank } from '../../engine/linalg/echelon.ts';
import { readMatrix } from '../../engine/ring/text-matrix.ts';
import type { Summand } from '../../engine/result/result.ts';
import { constantPart } from '../../engine/ring/coefficients.ts';
import { multiply } from '../../engine/ring/poly-product.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { formatMatrix } from '../../engine/ring/text.ts';
import { Random } from '../../engine/support/random.ts';
import { finiteFields, named, numberFields } from '../field/table.ts';
import { subjectModule, verified } from '../module/support.ts';
import { plant, scriptOf } from './planted.ts';

/** Multiplies P A Q out, checks that it is block diagonal with invertible P and Q, and gives the shapes of the blocks. */
function diagonalBlocks(script: string): string[] {
  const { p, q, product, blocks } = verified(script, { diagonalise: true }).diagonalisation!;
  const { ring, relations: A } = subjectModule(script);
  const [P, Q] = [p, q].map((text) => readMatrix(ring, text));
  // A graded map is invertible when it is so at the origin.
  expect([P, Q].map((each) => rank(constantPart(each)))).toEqual([A.rowCount, A.columnCount]);
  const diagonal = multiply(multiply(P, A), Q);
  expect(formatMatrix(diagonal)).toEqual(product);
  const [ofRow, ofColumn] = (['rows', 'columns'] as const).map((side) =>
    blocks.flatMap((block, k) => new Array<number>(block[side]).fill(k)),
  );
  diagonal.forEachEntry((row, column) => expect(ofRow[row]).toBe(ofColumn[column]));
  return blocks.map(({ rows, columns }) => `${rows}x${columns}`);
}

describe('P A Q', () => {
  test.each([
    ['QQ', ['1x1', '1x1', '2x2']],
    ['toField(QQ[i]/(i^2+1))', ['1x1', '1x1', '1x1', '1x1']],
  ])('of the circulant over %s', (field, blocks) => {
    expect(diagonalBlocks(`K = ${field}; R = K[a..d]; matrix"a,b,c,d;d,a,b,c;c,d,a,b;b,c,d,a"`).sort()).toEqual(blocks);
  });

  test('keeps redundant generators and relations, and free summands', () => {
    const blocks = diagonalBlocks(
      'R = QQ[x,y]/(x^3); matrix{{x, y, x+y, x^2}, {x, y, x+y, x^2}, {0, 0, 0, 0}, {1, 2, 0, y}}',
    );
    expect(blocks.sort()).toEqual(['0x1', '1x0', '1x0', '1x1', '1x2']);
  });

  test.each(named([finiteFields[0], ...numberFields]))('of planted sums over %s', (_, field) => {
    const { module } = plant(polynomialRing(field, ['x', 'y', 'z']), 3, new Random(2));
    expect(diagonalBlocks(scriptOf(module)).length).toBeGreaterThanOrEqual(3);
  });

  test('is not given for a sheaf, and the result says so', () => {
    const { diagonalisation, notes } = verified('X = Proj(QQ[x,y]); tangentSheaf X', { diagonalise: true });
    expect([diagonalisation, notes.join()]).toEqual([undefined, expect.stringMatching(/no block diagonal form/)]);
  });
});

function onlySummand(script: string): Summand {
  const { summands } = verified(script, { invariants: true });
  expect(summands).toHaveLength(1);
  return summands[0];
}

test.each([
  ['R^{-2}', { kind: 'free', twist: [-2] }],
  ['R^{1} ** coker matrix{{x+y, x-y, z}}', { kind: 'residue-field', twist: [1] }],
  ['coker syz vars R', { kind: 'maximal-ideal', twist: [0] }],
  ['coker matrix{{2*x^2-2*y*z}}', { kind: 'quotient', twist: [0], ideal: ['x^2-y*z'] }],
  ['coker matrix{{y}, {-x}}', { kind: 'ideal', twist: [1], ideal: ['x', 'y'] }],
  ['ker vars R', undefined],
  ['coker matrix{{x, y}, {0, x}}', undefined],
  // Of rank 1, but with torsion.
  ['coker matrix{{z*y}, {-z*x}}', undefined],
])('%s is recognised as %j', (module, expected) => {
  const { recognised } = onlySummand(`R = QQ[x,y,z]; ${module}`);
  expect(
    recognised && 'ideal' in recognised ? { ...recognised, ideal: recognised.ideal.toSorted() } : recognised,
  ).toEqual(expected);
});

test.each([
  ['QQ[x,y,z]; ker vars R', 2],
  ['ZZ/2[x,y]; coker matrix{{x^2*y+x*y^2}}', 0],
  ['QQ[x,y,z]/(x*y-z^2); module ideal(x, z)', 1],
  ['QQ[x,y]/(x^2, y^3); coker vars R', 1 / 6],
])('the rank over %s is %d', (script, expected) => expect(onlySummand(`R = ${script}`).rank).toBe(expected));

describe('invariants', () => {
  test('of the twisted cubic', () => {
    const { invariants } = onlySummand('R = QQ[a..d]; comodule minors(2, matrix{{a,b,c},{b,c,d}})');
    expect(invariants).toMatchObject({
      hilbertSeries: {
        numerator: [
          [[0], 1],
          [[2], -3],
          [[3], 2],
        ],
        denominator: [[1], [1], [1], [1]],
      },
      betti: { steps: [[[0]], [[2], [2], [2]], [[3], [3]]], complete: true },
      endomorphismDimension: 1,
      radicalDimension: 0,
      splitsOver: null,
    });
    expect(invariants!.annihilator).toHaveLength(3);
  });

  test('of a Jordan block, whose resolution does not end', () => {
    expect(onlySummand('R = QQ[x,y]/(x^2); matrix{{x, y}, {0, x}}').invariants).toMatchObject({
      betti: { complete: false },
      annihilator: [],
      endomorphismDimension: 2,
    });
    expect(onlySummand('R = QQ[x,y]; matrix{{x, y}, {0, x}}').invariants).toMatchObject({
      annihilator: ['x^2'],
      endomorphismDimension: 2,
      radicalDimension: 1,
    });
  });

  test.each([
    ['QQ', 'matrix{{x, 5*y}, {y, x}}'],
    ['ZZ/7', 'matrix{{x, -y}, {y, x}}'],
    ['QQ', 'matrix{{x,-y,-z,0}, {y,x,0,z}, {z,0,x,-y}, {0,-z,y,x}}'],
  ])('name a field that splits the summand: over %s, %s', (field, matrix) => {
    const script = (over: string): string => `K = ${over}; R = K[x,y,z]; ${matrix}`;
    const { summands, ring } = verified(script(onlySummand(script(field)).invariants!.splitsOver!));
    expect([ring.field.degree, summands.reduce((sum, each) => sum + each.multiplicity, 0)]).toEqual([2, 2]);
  });

  test('stand in the text, as does an ideal', () => {
    const text = resultText(verified('R = QQ[x,y,z]; module ideal(x^2, y)', { invariants: true }));
    expect(text).toMatch(/M_1 is the ideal \(y, x\^2\), and the cokernel of/);
    expect(text).toContain(
      [
        'Invariants of M_1',
        '  Hilbert series: (T+T^2-T^3) / (1-T)^3',
        '  Annihilator: (0)',
        '  Endomorphisms of degree 0: dimension 1, with a radical of dimension 0',
        '  Splits further over: no extension',
        '  Betti table:',
        '           0  1',
        '    total  2  1',
        '        1  1  .',
        '        2  1  1',
      ].join('\n'),
    );
  });
});
