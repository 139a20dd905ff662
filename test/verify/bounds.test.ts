import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findSpin } from '../../engine/decompose/endomorphisms/find-spin.ts';
import { primeField } from '../../engine/field/prime.ts';
import { decompose, verify } from '../../engine/index.ts';
import { minimise } from '../../engine/module/minimal/minimise.ts';
import { MapSpace } from '../../engine/module/pieces/hom0.ts';
import { directSum } from '../../engine/module/presentation.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { Random } from '../../engine/support/random.ts';
import { finelyGraded } from '../../engine/verify/bounds/graded.ts';
import { boundByRelations } from '../../engine/verify/bounds/relations.ts';
import { boundBySpin } from '../../engine/verify/bounds/spin.ts';
import { randomModule, scramble } from '../decompose/planted.ts';
import { quaternionModule } from './samples.ts';

const repeat = (...counts) => counts.flatMap((count, degree) => Array(count).fill(degree));
const linear = (rows, columns) => [repeat(rows), repeat(0, columns)];
const shapes = {
  square: [linear(18, 18)],
  wide: [linear(18, 25)],
  tall: [linear(19, 14)],
  'two summands': [linear(10, 10), linear(9, 12)],
  'two degrees of relations': [[repeat(18), repeat(0, 12, 6)]],
  'two degrees of generators': [[repeat(2, 15), repeat(0, 0, 22)]],
};

describe.each([2, 101])('over ZZ/%i', (p) => {
  const ring = polynomialRing(primeField(p), ['x', 'y', 'z']);
  test.each(Object.entries(shapes))(
    'a spin and the relations bound the maps as the solver finds them: %s',
    (_, blocks) => {
      const random = new Random(p);
      const draw = () =>
        directSum(
          ring,
          blocks.map(([generators, relations]) => randomModule(ring, generators, relations, random)),
        );
      const module = draw();
      const [own, same, other] = finelyGraded(
        [module, module, draw()].map((each) => minimise(scramble(each, random)).module),
      );
      for (const target of [own, same, other]) {
        const { columns } = new MapSpace(own, target).solve();
        const { certificate } = findSpin(own, target, () => Infinity)!;
        expect(boundByRelations(own, target, 0).solutions).toBe(columns);
        expect(boundBySpin(own, target, certificate, 0).dimension).toBe(columns);
      }
    },
  );
});

test('quaternion algebras are certified just when their conic has no point', () => {
  const values = [-7, -2, -1, 3, 5, 6];
  const small = [0, 1, 2, 3, 4, 5, 6, 7];
  for (const [a, b] of values.flatMap((a, k) => values.slice(k).map((b) => [a, b]))) {
    // By Holzer's theorem a point, if there is one, is small.
    const hasPoint = small.some((x) =>
      small.some((y) => x + y > 0 && Number.isInteger(Math.sqrt(a * x * x + b * y * y))),
    );
    const result = decompose(quaternionModule(a, b), { witness: true });
    expect([a, b, result.summands[0].residueDegree]).toEqual([a, b, hasPoint ? 1 : 4]);
    expect(verify(result)).toMatchObject({ ok: true, unchecked: [] });
  }
});

test.each(readdirSync('test/verify/fixtures'))('a result of the first release verifies in full: %s', (name) => {
  const result = JSON.parse(readFileSync(`test/verify/fixtures/${name}`, 'utf8'));
  expect(Object.keys(result.witness)).toEqual(['blocks', 'checksum']);
  expect(verify(result)).toMatchObject({ ok: true, unchecked: [] });
});

test('a summand that the first release named an ideal has that name still', () => {
  const released = JSON.parse(readFileSync('test/verify/fixtures/local-ideal.json', 'utf8'));
  const names = ({ summands }) => summands.map(({ recognised }) => recognised?.kind);
  expect(names(released)).toContain('ideal');
  expect(names(decompose(released.script))).toEqual(names(released));
});
