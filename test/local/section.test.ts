import { expect, it } from 'vitest';
import { examine } from '../../engine/decompose/local/maps/examine.ts';
import { splitOffShortCopies } from '../../engine/decompose/local/search/known-summands.ts';
import { evaluateScript } from '../../engine/language/evaluate.ts';
import { readMatrix } from '../../engine/ring/text-matrix.ts';
import { faultAtOrigin } from '../../engine/verify/maps/local.ts';

it.each(['0', 'x', '1+y', 'x*y+x^2'])('takes all copies of a summand along a section (mixed by %s)', (f) => {
  const module = evaluateScript(`R = ZZ/7[x,y]/(y^2-x^3-x^4); A = matrix{{y,x^2+x^3},{x,y}}; f = (${f})*1_R
    P = matrix{{1,0,f,0,x},{0,1,0,y,1},{0,0,1,f,0},{0,0,0,1,f},{0,0,0,0,1+x}}
    coker(transpose P * P * (A ++ A ++ matrix{{x^2+y}}))`).subject.blocks.block(0);
  const { ring, degrees } = module;
  const relations = readMatrix(ring, [
    ['y', 'x^2+x^3'],
    ['x', 'y'],
  ]);
  const part = examine({ ring, degrees: degrees.slice(0, 2), relations });
  const { parts, to, from, denominator } = splitOffShortCopies(module, part);
  expect(parts.map((each) => each.degrees.length)).toEqual([2, 2, 1]);
  expect(faultAtOrigin(module, parts, to, from, denominator)).toBeUndefined();
});
