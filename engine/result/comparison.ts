import type { RingDescription, Setting, SparseTextMatrix, Summand } from './result.ts';

export interface PresentedModule {
  /** The local setting has none. */
  degrees?: number[][];
  relations: SparseTextMatrix;
}

/** The answer to whether the subjects A and B of two scripts are isomorphic. */
export interface Comparison {
  format: 1;
  version: string;
  field: string;
  setting: Setting;
  ring: RingDescription;
  answer: 'isomorphic' | 'isomorphic-up-to-twist' | 'not-isomorphic' | 'undecided';
  notes: string[];
  /** The d for which B is A(d). */
  twist?: number[];
  /** Verified inverse maps on the generators of these presentations of A and B. */
  isomorphism?: {
    source: PresentedModule;
    target: PresentedModule;
    to: SparseTextMatrix;
    from: SparseTextMatrix;
    /** Local setting: the maps are `to` and `from` divided by these units. */
    denominators?: { to: string; from: string };
  };
  /** The classes whose multiplicities in A and B differ. The `multiplicity` of each is the excess. */
  differences?: { summand: Summand; first: number; second: number }[];
}
