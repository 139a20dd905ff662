import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decompose } from '../../engine/index.ts';
import { limitNames, limitTable } from '../../engine/support/limits.ts';
import { refusalOf } from './show.ts';

const start = 'R = ZZ/7[x,y,z]; S = QQ[u,v,w]\n';

test.each([
  ['nesting', `${'- '.repeat(300)}1`],
  ['digits', '10^(10^9)'],
  ['digits', `c = 2_S${'; c = c*c'.repeat(40)}`],
  ['digits', 'toField(QQ[r]/(r^2-2)); (1+r)^(10^12)'],
  ['list', '0..10^12'],
  ['list', '10^9:0'],
  ['list', `L = {}${'; L = {L,L}'.repeat(60)}; ideal L`],
  ['list', `L = {1}${'; L = L|L'.repeat(60)}`],
  ['list', 'QQ[t_(0,0)..t_(10^5,10^5)]'],
  ['exponent', 'matrix{{u^1000000000}}'],
  ['exponent', '(x+y+z)^(10^100)'],
  ['exponent', 'frobeniusPullback(9, coker vars R)'],
  ['exponent', 'truncate(10^8, R^1)'],
  ['exponent', '(matrix{{x}})^(10^9)'],
  ['terms', '(u+v+w+1)^5000'],
  ['terms', 'det genericMatrix(QQ[t_1..t_144], 12, 12)'],
  ['variables', 'QQ[t_1..t_9999]'],
  ['variables', 'Grassmannian(20, 40, CoefficientRing => QQ)'],
  ['field', 'GF(32003, 100)'],
  ['extension', 'GF(2^900)'],
  ['extension', 'changeBaseField(10^6, R)'],
  ['extension', 'toField(QQ[t]/(t^5000-2))'],
  ['generators', 'R^(10^9)'],
  ['generators', '(ideal vars R)^5000'],
  ['generators', 'minors(10, genericMatrix(QQ[t_1..t_400], 20, 20))'],
  ['generators', 'exteriorPower(50, R^100)'],
  ['generators', 'symmetricPower(50, R^100)'],
  ['generators', 'Hom(R^9999, R^9999)'],
  ['generators', '(R^9)^**9'],
  ['generators', 'truncate(9999, R^1)'],
  ['generators', `M = R^1${'; M = M ++ M'.repeat(60)}`],
  ['generators', 'T = R/(ideal vars R)^2; (res coker vars T).dd_40'],
  ['generators', 'dual frobeniusPushforward(1, ZZ/67[a,b,c])'],
  ['entries', 'matrix toList(99999:toList(99999:x))'],
  ['entries', 'A = matrix{{9999:x}}; transpose A * A'],
  ['length', 'T = R/x^2; (res coker vars T).dd_100000'],
  ['frobenius', 'frobeniusPushforward(40, R)'],
  ['frobenius', 'frobeniusPushforward(10^9, sheaf(R/(x^3+y^3+z^3)))'],
])('%s: case %#', (name, script) => {
  expect(refusalOf(start + script)).toMatch(new RegExp(`^2:\\d+ .*too large.*--limit ${name}=`));
});

test.each([
  ['size', 'R^1'],
  ['tokens', 'R^1'],
  ['frobenius', 'frobeniusPushforward(1, R)'],
  ['generators', 'R^20'],
])('the limit %s can be moved', (name, script) => {
  expect(refusalOf(start + script, { [name]: 10 })).toContain(`--limit ${name}=`);
  expect(refusalOf(start + script, { [name]: 1000 })).toBe('accepted');
});

test.each([
  'X = Proj quotient Grassmannian(2, 5, CoefficientRing => ZZ/2); frobeniusPushforward(1, OO_X)',
  'T = R/(x*y, x*z, y*z); image (res coker vars T).dd_5',
  'T = R/(x^2, y^2, z^2); image (res coker vars T).dd_14',
  'matrix{{(u+v+w)^60}}',
  'minors(3, genericMatrix(QQ[t_1..t_25], 5, 5)); R',
])('%s is within the limits', (script) => expect(refusalOf(start + script)).toBe('accepted'));

test('a graded piece that cannot be listed is refused before it is', () => {
  const script = 'R = ZZ/7[x,y,z,w]; matrix{{x^500+y^500+z^499*w, z^500+x*y^499}, {w^500+x^499*z, x^500}}';
  expect(() => decompose(script)).toThrow(/too large.*degree 500/);
});

test('the manual gives each limit with its default', () => {
  const manual = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
  for (const name of limitNames) {
    expect(manual).toMatch(new RegExp(`\`${name}\` +\\| +${limitTable[name].value.toLocaleString('en-US')} `));
  }
});
