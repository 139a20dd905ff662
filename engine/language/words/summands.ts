import { once } from '../../support/once.ts';

/** The signature and the help of each function that DirectSummands has too. */
export const summandsWords = once(
  () =>
    ({
      summands: [
        'summands M',
        'The indecomposable summands of a module, a sheaf, a matrix, an ideal or a ring. summands(N, M) splits off only the twists of N, or of the modules in a list.',
      ],
      directSummands: ['directSummands M', 'The same as summands.'],
      isIndecomposable: ['isIndecomposable M', 'true or false, with a proof, and otherwise null.'],
      isIsomorphic: [
        'isIsomorphic(M, N)',
        'true or false, with a proof, and otherwise null. Modules are compared up to a twist, unless Strict => true, and sheaves are not.',
      ],
      isDirectSummand: [
        'isDirectSummand(N, M)',
        'Whether N, with its degrees, is a direct summand of M; null if that is not decided.',
      ],
      isSummand: ['isSummand(N, M)', 'The same as isDirectSummand.'],
      findSplitInclusion: ['findSplitInclusion(N, M)', 'A split inclusion of N in M, or null.'],
      findIdempotents: ['findIdempotents M', 'The projections of M onto its summands, as endomorphisms.'],
      findIdem: ['findIdem M', 'The same as findIdempotents.'],
      findProjectors: ['findProjectors M', 'The same as findIdempotents, for a homogeneous module.'],
      generalEndomorphism: ['generalEndomorphism M', 'A random endomorphism of degree 0.'],
      isomorphismTally: [
        'isomorphismTally L',
        'A pair (module, count) for each class in the list, up to isomorphism and twist.',
      ],
      tallySummands: ['tallySummands L', 'The same classes as a tally.'],
      potentialExtension: [
        'potentialExtension M',
        'A field over which M splits further, or its own if there is none. A finite one is the least over which M splits completely.',
      ],
      changeBaseField: ['changeBaseField(n, M)', 'Extend the scalars to a given field, or by the degree n.'],
      extendGroundField: ['extendGroundField(n, M)', 'The same as changeBaseField.'],
      frobeniusPushforward: ['frobeniusPushforward(e, M)', 'The pushforward along the e-th power of Frobenius.'],
      frobeniusPullback: ['frobeniusPullback(e, M)', 'The pullback along the e-th power of Frobenius.'],
      frobeniusTwist: [
        'frobeniusTwist(e, M)',
        'A ring, an ideal, a matrix or a module with its coefficients raised to the power p^e.',
      ],
      frobeniusRing: ['frobeniusRing(e, R)', 'The twist of the ring, with its degrees multiplied by p^e.'],
      frobeniusMap: [
        'frobeniusMap(e, R)',
        'The map from frobeniusRing(e, R) to R that fixes the scalars and raises each variable to the power p^e.',
      ],
    }) as const,
);
