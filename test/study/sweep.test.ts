import { describe, expect, test } from 'vitest';
import { csvText, sweepCsv } from '../../engine/formats/csv.ts';
import { arraySpecification, slurmScript } from '../../engine/formats/slurm.ts';
import { sweepNames } from '../../engine/formats/study/sweep.ts';
import { decompose, type ModuleResult } from '../../engine/index.ts';
import { cellScript, cellValues, parseRange } from '../../engine/language/sweep-plan.ts';
import { tabulateSweep } from '../../engine/studies.ts';
import { cubicOverPrimes, golod } from './scripts.ts';

function sweep(script: string, ...ranges: string[]) {
  const plan = { script, seed: 0, ranges: ranges.map(parseRange) };
  return tabulateSweep(
    plan,
    cellValues(plan).map((values) => ({ result: decompose(cellScript(plan, values)) as ModuleResult })),
  );
}

describe('a sweep', () => {
  test('finds the same three modules in the syzygies of the Golod ring', () => {
    const study = sweep(golod, 'n=1..7');
    expect(study.rings).toHaveLength(1);
    expect(
      sweepNames(study)[0]
        .map(({ text }) => text)
        .sort(),
    ).toEqual(['M_1', 'k', 'm']);
    expect(sweepCsv(study)).toContain('\r\n5,complete,ZZ/101,19,');
  });

  test('matches summands at the origin, and says what it leaves open', () => {
    const study = sweep(
      'c = 1\nR = ZZ/7[x,y]\ncoker matrix{{x,y},{y+c*x*y,x}} ++ coker matrix{{(1+c*x)*(x-y^2)}}',
      'c=0..2',
    );
    const [{ families, distinct }] = study.rings;
    expect(families.map(({ generators }) => generators)).toEqual([1, 1, 1, 2, 2]);
    expect(distinct).toBe(false);
    expect(sweepCsv(study)).toMatch(/\n0,complete,.*\r\n1,splits further after completion,/);
  });

  test('marks the twists that it has forgotten, and only those', () => {
    const csv = sweepCsv(sweep('e = 1\nX = Proj(ZZ/3[x,y,z])\nfrobeniusPushforward(e, OO_X)', 'e=0,1'));
    expect(csv).toContain(',1,O_X,');
    expect(csv).toContain(',9,O_X(*)^9,');
  });

  test('keeps the classes of different rings apart', () => {
    const names = sweepNames(sweep(cubicOverPrimes, 'p=5,7')).map((ring) => ring.map(({ text }) => text));
    expect(names).toEqual([['M_1'], ['O_X', 'M_2', 'M_3', 'M_4']]);
  });

  test('reads ranges, primes and lists', () => {
    expect(parseRange('p = primes 5..20, 2, -1..0, 5')).toEqual({
      variable: 'p',
      values: [5, 7, 11, 13, 17, 19, 2, -1, 0],
    });
    const ranges = ['a=1,2', 'b=3,4'].map(parseRange);
    expect(cellValues({ script: 'a = 0; b = 0', ranges })).toEqual([
      [1, 3],
      [1, 4],
      [2, 3],
      [2, 4],
    ]);
  });

  test.each([
    [['n'], 'as in e=1..3'],
    [['n=3..1'], 'holds no value'],
    [['n=1;rm'], 'Expected values'],
    [['n=1..99999999999'], 'too long'],
    [['n=1..20000'], 'limited to 10000 cells'],
    [['q=1'], 'It has n'],
    [['n=1', 'n=2'], 'two ranges'],
  ])('refuses %j', (ranges, message) => expect(() => sweep(golod, ...ranges)).toThrow(message));
});

test('no field of a CSV file is a formula or breaks its row', () => {
  expect(csvText([['=1+1', '+x', '-x', '@a', ' =b', '-3', 'a,"b"\nc']])).toBe(
    `'=1+1,'+x,'-x,'@a,' =b,-3,"a,""b""\nc"\r\n`,
  );
});

test('a job array stays within the size that Slurm allows by default', () => {
  const script = slurmScript({ cells: 2500, timeoutSeconds: 600 });
  expect(script).toContain('--array=0-999\n');
  expect(script).toContain('--time=32\n');
  expect(arraySpecification([7, 0, 1, 2, 5, 7, 8])).toBe('0-2,5,7-8');
});
