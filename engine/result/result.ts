import * as z from 'zod/mini';
import { degree, degrees, fanSchema, labelSchema, natural, textMatrix, texts } from './forms.ts';
import { identitySchema } from './identity.ts';
import { witnessSchema } from './witness.ts';

// Each type is that of its schema. Whoever only computes imports the types alone, and so never loads zod.

export const settingSchema = z.enum(['graded', 'sheaf', 'local']);
const status = z.enum(['indecomposable', 'splits-formally', 'undecided']);

export type Setting = z.infer<typeof settingSchema> | 'persistence';
export type Status = z.infer<typeof status>;

const fieldDescription = z.object({
  /** An expression in the input language that rebuilds the field. */
  definition: z.string(),
  characteristic: natural,
  /** The dimension over the prime field. */
  degree: natural,
  generators: texts,
});

export const ringSchema = z.object({
  field: fieldDescription,
  variables: texts,
  degrees,
  /** The positions of the variables that anticommute and have square zero, if there are any. */
  skew: z.optional(z.array(natural)),
  /** The reduced Groebner basis of the defining ideal, without those squares. */
  ideal: texts,
  /** Set if the polynomial ring is the Cox ring of a toric variety: a ray for each variable, and the maximal cones. */
  fan: z.optional(fanSchema),
});

const recognition = z.union([
  z.object({ kind: z.enum(['free', 'residue-field', 'maximal-ideal']), twist: degree }),
  z.object({ kind: z.enum(['quotient', 'ideal']), twist: degree, ideal: texts }),
]);

const proof = z.object({
  /** `cyclic`: one generator, so E is the field. Otherwise E modulo its radical is a field or a division algebra. */
  kind: z.enum(['cyclic', 'field', 'division-algebra']),
  /** The dimension of E in the finest torsion-free grading, or of the algebra by which its certificate bounds it. */
  algebraDimension: natural,
  /** For a division algebra, what shows that it is one. */
  detail: z.optional(z.string()),
  /** Local setting: the algebra is that of M/m^N M for this N. It contains E, and its dimension is a bound. */
  modulo: z.optional(natural),
});

const invariants = z.object({
  /** The numerator as `[exponent, coefficient]` terms, over the product of 1 - T^d for the degrees d of the variables. */
  hilbertSeries: z.optional(z.object({ numerator: z.array(z.tuple([degree, z.number()])), denominator: degrees })),
  /** The degrees of the generators of each step of a minimal resolution; `complete` if it ends there. */
  betti: z.optional(z.object({ steps: z.array(degrees), complete: z.boolean() })),
  annihilator: z.optional(texts),
  endomorphismDimension: z.optional(natural),
  radicalDimension: z.optional(natural),
  /** The smallest field over which the summand splits further, in the input language; `null` if there is none. */
  splitsOver: z.nullish(z.string()),
});

const formalPart = z.object({
  multiplicity: natural,
  generators: natural,
  /** Present if the part is proved indecomposable over the completion. Otherwise there is a reason. */
  residueDegree: z.optional(natural),
  reason: z.optional(z.string()),
  /** Correct modulo the `precision`-th power of the maximal ideal. */
  presentation: z.optional(textMatrix),
  precision: z.optional(natural),
});

const ofEverySummand = {
  multiplicity: natural,
  family: natural,
  rank: z.nullable(z.number()),
  generators: natural,
  status,
  residueDegree: z.optional(natural),
  reason: z.optional(z.string()),
  proof: z.optional(proof),
};

export const summandSchema = z.object({
  ...ofEverySummand,
  degrees: z.optional(degrees),
  /** For a truncated sheaf, whose degrees do not show it: the d for which it is the first of its family twisted by d. */
  twist: z.optional(degree),
  presentation: textMatrix,
  formal: z.optional(z.array(formalPart)),
  recognised: z.optional(recognition),
  invariants: z.optional(invariants),
  identity: z.optional(identitySchema),
});

export const persistenceSummandSchema = z
  .object({
    ...ofEverySummand,
    degrees: z.array(texts),
    relations: z.array(z.object({ degree: texts, entries: z.array(z.tuple([natural, z.string()])) })),
    interval: z.boolean(),
    /**
     * For two parameters and several generators. The summand has a basis in which each generator is present from its
     * own grade on, except at and above these corners. For one generator the corners are the grades of the relations.
     */
    staircases: z.optional(z.array(z.array(texts))),
  })
  .check(
    z.refine(
      ({ generators, degrees: listed, relations }) =>
        generators === listed.length && relations.every(({ entries }) => entries.every(([row]) => row < generators)),
    ),
  );

