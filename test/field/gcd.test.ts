import { expect, test } from 'vitest';
import { abs, gcd } from '../../engine/field/integers.ts';
import { Random } from '../../engine/support/random.ts';

function euclid(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

test('the gcd is that of Euclid, at every size', () => {
  const random = new Random(1);
  const sizes = [0, 1, 5, 26, 50, 51, 52, 53, 54, 64, 200, 1023, 1025];
  const integer = (): bigint => {
    const bits = random.pick(sizes);
    const digits = Array.from({ length: bits }, () => random.below(2)).join('');
    const value = random.below(4) === 0 ? 2n ** BigInt(bits) - BigInt(random.below(3)) : BigInt(`0b0${digits}`);
    return random.below(2) === 0 ? value : -value;
  };
  for (let trial = 0; trial < 3000; trial++) {
    const common = random.below(2) === 0 ? 1n : integer();
    const [a, b] = [integer() * common, integer() * common];
    expect(gcd(a, b)).toBe(euclid(a, b));
  }
});
