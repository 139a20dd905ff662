import type { Ring } from '../ring/ring.ts';
import { formatPolynomial } from '../ring/text.ts';
import type { RingDescription } from './result.ts';

export function describeRing(ring: Ring): RingDescription {
  const { definition, characteristic, degree, generators } = ring.field;
  const { fan } = ring;
  return {
    field: { definition, characteristic, degree, generators: generators.map((generator) => generator.name) },
    variables: [...ring.names],
    degrees: ring.degrees.map((each) => [...each]),
    ...(ring.isSkew && { skew: [...ring.monomials.skew] }),
    ideal: ring.equations.map((f) => formatPolynomial(ring, f)),
    ...(fan && { fan: { rays: fan.rays.map((ray) => [...ray]), cones: fan.cones.map((cone) => [...cone]) } }),
  };
}
