import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { NameBook } from '../../engine/formats/name-book.ts';
import { statusSentence } from '../../engine/formats/sentences.ts';
import { decompose } from '../../engine/index.ts';
import type { ModuleResult } from '../../engine/result/result.ts';
import { formProblem, freshForm, scriptOf, type ScriptForm } from '../../renderer/form/script.ts';
import { topics } from '../../renderer/gallery/examples.ts';
import { compareShapes } from '../../renderer/history/compare.ts';
import { findCopy } from '../../renderer/result/matrices.ts';
import { summandScript } from '../../renderer/result/summand-script.ts';

const run = (script: string) => decompose(script, { witness: true }) as ModuleResult;
const example = (name: string) => run(readFileSync(`examples/${name}.m2`, 'utf8'));
const generatorCounts = (result: ModuleResult) =>
  result.summands.flatMap(({ generators, multiplicity }) => new Array(multiplicity).fill(generators)).sort();

describe('the form', () => {
  const plain = { variables: 'x, y', relations: '', iterate: 0 };

  it.each<[string, Partial<ScriptForm>, number[]]>([
    ['the elliptic curve', {}, [1, 6, 6, 6]],
    [
      'a line bundle on a product',
      { order: 2, variables: 'a,b,c,d', degrees: '(1,0),(1,0),(0,1),(0,1)', relations: '', twist: '(1, -1)' },
      [1, 1, 1, 1],
    ],
    ['a tangent sheaf', { ...plain, object: 'tangent', variables: 'x, y, z' }, [3]],
    ['a ring over GF(4)', { ...plain, object: 'ring', order: 4, iterate: 1 }, [1, 1, 1, 1]],
    ['a cokernel over QQ', { ...plain, object: 'cokernel', order: 0 }, [1, 1]],
    ['an ideal', { ...plain, object: 'ideal', relations: 'x*y' }, [1, 1]],
    ['a syzygy', { ...plain, object: 'syzygy', relations: 'x^2, x*y, y^2' }, [1, 1, 1, 1]],
  ])('writes a script for %s', (_, changes, generators) => {
    const form = { ...freshForm, ...changes };
    expect(formProblem(form)).toBeUndefined();
    expect(generatorCounts(run(scriptOf(form)))).toEqual(generators);
  });

  it.each([{ order: 1 }, { order: 12 }, { order: 2.5 }, { order: 0 }, { variables: ' ' }, { iterate: -1 }])(
    'has a problem with %j',
    (changes) => expect(formProblem({ ...freshForm, ...changes })).toBeDefined(),
  );
});

it('the gallery has every example, each under its own title', () => {
  const titles = Object.values(topics)
    .flat()
    .flatMap((topic) => topic.examples.map(({ title }) => title));
  const files = readdirSync('examples', { recursive: true }).filter((name) => /\.(m2|scc|firep)$/.test(String(name)));
  expect(new Set(titles.filter(Boolean)).size).toBe(files.length);
});

it.each(['elliptic-f49', 'hirzebruch3', 'syzygy4', 'circulant-qi'])(
  'each summand of %s opens as a script of itself',
  (name) => {
    const result = example(name);
    for (const summand of result.summands) {
      const alone = run(summandScript(result, summand));
      expect(alone.ring).toEqual(result.ring);
      expect(alone.summands).toMatchObject([{ multiplicity: 1, rank: summand.rank, generators: summand.generators }]);
      expect(alone.summands[0].degrees?.toSorted()).toEqual(summand.degrees?.toSorted());
    }
  },
);

it('the maps of a copy are its rows and columns of the witness', () => {
  const summands = [{ generators: 2 }, { generators: 1 }] as ModuleResult['summands'];
  const to = {
    rows: 4,
    columns: 2,
    entries: [
      [0, 0, 'a'],
      [3, 1, 'b'],
    ] as [number, number, string][],
  };
  const from = {
    rows: 2,
    columns: 4,
    entries: [
      [0, 3, 'c'],
      [1, 2, 'd'],
    ] as [number, number, string][],
  };
  const witness = { blocks: [{ copies: [1, 0, 1], to, from }] };
  expect(findCopy(witness, summands, 1, 1)).toMatchObject({ projection: [['0', 'b']], inclusion: [['c'], ['0']] });
  expect(findCopy(witness, summands, 0, 0)?.inclusion).toEqual([
    ['0', '0'],
    ['0', 'd'],
  ]);
  expect(findCopy(witness, summands, 1, 2)).toBeUndefined();
});

it('a name follows its module into another result, and lands on no other', () => {
  const first = run('R = QQ[x,y]; coker matrix{{x,y,0},{0,x,y}}');
  const stored = { [new NameBook([first], {}).givenName(first, first.summands[0].family).key]: 'E' };
  const nameIn = (result: typeof first) => new NameBook([result], stored).givenName(result, 0).name;
  expect(nameIn(run(`-- again\n${first.script}`))).toBe('E');
  expect(nameIn(run('R = QQ[x,y]; coker matrix{{x,y},{0,x}}'))).toBe('');
});

it('the reason for a proof claims nothing that holds only in a finer grading', () => {
  const [jordanBlock] = run('R = ZZ/5[x,y]; coker matrix{{x,y},{0,x}}').summands;
  expect(statusSentence(jordanBlock)).toMatch(/form a local algebra. Modulo its radical, that is the ground field/);
});

it('two results are compared by the shapes of their summands', () => {
  const shapes = compareShapes([example('elliptic-f7'), example('elliptic-f49')]);
  expect(shapes.map(({ generators, counts }) => [generators, ...counts])).toEqual([
    [1, 1, 1],
    [6, 3, 0],
    [3, 0, 6],
  ]);
});
