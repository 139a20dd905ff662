import { once } from '../../support/once.ts';

/** The signature and the help of each function on toric varieties and their divisors. */
export const toricWords = once(
  () =>
    ({
      normalToricVariety: [
        'normalToricVariety(rays, cones, CoefficientRing => K)',
        'The toric variety of a complete fan, given by its rays and its maximal cones.',
      ],
      toricProjectiveSpace: ['toricProjectiveSpace(n, CoefficientRing => K)', 'Projective n-space as a toric variety.'],
      weightedProjectiveSpace: [
        'weightedProjectiveSpace {1, 1, 2}',
        'The weighted projective space with these weights.',
      ],
      hirzebruchSurface: [
        'hirzebruchSurface(a, CoefficientRing => K)',
        'The ruled surface of O ++ O(a) over the line.',
      ],
      kleinschmidt: [
        'kleinschmidt(d, {a, b})',
        'The smooth toric variety of dimension d and Picard rank 2 with these twists.',
      ],
      cartesianProduct: ['cartesianProduct(X, Y)', 'The product of toric varieties; also X ** Y and X ^** n.'],
      toricBlowup: ['toricBlowup({0, 1}, X)', 'The blowup of a toric variety along the orbit closure of a cone.'],
      rays: ['rays X', 'The rays of the fan of a toric variety.'],
      orbits: ['orbits(X, i)', 'The cones of the torus orbits of dimension i.'],
      isSimplicial: ['isSimplicial X', 'Whether the rays of each cone of a toric variety are independent.'],
      isComplete: ['isComplete X', 'True for a toric variety, since one that is not complete is refused.'],
      isDegenerate: ['isDegenerate X', 'False for a toric variety, since the rays of a complete fan span the space.'],
      isProjective: ['isProjective X', 'Whether a toric variety has an ample divisor.'],
      isFano: ['isFano X', 'Whether the anticanonical divisor of a toric variety is ample.'],
      classGroup: ['classGroup X', 'The class group of a toric variety, which grades its Cox ring.'],
      picardGroup: ['picardGroup X', 'The Picard group of a toric variety.'],
      fromWDivToCl: ['fromWDivToCl X', 'The matrix whose columns are the classes of the divisors X_0, X_1 and so on.'],
      toricDivisor: [
        'toricDivisor({1, 0, 2}, X)',
        'The divisor with these coefficients; toricDivisor X is the canonical one.',
      ],
      isEffective: ['isEffective D', 'Whether no coefficient of a toric divisor is negative.'],
      isCartier: ['isCartier D', 'Whether a toric divisor is Cartier.'],
      isQQCartier: ['isQQCartier D', 'Whether a multiple of a toric divisor is Cartier.'],
      isNef: ['isNef D', 'Whether a toric divisor is nef.'],
      isAmple: ['isAmple D', 'Whether a toric divisor is Cartier and ample.'],
    }) as const,
);
