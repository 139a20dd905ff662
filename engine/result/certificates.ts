import * as z from 'zod/mini';
import { degrees, natural, sparseTextMatrix, textMatrix, texts } from './forms.ts';

// docs/certificates.md says why each of these proves its claim. Scalars and polynomials are text, as in a result.

const pencil = z.object({
  /** The exponents of monomials of one degree. */
  monomials: degrees,
  /** Linear forms on them, a row each. Only the relations that vanish under these are used. */
  zeros: textMatrix,
  /** The first form gives the input of a correspondence, and each of the others an output. */
  forms: textMatrix,
});

const subspace = z.discriminatedUnion('kind', [
  /** Where the first so many correspondences are all defined. For none, that is the whole space. */
  z.object({ kind: z.literal('domain'), correspondences: natural }),
  /** The values of a correspondence on the sum of some earlier subspaces. */
  z.object({ kind: z.literal('image'), of: z.array(natural), correspondence: natural }),
  /**
   * The kernel of a polynomial in a combination of operators. Those are the correspondences that are maps, and after
   * them these products of two earlier ones.
   */
  z.object({
    kind: z.literal('kernel'),
    products: z.array(z.tuple([natural, natural])),
    coefficients: texts,
    polynomial: texts,
  }),
]);

/** A further correspondence, which is numbered after those of the pencils. */
const derived = z.discriminatedUnion('kind', [
  /** One earlier correspondence followed by another. */
  z.object({ kind: z.literal('composite'), first: natural, second: natural }),
  /** An earlier one, extended by zero on the sum of some subspaces. */
  z.object({ kind: z.literal('completed'), correspondence: natural, along: z.array(natural) }),
]);

const spin = z.object({
  pencils: z.array(pencil),
  transposed: z.boolean(),
  derived: z.optional(z.array(derived)),
  subspaces: z.array(subspace),
  /** Vectors of an invariant subspace, or so many new values of a correspondence that has many. */
  steps: z.array(
    z.union([
      z.object({ subspace: natural, seeds: textMatrix }),
      z.object({ correspondence: natural, count: natural }),
    ]),
  ),
});

/** A prime of degree 1 of the field, by its index among those above a prime number. */
const reduction = z.object({
  prime: natural,
  place: natural,
  /** Independent endomorphisms of the module, or of the first of two. Without any, the identity. */
  maps: z.optional(z.array(sparseTextMatrix)),
});

/** Which conditions bound a space of maps. With none of these, they are all the relations. */
const method = z.object({
  /** At the origin: the relations modulo this power of the maximal ideal. */
  order: z.optional(natural),
  /** At the origin: weights of the variables, and of the generators of each module, that make all homogeneous. */
  grading: z.optional(z.object({ weights: z.array(natural), generators: degrees })),
  /** Graded: the rest of the certificate is about the cokernels of the transposed presentations. */
  transpose: z.optional(z.boolean()),
  spin: z.optional(spin),
  /** In characteristic 0: the conditions are imposed on this reduction, and bound only a dimension. */
  reduction: z.optional(reduction),
});

/** Elements are given by their rational coordinates in the basis. */
const division = z.object({
  /** Endomorphisms that are a basis of E/J over QQ, and span an order. */
  basis: z.array(sparseTextMatrix),
  /** An element that generates the centre. */
  central: texts,
  /** Each has a generator of a maximal ideal, and of its residue field. With none, a real place shows the claim. */
  places: z.array(z.object({ prime: z.string(), uniformiser: texts, generator: texts })),
});

const locality = z.object({
  /** In positive characteristic: a basis, as columns, in which the radical is strictly upper triangular. */
  flag: z.optional(sparseTextMatrix),
  /** An endomorphism that generates the residue field, with its minimal polynomial there, lowest degree first. */
  generator: z.optional(z.object({ map: sparseTextMatrix, polynomial: texts })),
  /** Endomorphisms i and j that anticommute and have these squares, and a place without zero divisors: `prime`, or the real one. */
  quaternions: z.optional(
    z.object({
      i: sparseTextMatrix,
      j: sparseTextMatrix,
      squares: z.tuple([z.string(), z.string()]),
      prime: z.optional(z.string()),
    }),
  ),
  /** For any other division algebra. */
  division: z.optional(division),
});

