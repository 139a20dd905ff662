import * as z from 'zod/mini';
import type { Standard } from '../module/standard/standard.ts';
import { degree, natural } from './forms.ts';

const positive = z.int().check(z.positive());

const standard: z.ZodMiniType<Standard> = z.union([
  z.object({ kind: z.enum(['structure', 'tangent', 'canonical']) }),
  z.object({ kind: z.literal('forms'), power: positive }),
  z.object({ kind: z.literal('syzygy'), step: positive }),
  z.object({ kind: z.enum(['subbundle', 'quotient-bundle']), k: positive, n: positive }),
  z.object({ kind: z.literal('named'), name: z.string() }),
  z.object({ kind: z.literal('summand'), index: natural }),
  z.object({ kind: z.enum(['dual', 'pullback', 'sections']), of: z.lazy(() => standard) }),
  z.object({ kind: z.enum(['exterior', 'symmetric']), power: positive, of: z.lazy(() => standard) }),
]);

const provedName = z.object({ of: standard, twist: degree });

export const identitySchema = z.object({
  /** The summand is isomorphic to each `of`, twisted by `twist`. The best name comes first. */
  names: z.array(provedName),
  /** For a module: whether it is free at every prime but the irrelevant one. */
  locallyFree: z.optional(z.boolean()),
  /** For a sheaf: whether its module of twisted global sections is. */
  maximalCohenMacaulay: z.optional(z.boolean()),
  /** For a sheaf: whether some twist of it is. */
  ulrich: z.optional(z.boolean()),
  /** `rows[i][k]` is the dimension of H^i of the twist by `from + k`. There is a row for each i up to the dimension of X.
   * Under any grading but the standard one there is only the twist 0. */
  cohomology: z.optional(z.object({ from: z.int(), rows: z.array(z.array(natural)) })),
  /** On a projective space: c_1, c_2 and so on, as multiples of the powers of a hyperplane. */
  chernClasses: z.optional(z.array(z.int())),
});

/** A module or a sheaf with a name, and the twist of it that a summand is isomorphic to. @interface */
export type ProvedName = z.infer<typeof provedName>;
/** What a summand is. Each part is left out where it does not apply, or would take too long. @interface */
export type Identity = z.infer<typeof identitySchema>;
