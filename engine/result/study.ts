import * as z from 'zod/mini';
import { certificatesSchema } from './certificates.ts';
import { fieldSchema, labelSchema, natural, subjectSchema, texts } from './forms.ts';
import { persistenceSummandSchema, provenance, ringSchema, settingSchema, summandSchema } from './result.ts';
import { blockWitness, twistedBlockWitness } from './witness.ts';

// As for results, each type is that of its schema.

const term = z.object({ index: natural, multiplicity: natural });
const terms = z.array(term);
const overRing = { field: z.string(), setting: settingSchema, ring: ringSchema };
/** A study does not say what its summands are. */
const studied = z.omit(summandSchema, { identity: true });
const moduleClass = z.omit(studied, { multiplicity: true });

function areAmong(sum: readonly ClassTerm[] = [], classes: readonly unknown[] = []): boolean {
  return sum.every(({ index }) => index < classes.length);
}

const extension = z.object({
  /** The index of the column over the smaller field. */
  of: natural,
  /** For each class over the smaller field, the classes into which one copy of it splits. */
  parts: z.array(terms.check(z.minLength(1))),
  /** The orbits of more than one class under the automorphisms over the smaller field. */
  conjugates: z.array(z.array(natural)),
});

const ofEveryColumn = {
  field: z.string(),
  /** Present when the column was computed by extending the summands of another. */
  extension: z.optional(extension),
};

const fieldColumn = z.union([
  z.object({ ...ofEveryColumn, ...overRing, summands: z.array(studied) }),
  z.object({
    ...ofEveryColumn,
    setting: z.literal('persistence'),
    parameters: natural,
    summands: z.array(persistenceSummandSchema),
  }),
]);

const columnWitness = z.object({
  /** For a column that was read afresh: the field that took the place of the script's own, and what was split. */
  readOver: z.optional(z.string()),
  subject: z.optional(subjectSchema),
  /** For an extension: the larger field. Its blocks are the summands of the smaller, or for a persistence module their sum. */
  field: z.optional(fieldSchema),
  blocks: z.array(blockWitness),
  /**
   * For each automorphism, the class of the conjugate of each summand that was split off. For a persistence module, one
   * block for all of those and their conjugates, with summands of its own.
   */
  conjugates: z.optional(
    z.array(
      z.object({ blocks: z.array(z.nullable(blockWitness)), summands: z.optional(z.array(persistenceSummandSchema)) }),
    ),
  ),
});

const forecast = z.object({
  /** The degree over F_q of the smallest field over which every summand is absolutely indecomposable. */
  splittingDegree: natural,
  splittingField: z.string(),
  /**
   * One row for each divisor of the splitting degree. An extension of degree m behaves as the row of
   * gcd(m, splitting degree). `parts` gives the number of conjugates into which each class splits.
   */
  rows: z.array(z.object({ degree: natural, field: z.string(), parts: z.array(natural), summands: natural })),
});

export const fieldComparisonSchema = z
  .object({
    ...provenance,
    kind: z.literal('fields'),
    subject: labelSchema,
    /** The first column is over the script's own field. */
    columns: z.array(fieldColumn).check(z.minLength(1)),
    skipped: z.array(z.object({ field: z.string(), reason: z.string() })),
    /** For the first column, if its field is finite and all its summands are proved indecomposable. */
    forecast: z.optional(forecast),
    /** Fields that are not among the columns and over which more would split. */
    suggestions: texts,
    notes: texts,
    witness: z.optional(
      z.object({
        columns: z.array(columnWitness),
        /** One for each column. */
        certificates: z.array(certificatesSchema),
        /** For a persistence module: the field over which its file is read, and which homology is taken. */
        file: z.optional(z.object({ field: z.optional(z.string()), homology: z.optional(natural) })),
      }),
    ),
  })
  .check(
    z.refine(({ columns }) =>
      columns.every(
        ({ extension: from, summands }, j) =>
          !from ||
          (from.of < j &&
            from.parts.length === columns[from.of]?.summands.length &&
            areAmong(from.parts.flat(), summands)),
      ),
    ),
    z.refine((study) => !study.forecast?.rows.some(({ parts }) => parts.length !== study.columns[0]?.summands.length)),
  );

/** Integers and fractions of any size are decimal strings: `"125"`, `"5/3"`. */
const figure = z.optional(z.string());

const iterateClass = z.extend(moduleClass, {
  /** The first iterate in which it occurs. */
  firstSeen: natural,
  /** The summands of its pushforward, if that was computed. */
  pushforward: z.optional(terms),
});

