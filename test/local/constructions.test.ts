import { describe, expect, test } from 'vitest';
import { resultExport } from '../../engine/formats/latex/export.ts';
import { resultText } from '../../engine/formats/text.ts';
import { decompose, evaluate, isomorphic, type ModuleResult } from '../../engine/index.ts';
import { Truncation } from '../../engine/module/local/truncation.ts';
import { compareFields, followIterates } from '../../engine/studies.ts';
import { atOrigin, formalSizes, shape } from './support.ts';

const d41 = 'R = ZZ/2[x,y,z]/(x^2*y+x*y^2+x*y*z+z^2)';

describe('a construction commutes with bending and with units', () => {
  const straight = 'S = ZZ/3[x,y]; u = x; v = y; w = 1; R = S/(u^2*v); u = x; v = y';
  const bent = 'S = ZZ/3[x,y]; u = x+y^2; v = y+x*y; R = S/(u^2*v*(1+x)); u = x+y^2; v = y+x*y; w = 1+x+y';
  test.each([
    'Hom(coker matrix{{u*w,v}}, coker matrix{{u^2,v^2}})',
    'dual coker matrix{{u*w},{v}}',
    'Ext^1(coker matrix{{u*w,v}}, R^1)',
    'Ext^2(coker matrix{{u,v*w}}, coker matrix{{u,v}})',
    'C = res(coker matrix{{u*w,v,u*w+v}}, LengthLimit => 3); coker transpose C.dd_3',
    'coker transpose syz matrix{{u*w,v*w}}',
    'coker transpose presentation prune coker matrix{{u*w,v,u*w^2}}',
    'exteriorPower(2, module ideal(u*w,v) ++ R^1)',
    'frobeniusPushforward(1, coker matrix{{u*w}})',
    'frobeniusPullback(1, coker matrix{{u*w,v}} ++ R^1)',
  ])('%s', (subject) => {
    expect(formalSizes(atOrigin(`${bent}; ${subject}`))).toEqual(
      formalSizes(decompose(`${straight}; ${subject}`) as ModuleResult),
    );
  });
});

describe('the Frobenius pushforward', () => {
  test.each([
    [d41, 2, 4],
    ['R = GF(4)[x,y,z]/(z^2+a*x^2*y+x*y^2+x*y*z)', 1, 2],
    ['R = ZZ/3[x,y]/(y^2-x^2-x^3)', 2, 9],
  ])('of %s has as many generators as the colength of a Frobenius power', (ring, e, q) => {
    const { frobenius } = atOrigin(`${ring}; frobeniusPushforward(${e}, R)`);
    const quotient = evaluate(`${ring}; coker frobeniusPullback(${e}, vars R)`).subject.blocks.block(0);
    expect(frobenius).toEqual({
      iterate: e,
      splittingNumber: 1,
      hilbertKunz: new Truncation(quotient, 3 * q).basis.length,
    });
  });

  test('takes roots of the coefficients', () => {
    const ring = 'R = GF(4)[x,y]/(x^2+a*y^2+y^4)';
    const twice = `${ring}; frobeniusPushforward(1, prune frobeniusPushforward(1, R))`;
    expect(isomorphic(twice, `${ring}; frobeniusPushforward(2, R)`).answer).toBe('isomorphic');
    const line = 'R = GF(4)[x,y]; M = coker matrix{{x+a*y+y^2}}';
    expect(isomorphic(`${line}; frobeniusPushforward(1, M)`, `${line}; M ++ M`).answer).toBe('isomorphic');
  });
});

test.each(['matrix{{x-1}}', 'frobeniusPushforward(1, coker matrix{{x-1}})', 'prune coker matrix{{x-1}}'])(
  '%s is zero, with a note',
  (subject) => {
    const { summands, notes, complete } = atOrigin(`R = ZZ/3[x,y]; ${subject}`);
    expect([summands, complete]).toEqual([[], true]);
    expect(notes.join()).toMatch(/zero at the origin.*write x\+1 for x/);
  },
);

test('a variety that misses the origin is refused, and accepted once a point is moved there', () => {
  expect(() => decompose('R = QQ[s,t]/(s^2+t^2-1); R')).toThrow(/not on this variety.*write s\+1 for s/);
  expect(shape(atOrigin('R = QQ[s,t]/((s+1)^2+t^2-1); module ideal(s,t)'))).toBe('1x1');
});

test('the exports show the formal parts', () => {
  const result = atOrigin('R = ZZ/7[x,y]/(y^2-x^2-x^3); module ideal(x,y)', { precision: 3 });
  expect(resultText(result)).toMatch(/After completion.*Modulo m\^3 it is the cokernel of\n {2}\| -3\*y\^2\+x\+y \|/);
  expect(resultExport(result).text).toContain('P_{2}');
});

test('iterates follow the classes at the origin', () => {
  const { rows } = followIterates(`${d41}; R`, 2);
  expect(rows.map(({ splittingNumber, hilbertKunz }) => [splittingNumber, hilbertKunz])).toEqual([
    ['1', '1'],
    ['1', '7'],
    ['1', '31'],
  ]);
});

test('a larger field splits a summand into conjugates, or only formally', () => {
  const e61 = compareFields('R = ZZ/3[x,y,z]/(z^2+x^3+y^4+x^2*y^2); frobeniusPushforward(1, R)', ['GF 9']);
  expect(e61.columns[1].extension?.conjugates.map((orbit) => orbit.length)).toEqual([2]);
  const node = compareFields('R = ZZ/3[x,y]/(y^2+x^2+x^3); module ideal(x,y)', ['GF 9']);
  expect(node.columns.map(({ summands }) => summands[0].status)).toEqual(['indecomposable', 'splits-formally']);
});
