import { expect, test } from 'vitest';
import { isomorphic } from '../../engine/index.ts';

const plane = 'R = QQ[x,y]';
const node = 'R = ZZ/7[x,y]/(y^2-x^2-x^3); I = module ideal(x,y)';

test.each([
  [plane, 'matrix{{x}}', 'matrix{{x+x*y}}', 'isomorphic'],
  [plane, 'matrix{{x}}', 'matrix{{x+y^9}}', 'not-isomorphic'],
  [plane, 'matrix{{x,y},{y^2,x}}', 'matrix{{1+x,y},{x,1}} * matrix{{x,y},{y^2,x}}', 'isomorphic'],
  [plane, 'matrix{{x,0},{0,y+x^2}}', 'matrix{{x,1},{0,y+x^2}}', 'not-isomorphic'],
  [plane, 'R^{1,2}', 'matrix{{1+x},{y},{x}}', 'isomorphic'],
  [plane, 'R^0', 'matrix{{1+x}}', 'isomorphic'],
  [plane, 'R^1', 'matrix{{1+x}}', 'not-isomorphic'],
  [node, 'I ++ R^1', 'R^1 ++ dual I', 'isomorphic'],
  [node, 'I', 'module ideal(x^2,x*y)', 'isomorphic'],
  [node, 'I', 'R^2', 'not-isomorphic'],
  [node, 'I ++ I', 'I ++ R^2', 'not-isomorphic'],
  [plane, 'matrix{{y,x+x^2},{x,y}}', 'matrix{{y,x+x^2+x^8},{x,y}}', 'not-isomorphic'],
])('over %s, %s and %s are %s', (ring, first, second, answer) => {
  for (const [a, b] of [
    [first, second],
    [second, first],
  ]) {
    const comparison = isomorphic(`${ring}; ${a}`, `${ring}; ${b}`);
    expect(comparison).toMatchObject({ answer, setting: 'local' });
    expect(comparison.isomorphism?.denominators !== undefined).toBe(answer === 'isomorphic');
  }
});