const iterateRow = z.object({
  iterate: natural,
  /** One for each class of the study. */
  multiplicities: texts,
  /** For a ring: the number of free summands of F^e_* R, and the number of its generators. */
  splittingNumber: figure,
  hilbertKunz: figure,
});

const iterateLimits = z.object({
  exponent: natural,
  /** One list of limits for each residue of e modulo the length, which is 1 unless the multiplicities oscillate. */
  byResidue: z.array(texts),
  fSignature: figure,
  hilbertKunzMultiplicity: figure,
});

export const iterateStudySchema = z
  .object({
    ...provenance,
    ...overRing,
    kind: z.literal('iterates'),
    /** What is pushed forward. */
    subject: labelSchema,
    classes: z.array(iterateClass),
    /** From e = 0 on. */
    rows: z.array(iterateRow).check(z.minLength(1)),
    /** Whether the pushforward of every class is known, so that no other class ever occurs. */
    closed: z.boolean(),
    /** Why the graph was not followed as far as was asked. */
    stopped: z.optional(z.string()),
    limits: z.optional(iterateLimits),
    notes: texts,
    /** Where the workbench has paused: a rough guess at the time of the next iterate. */
    pause: z.optional(z.object({ seconds: z.number() })),
    witness: z.optional(
      z.object({
        subject: subjectSchema,
        /** The blocks of what is pushed forward, and those of the pushforward of each class, as sums of the classes. */
        start: z.array(twistedBlockWitness),
        pushforwards: z.array(z.array(twistedBlockWitness)),
        certificates: certificatesSchema,
      }),
    ),
  })
  .check(
    z.refine(({ classes }) => classes.every(({ pushforward }) => areAmong(pushforward, classes))),
    z.refine(({ classes, rows, limits }) =>
      [...rows.map((row) => row.multiplicities), ...(limits?.byResidue ?? [])].every(
        ({ length }) => length === classes.length,
      ),
    ),
  );

const sweepRange = z.object({ variable: z.string(), values: z.array(z.int()) });

const sweepCell = z.object({
  /** One for each range. */
  values: z.array(z.int()),
  state: z.enum(['waiting', 'done', 'failed', 'timed-out']),
  error: z.optional(z.string()),
  /** The families that this cell has in some other twist than the one that their name stands for. */
  twisted: z.optional(z.array(natural)),
  /** The index of the cell's ring in `rings`. */
  ring: z.optional(natural),
  /** The summands up to twist, as indices into the families of that ring. */
  terms: z.optional(terms),
});

const sweepRing = z.object({
  ...overRing,
  families: z.array(moduleClass),
  /** Whether it is proved that no two families are isomorphic up to twist. */
  distinct: z.boolean(),
});

const sweep = z
  .object({
    ...provenance,
    kind: z.literal('sweep'),
    ranges: z.array(sweepRange),
    rings: z.array(sweepRing),
    cells: z.array(sweepCell),
  })
  .check(
    z.refine(({ ranges, rings, cells }) =>
      cells.every(
        ({ values, ring, terms: sum }) =>
          values.length === ranges.length &&
          (ring === undefined ? !sum : ring < rings.length && areAmong(sum, rings[ring]?.families)),
      ),
    ),
  );

export const studySchema = z.discriminatedUnion('kind', [fieldComparisonSchema, iterateStudySchema, sweep]);

/** A class, by its index, with a multiplicity. */
export type ClassTerm = z.infer<typeof term>;
export type ColumnWitness = z.infer<typeof columnWitness>;
export type ColumnExtension = z.infer<typeof extension>;
/** The decomposition of the subject over one field. */
export type FieldColumn = z.infer<typeof fieldColumn>;
/** What becomes of a decomposition over F_q in every finite extension. */
export type ExtensionForecast = z.infer<typeof forecast>;
export type FieldComparison = z.infer<typeof fieldComparisonSchema>;
/** A node of the graph of iterates: a class of sheaves, or a class of modules up to twist. */
export type IterateClass = z.infer<typeof iterateClass>;
export type IterateRow = z.infer<typeof iterateRow>;
/** The limits of multiplicity / p^(exponent * e). */
export type IterateLimits = z.infer<typeof iterateLimits>;
export type IterateStudy = z.infer<typeof iterateStudySchema>;
export type SweepRange = z.infer<typeof sweepRange>;
export type SweepCell = z.infer<typeof sweepCell>;
/** A ring over which some cells lie, with the summands that they have up to twist. */
export type SweepRing = z.infer<typeof sweepRing>;
export type Sweep = z.infer<typeof sweep>;
/** A script with the values that its integer variables take. The last variable changes fastest. */
export type SweepPlan = Pick<Sweep, 'script' | 'seed' | 'ranges'>;
export type Study = z.infer<typeof studySchema>;
