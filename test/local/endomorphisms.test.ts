import { expect, test } from 'vitest';
import { polynomialMaps, standardTerms, truncatedMaps } from '../../engine/decompose/local/maps/bounds.ts';
import { examine } from '../../engine/decompose/local/maps/examine.ts';
import { splitByEndomorphisms } from '../../engine/decompose/local/search/fitting.ts';
import { generatingMaps, MapSearch } from '../../engine/decompose/local/maps/map-search.ts';
import { TopSpace, withTop } from '../../engine/decompose/local/maps/tops.ts';
import { evaluate } from '../../engine/index.ts';
import { minimiseAtOrigin } from '../../engine/module/local/minimise.ts';
import { Truncation } from '../../engine/module/local/truncation.ts';
import { killingUnit } from '../../engine/module/local/units.ts';
import { assemble } from '../../engine/module/blocks.ts';
import { readMatrix } from '../../engine/ring/text-matrix.ts';
import { constantPart } from '../../engine/ring/coefficients.ts';
import { multiply } from '../../engine/ring/poly-product.ts';
import { faultAtOrigin } from '../../engine/verify/maps/local.ts';

const moduleOf = (script: string) => minimiseAtOrigin(assemble(evaluate(script).subject.blocks)).module;

test.each([
  'R = ZZ/2[x,y,z]/(z^2+x^3+y^5+x*y*z); frobeniusPushforward(1, R)',
  'R = ZZ/3[x,y,z]/(z^2+x^3+y^4+x^2*y^2); frobeniusPushforward(1, R)',
  'R = ZZ/5[x,y]; matrix{{x+x^2,y^4},{0,x+y^5}}',
  'R = QQ[x,y]/(y^2-x^2-x^3); module ideal(x,y) ++ R^1',
])('the bounds enclose the algebra that syzygies give, and meet there: %s', (script) => {
  const module = moduleOf(script);
  const exact = new TopSpace(module, module);
  exact.add(generatingMaps(module, module, Infinity)!);
  const dimension = exact.basis.length;
  expect(truncatedMaps(module, new Truncation(module, 2)).length).toBeGreaterThanOrEqual(dimension);
  expect(exact.add(polynomialMaps(module, module, standardTerms(module, 1)))).toBe(0);

  const search = new MapSearch(module, module, 'proof');
  expect(search.settle()).toBe('exact');
  expect(search.lower.basis).toHaveLength(dimension);
  const top = exact.basis.reduce((a, b) => a.add(b));
  const lift = search.lower.lift(top);
  expect(constantPart(lift).equals(top)).toBe(true);
  expect(killingUnit(multiply(lift, module.relations), module.relations)).toBeDefined();
});

test('diag(1, x) is idempotent modulo m, and its kernel and image are no splitting of R^2', () => {
  const module = moduleOf('R = ZZ/7[x,y]; R^2');
  const { ring } = module;
  const psi = readMatrix(ring, [
    ['1', '0'],
    ['0', 'x'],
  ]);
  const identity = readMatrix(ring, [
    ['1', '0'],
    ['0', '1'],
  ]);
  // The kernel is zero and the image is free of rank 2, so the printed algorithm would take psi for an isomorphism.
  expect(faultAtOrigin(module, [module], identity, psi, ring.one)).toMatch(/not the identity/);

  const { parts, to, from, denominator } = splitByEndomorphisms(
    module,
    [withTop(identity), withTop(psi)],
    examine(module).formal!.pieces,
  )!;
  expect(faultAtOrigin(module, parts, to, from, denominator)).toBeUndefined();
  expect(parts.map((part) => minimiseAtOrigin(part).module.degrees.length)).toEqual([1, 1]);
});

test('on the node an endomorphism has an idempotent top, and no endomorphism gives a splitting', () => {
  const module = moduleOf('R = ZZ/7[x,y]/(y^2-x^2-x^3); module ideal(x,y)');
  const { pieces } = examine(module).formal!;
  expect(pieces).toHaveLength(2);
  expect(splitByEndomorphisms(module, generatingMaps(module, module, Infinity)!, pieces)).toBeUndefined();
});
