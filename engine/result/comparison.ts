import * as z from 'zod/mini';
import { certificatesSchema } from './certificates.ts';
import { degree, degrees, natural, sparseTextMatrix, texts } from './forms.ts';
import { provenance, ringSchema, settingSchema, summandSchema } from './result.ts';
import { blockWitness } from './witness.ts';

const presentedModule = z.object({
  /** The local setting has none. */
  degrees: z.optional(degrees),
  relations: sparseTextMatrix,
});

const differences = z.array(
  z.object({ summand: z.omit(summandSchema, { identity: true }), first: natural, second: natural }),
);

/** A and B as sums of the same classes, which shows that B is not A with its degrees moved up by `shift`. */
const mismatch = z.object({
  shift: degree,
  /** As in the answer, if that does not list them and the degrees of the generators agree. */
  differences: z.optional(differences),
  /** The other classes. The `copies` of a block count the differences first. */
  others: z.array(presentedModule),
  blocks: z.tuple([blockWitness, blockWitness]),
});

export const comparisonSchema = z.object({
  format: provenance.format,
  version: z.string(),
  field: z.string(),
  setting: settingSchema,
  ring: ringSchema,
  answer: z.enum(['isomorphic', 'isomorphic-up-to-twist', 'not-isomorphic', 'undecided']),
  notes: texts,
  /** The d for which B is A(d). */
  twist: z.optional(degree),
  /** Verified inverse maps on the generators of these presentations of A and B. */
  isomorphism: z.optional(
    z.object({
      source: presentedModule,
      target: presentedModule,
      to: sparseTextMatrix,
      from: sparseTextMatrix,
      /** Local setting: the maps are `to` and `from` divided by these units. */
      denominators: blockWitness.shape.denominators,
    }),
  ),
  /** The classes whose multiplicities in A and B differ. The `multiplicity` of each is the excess. */
  differences: z.optional(differences),
  /** What the verifier needs beside the answer. */
  witness: z.optional(
    z.object({
      scripts: z.tuple([z.string(), z.string()]),
      seed: provenance.seed,
      /** For no shift, and then for the only other that could work. */
      mismatches: z.array(mismatch),
      /** Two for each mismatch: about its differences, and about their two sums. */
      certificates: z.array(certificatesSchema),
    }),
  ),
});

/** A module by its generators and relations. @interface */
export type PresentedModule = z.infer<typeof presentedModule>;
/** The answer to whether the subjects A and B of two scripts are isomorphic. @interface */
export type Comparison = z.infer<typeof comparisonSchema>;