const indecomposable = z.extend(locality, { method });

/** `back` bounds the maps the other way, where the method is a spin and one way is not enough. */
const distinct = z.object({ method, back: z.optional(spin) });

const formal = z.object({
  order: natural,
  /** Endomorphisms that generate enough of E. */
  maps: z.array(sparseTextMatrix),
  /** A basis of M/mM, as columns: each copy of each formal part in turn. */
  basis: sparseTextMatrix,
  /** For each formal part: why its first copy is indecomposable, and a map onto its printed presentation. */
  parts: z.array(z.extend(locality, { onto: z.optional(sparseTextMatrix) })),
});

/** A graded ring with the same completion, and the splitting of the same Frobenius pushforward over it. */
const model = z.object({
  weights: z.array(natural),
  /** Up to a high weight, the substitution takes the equation of the ring to the unit times this one. */
  equation: z.string(),
  unit: z.string(),
  substitution: texts,
  /** The relations of each formal part, over the graded ring. */
  parts: z.array(sparseTextMatrix),
  /** As in a witness. The index after the last part stands for the ring. */
  blocks: z.array(z.object({ copies: z.array(natural), to: sparseTextMatrix, from: sparseTextMatrix })),
});

const byKey = <T extends z.ZodMiniType>(form: T): z.ZodMiniOptional<z.ZodMiniRecord<z.ZodMiniString<string>, T>> =>
  z.optional(z.record(z.string(), form));

/** Each is filed under the index of its summand, or the indices of its two summands. */
export const certificatesSchema = z.object({
  indecomposable: byKey(indecomposable),
  distinct: byKey(distinct),
  /** For two truncated sheaves that are not twists of each other: about their common truncations. */
  notTwists: byKey(distinct),
  /** For two that are: inverse isomorphisms between those truncations. */
  twists: byKey(z.object({ to: sparseTextMatrix, from: sparseTextMatrix })),
  /** Under the index of a summand and the position of a name in its `identity`: inverse isomorphisms to that module.
   * At the origin one of them is divided by a unit. */
  names: byKey(z.object({ to: sparseTextMatrix, from: sparseTextMatrix, denominator: z.optional(z.string()) })),
  formal: byKey(formal),
  /** In the place of `formal` and `rank`. */
  model: byKey(model),
  /** A point at which the presentation has full rank, over the extension of this degree. Without one, the Hilbert series. */
  rank: byKey(z.object({ point: z.optional(z.object({ degree: natural, coordinates: texts })) })),
  /** The images of the generators in the ring, for a summand that is named as an ideal. */
  embedding: byKey(texts),
  /** What bounds End_0 in the user's own grading. */
  endomorphisms: byKey(method),
  /** An endomorphism whose characteristic polynomial has coprime factors over the field `splitsOver`, or a suggested one. */
  splitting: byKey(sparseTextMatrix),
});

/** What lets the verifier check each claim without a search. @interface */
export type Certificates = z.infer<typeof certificatesSchema>;
export type CertificateOf<Kind extends keyof Certificates> = NonNullable<Certificates[Kind]>[string];
export type Method = z.infer<typeof method>;
export type ReductionCertificate = z.infer<typeof reduction>;
export type DivisionCertificate = z.infer<typeof division>;
export type Locality = z.infer<typeof locality>;
export type SpinCertificate = z.infer<typeof spin>;
export type PencilCertificate = z.infer<typeof pencil>;
export type DerivedCertificate = z.infer<typeof derived>;
export type SubspaceCertificate = z.infer<typeof subspace>;