const diagonalisation = z.object({
  matrix: textMatrix,
  p: textMatrix,
  q: textMatrix,
  product: textMatrix,
  /** The diagonal blocks in order. `summand` is the class of the cokernel, or `null` if that is zero. */
  blocks: z.array(z.object({ rows: natural, columns: natural, summand: z.nullable(natural) })),
});

const picture = z.object({
  rows: natural,
  columns: natural,
  width: natural,
  height: natural,
  /** Row by row, a digit for each cell of the grid: 0 if it has no entry, up to 9 if it is full. */
  cells: z.string(),
});

const cacheReport = z.object({
  result: z.boolean(),
  blocks: natural,
  endomorphismsReused: natural,
  endomorphismsSolved: natural,
});

/** What results and studies record of their origin. */
export const provenance = {
  format: z.literal(1),
  version: z.string(),
  seed: z.int(),
  /** The input, from which the verifier starts again. It is empty if the subject did not come from a script. */
  script: z.string(),
  /** Whether every splitting was checked by the verifier. */
  verified: z.boolean(),
};

const ofEveryResult = {
  ...provenance,
  field: z.string(),
  complete: z.boolean(),
  /** Plain sentences on how the input was understood and on what the result does not claim. */
  notes: texts,
  witness: z.optional(witnessSchema),
  cache: z.optional(cacheReport),
};

const moduleResult = z.object({
  ...ofEveryResult,
  setting: settingSchema,
  ring: ringSchema,
  subject: labelSchema,
  summands: z.array(summandSchema),
  /** For F^e_* R: the number of free summands, where it is known, and the number of generators. */
  frobenius: z.optional(z.object({ iterate: natural, splittingNumber: natural, hilbertKunz: natural })),
  diagonalisation: z.optional(diagonalisation),
  /** The relations of the input, and those of the sum of the summands. */
  picture: z.optional(z.object({ before: picture, after: picture })),
});

const persistenceResult = z.object({
  ...ofEveryResult,
  setting: z.literal('persistence'),
  parameters: natural,
  /** Which homology of a chain complex was taken. */
  homology: z.optional(natural),
  /** The parameters, counted from 0, in which the filtration grows as the value falls. */
  reversed: z.optional(z.array(natural)),
  /** The names of the parameters, where the file gives them. */
  labels: z.optional(texts),
  /** An expression that rebuilds the field with its modulus and generator, where `field` alone does not. */
  fieldDefinition: z.optional(z.string()),
  summands: z.array(persistenceSummandSchema),
});

export const resultSchema = z.discriminatedUnion('setting', [moduleResult, persistenceResult]);

export type { SparseTextMatrix, TextMatrix } from '../ring/text-matrix.ts';
export type { Certificates } from './certificates.ts';
export type { Standard } from '../module/standard/standard.ts';
export type { Identity, ProvedName } from './identity.ts';
export type { BlockWitness, Witness } from './witness.ts';

/** A field, as a result describes it. @interface */
export type FieldDescription = z.infer<typeof fieldDescription>;
/** A ring, as a result describes it. @interface */
export type RingDescription = z.infer<typeof ringSchema>;
/** What a summand was recognised as. `twist` is the d of M(d), so R(-1) has `[-1]`; the local setting has `[]`. */
export type Recognition = z.infer<typeof recognition>;
/** Why a summand is indecomposable: its endomorphisms, acting on its generators, form a local algebra E. @interface */
export type Proof = z.infer<typeof proof>;
/** Figures that are computed on request. Each is left out where it does not apply. @interface */
export type Invariants = z.infer<typeof invariants>;
/** One isomorphism class of summands of the completion of a local summand. @interface */
export type FormalPart = z.infer<typeof formalPart>;
/** One isomorphism class of summands of a module or a sheaf. @interface */
export type Summand = z.infer<typeof summandSchema>;
/** One isomorphism class of summands of a persistence module. Grades are spelt as in the file. @interface */
export type PersistenceSummand = z.infer<typeof persistenceSummandSchema>;
/** Invertible P and Q for which P A Q is block diagonal. @interface */
export type Diagonalisation = z.infer<typeof diagonalisation>;
/** Where a matrix has non-zero entries, on a grid of at most its own size. @interface */
export type Picture = z.infer<typeof picture>;
/** What a run took from the cache. It is present only when a cache was in use. @interface */
export type CacheReport = z.infer<typeof cacheReport>;
/** The decomposition of a module or a sheaf. @interface */
export type ModuleResult = z.infer<typeof moduleResult>;
/** The decomposition of a persistence module. @interface */
export type PersistenceResult = z.infer<typeof persistenceResult>;
export type Result = ModuleResult | PersistenceResult;
