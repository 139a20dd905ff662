import { expect, test } from 'vitest';
import { decompose, evaluate, isomorphic } from '../../engine/index.ts';
import { FineGrading } from '../../engine/module/grading/fine-grading.ts';
import { GradedModule } from '../../engine/module/pieces/pieces.ts';
import { assemble } from '../../engine/module/blocks.ts';
import { range, sumOf } from '../../engine/support/lists.ts';

function hilbertFunction(script) {
  const module = assemble(evaluate(script).subject.blocks);
  const graded = new GradedModule(module, new FineGrading(module.ring, []), module.degrees);
  return (degree) => graded.piece([degree]).dimension;
}

test.each([
  [3, 1, 'R = ZZ/3[x,y,z]/(x^2+y*z+x*y)\nM = coker matrix{{x,y^2},{z,x*z}}\n'],
  [4, 2, 'R = ZZ/2[x,y,z]/(x*y+z^2,y^3)\nM = R^{1} ++ comodule ideal(x+y)\n'],
  [2, 1, 'R = GF(4)[x,y,Degrees=>{2,3}]/(x^3+a*y^2)\nM = module ideal(x,y)\n'],
])('degree d of the pushforward holds degrees qd to qd + q - 1 of the module (q = %i)', (q, e, script) => {
  const [before, after] = [hilbertFunction(`${script}M`), hilbertFunction(`${script}frobeniusPushforward(${e}, M)`)];
  for (const d of range(-2, 5)) expect(after(d)).toBe(sumOf(range(q * d, q * d + q), before));
});

test('over a field that is not prime, the absolute Frobenius fixes a point', () => {
  const ring = 'R = GF(8)[x,y]\n';
  const point = (coordinate) => `${ring}sheaf comodule ideal(x-(${coordinate})*y)`;
  const pushed = `${ring}frobeniusPushforward(1, sheaf comodule ideal(x-a*y))`;
  expect(isomorphic(pushed, point('a')).answer).toBe('isomorphic');
  expect(isomorphic(pushed, point('a^2')).answer).toBe('not-isomorphic');
});

const shape = (script) =>
  decompose(script).summands.map(({ multiplicity, rank, generators, residueDegree }) => [
    multiplicity,
    rank,
    generators,
    residueDegree,
  ]);

test('the examples of the paper', () => {
  expect(shape('X = Proj(ZZ/3[x,y,z])\nfrobeniusPushforward(1, OO_X)')).toEqual([
    [1, 1, 1, 1],
    [7, 1, 1, 1],
    [1, 1, 1, 1],
  ]);
  expect(shape('X = Proj(ZZ/7[x,y,z]/(x^3+y^3+z^3))\nfrobeniusPushforward(1, OO_X)')).toEqual([
    [1, 1, 1, 1],
    ...Array(3).fill([1, 2, 6, 2]),
  ]);
  expect(shape('X = Proj quotient Grassmannian(1, 3, CoefficientRing => ZZ/3)\nfrobeniusPushforward(1, OO_X)')).toEqual(
    [
      [1, 1, 1, 1],
      [44, 1, 1, 1],
      [20, 1, 1, 1],
      [4, 2, 4, 1],
      [4, 2, 4, 1],
    ],
  );
});

test('a grading with torsion is not used to prove indecomposability', () => {
  expect(shape('R = ZZ/5[x,y]\ncoker matrix{{x,y},{y,x}}')).toEqual([
    [1, 0, 1, 1],
    [1, 0, 1, 1],
  ]);
});

test('F_2 has room for more summands than scalars', () => {
  const forms = 'x, y, z, x+y, x+z, y+z, x+y+z';
  const mix = `matrix(R, {${range(0, 7).map((i) => `{${range(0, 7).map((j) => Number(j === i || (j < i && (i * j + i) % 3 > 0)))}}`)}})`;
  const { summands } = decompose(`R = ZZ/2[x,y,z]\nP = ${mix}\ncoker(transpose P * P * diagonalMatrix{${forms}} * P)`);
  expect(summands.map((summand) => summand.presentation[0][0]).sort()).toEqual(forms.split(', ').sort());
});
