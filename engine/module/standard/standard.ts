/**
 * A module or a sheaf that has a name. Over a sheaf each operation is that on sheaves, and `sections` takes the module of
 * twisted global sections of a sheaf.
 */
export type Standard =
  | { readonly kind: 'structure' | 'tangent' | 'canonical' }
  | { readonly kind: 'forms'; readonly power: number }
  | { readonly kind: 'syzygy'; readonly step: number }
  /** On the Grassmannian of the subspaces of dimension k in a vector space of dimension n. */
  | { readonly kind: 'subbundle' | 'quotient-bundle'; readonly k: number; readonly n: number }
  /** The value of this name in the script. */
  | { readonly kind: 'named'; readonly name: string }
  /** An entry of the same result, counted from 0. */
  | { readonly kind: 'summand'; readonly index: number }
  | { readonly kind: 'dual' | 'pullback' | 'sections'; readonly of: Standard }
  | { readonly kind: 'exterior' | 'symmetric'; readonly power: number; readonly of: Standard };
