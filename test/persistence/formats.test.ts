import { expect, it } from 'vitest';
import { readFileSync } from 'node:fs';
import { persistenceSvg } from '../../engine/formats/persistence-svg.ts';
import { plot } from '../../engine/formats/persistence/drawing.ts';
import { hilbertGrid } from '../../engine/formats/persistence/hilbert.ts';
import { classesAt, dimensionAt, sceneOf } from '../../engine/formats/persistence/scene.ts';
import { sccText } from '../../engine/formats/scc.ts';
import { sumOf } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { dimensionOf, fields, randomModule, run, split } from './support.ts';

const example = (name) => readFileSync(new URL(`../../examples/persistence/${name}`, import.meta.url), 'utf8');
const shape = { parameters: 2, generators: 15, relations: 18, side: 4 };
const classes = ({ summands }) =>
  summands.map(({ degrees, multiplicity, interval }) => String([degrees, multiplicity, interval])).sort();

it.each(fields)('writes summands over $name that are read back as the same', (field) => {
  const result = split(randomModule(field, new Random(5), shape));
  expect(classes(run(sccText(result), { field: field.name }))).toEqual(classes(result));
});

it('writes coefficients of an extension field, and reversed parameters', () => {
  const result = run(example('four-subspaces.scc'), { field: 'GF 4' });
  expect(sccText(result)).toMatch(/:a/);
  expect(sccText(result).match(/^.*# class.*/gm)).toEqual(['0 0 ; # class 1', '0 0 ; # class 2']);
  expect(classes(run(sccText(result), { field: 'GF 4' }))).toEqual(classes(result));
  expect(run(sccText(run('--datatype firep\n--yreverse\n1 1 0\n1 2 ; 0\n0 5 ;'))).reversed).toEqual([1]);
});

it.each(fields)('draws the dimensions that the presentations have over $name', (field) => {
  const result = split(randomModule(field, new Random(7), shape));
  const scene = sceneOf(result);
  const { xs, ys, rows } = hilbertGrid(scene);
  for (const across of scene.ticks[0]) {
    for (const up of scene.ticks[1]) {
      const point = [across.position + 0.5, up.position - 0.5] as const;
      const expected = result.summands.map((summand) => dimensionOf(field, summand, [+across.text, +up.text]));
      expect(scene.shapes.map((drawn) => dimensionAt(drawn, point))).toEqual(expected);
      expect(classesAt(scene, point)).toHaveLength(expected.filter(Boolean).length);
      const cell = rows[ys.findLastIndex((y) => y <= -point[1])][xs.findLastIndex((x) => x <= point[0])];
      expect(cell).toBe(sumOf([...expected.keys()], (k) => expected[k] * result.summands[k].multiplicity));
    }
  }
  expect(classesAt(scene, [plot.right + 1, plot.top])).toEqual([]);
});

it('keeps the labels of a file as text in the SVG', () => {
  const svg = persistenceSvg(run('--datatype firep\n--xlabel <script>"&\u0001\n0 1 0\n0 0 ;'), 0);
  expect(svg).toContain('&#60;script&#62;&#34;&#38; <');
});

it.each([
  'scc2020\n2\n0 0 0',
  'scc2020\n2\n0 1 0\n1 1 ;',
  'scc2020\n2\n1 1 0\n1e999 1e-999 ; 0\n-1e999 0 ;',
  'scc2020\n1\n0 1 0\n1 ;',
])('draws the degenerate module %j with finite positions', (source) =>
  expect(persistenceSvg(run(source))).not.toMatch(/NaN|Infinity|undefined/),
);

it('decomposes the examples', () => {
  const sizes = (name, options = {}) =>
    run(example(name), options)
      .summands.map(({ generators }) => generators)
      .sort();
  expect(sizes('four-subspaces.scc')).toEqual([4]);
  expect(sizes('four-subspaces.scc', { field: 'GF 4' })).toEqual([2, 2]);
  expect(sizes('mixed-shapes.scc')).toEqual([1, 1, 2, 2, 3]);
  expect(run(example('noisy-circle.firep')).complete).toBe(true);
});
