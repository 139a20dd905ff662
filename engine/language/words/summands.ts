/** The signature and the help of each function that DirectSummands has too. */
export const summandsWords = {
  summands: ['summands M', 'Decompose a module, a sheaf, a matrix, an ideal or a ring.'],
  directSummands: ['directSummands M', 'The same as summands.'],
  frobeniusPushforward: ['frobeniusPushforward(e, M)', 'The pushforward along the e-th power of Frobenius.'],
  frobeniusPullback: ['frobeniusPullback(e, M)', 'The pullback along the e-th power of Frobenius.'],
  changeBaseField: ['changeBaseField(n, M)', 'Extend the scalars to a given field, or to the one with p^n elements.'],
} as const;
