import * as z from 'zod/mini';
import { certificatesSchema } from './certificates.ts';
import { degrees, natural, sparseTextMatrix, subjectSchema } from './forms.ts';

export const blockWitness = z.object({
  /** The summands of the block in order, as indices into `summands`, with repeats. */
  copies: z.array(natural),
  /** Column j is the image in the sum of the block's generator j. */
  to: sparseTextMatrix,
  /** Column j is the image in the block of the sum's generator j. */
  from: sparseTextMatrix,
  /** Local setting: the maps are `to` and `from` divided by these units. */
  denominators: z.optional(z.object({ to: z.string(), from: z.string() })),
});

/** Where classes stand for all their twists: the degrees of each copy are those of its class, moved up by its shift. */
export const twistedBlockWitness = z.extend(blockWitness, { shifts: z.optional(degrees) });

export const witnessSchema = z.object({
  /** What was split. A persistence module has its file instead, and an older witness only its script. */
  subject: z.optional(subjectSchema),
  /** The subject is a direct sum of presented blocks. There is one entry for each, in that order. */
  blocks: z.array(blockWitness),
  /** For the claims that the maps do not show. An older witness has none. */
  certificates: z.optional(certificatesSchema),
  /** Of `summands`; see `checksum.ts`. */
  checksum: z.optional(z.string()),
});

/** The splitting of one block. @interface */
export type BlockWitness = z.infer<typeof blockWitness>;
export type TwistedBlockWitness = z.infer<typeof twistedBlockWitness>;
/** What the verifier needs beside the result. @interface */
export type Witness = z.infer<typeof witnessSchema>;
