import * as z from 'zod';
import type { Study, Term } from '../../engine/study/outcome.ts';
import { count } from './records.ts';
import { label, moduleClass, moduleSetting, moduleSummands, persistenceSummands } from './stored-result.ts';
import { provenance, ring, stored, texts, type Covered } from './stored-result.ts';

const terms = z.array(z.object({ index: count, multiplicity: count }));
const overRing = { field: z.string(), setting: moduleSetting, ring };

function areAmong(sum: readonly Term[] = [], classes: readonly unknown[] = []): boolean {
  return sum.every(({ index }) => index < classes.length);
}

const extension = z.object({ of: count, parts: z.array(terms.min(1)), conjugates: z.array(z.array(count)) }).optional();

const column = z.union([
  z.object({ ...overRing, extension, summands: moduleSummands }),
  z.object({
    field: z.string(),
    extension,
    setting: z.literal('persistence'),
    parameters: count,
    summands: persistenceSummands,
  }),
]);

const forecastRow = z.object({ degree: count, field: z.string(), parts: z.array(count), summands: count });

const fields = z
  .object({
    ...provenance,
    kind: z.literal('fields'),
    subject: label,
    columns: z.array(column).min(1),
    skipped: z.array(z.object({ field: z.string(), reason: z.string() })),
    forecast: z.object({ splittingDegree: count, splittingField: z.string(), rows: z.array(forecastRow) }).optional(),
    suggestions: texts,
    notes: texts,
  })
  .refine(({ columns }) =>
    columns.every(
      ({ extension, summands }, j) =>
        !extension ||
        (extension.of < j &&
          extension.parts.length === columns[extension.of]?.summands.length &&
          areAmong(extension.parts.flat(), summands)),
    ),
  )
  .refine(({ columns, forecast }) => !forecast?.rows.some(({ parts }) => parts.length !== columns[0]?.summands.length));

const figure = z.string().optional();

const iterates = z
  .object({
    ...provenance,
    ...overRing,
    kind: z.literal('iterates'),
    subject: label,
    classes: z.array(moduleClass.extend({ firstSeen: count, pushforward: terms.optional() })),
    rows: z
      .array(z.object({ iterate: count, multiplicities: texts, splittingNumber: figure, hilbertKunz: figure }))
      .min(1),
    closed: z.boolean(),
    stopped: z.string().optional(),
    limits: z
      .object({ exponent: count, byResidue: z.array(texts), fSignature: figure, hilbertKunzMultiplicity: figure })
      .optional(),
    notes: texts,
  })
  .refine(({ classes }) => classes.every(({ pushforward }) => areAmong(pushforward, classes)))
  .refine(({ classes, rows, limits }) =>
    [...rows.map((row) => row.multiplicities), ...(limits?.byResidue ?? [])].every(
      ({ length }) => length === classes.length,
    ),
  );

const sweepCell = z.object({
  values: z.array(z.int()),
  state: z.enum(['waiting', 'done', 'failed', 'timed-out']),
  error: z.string().optional(),
  ring: count.optional(),
  terms: terms.optional(),
  twisted: z.array(count).optional(),
});

const sweep = z
  .object({
    ...provenance,
    kind: z.literal('sweep'),
    ranges: z.array(z.object({ variable: z.string(), values: z.array(z.int()) })),
    rings: z.array(z.object({ ...overRing, families: z.array(moduleClass), distinct: z.boolean() })),
    cells: z.array(sweepCell),
  })
  .refine(({ ranges, rings, cells }) =>
    cells.every(
      ({ values, ring, terms }) =>
        values.length === ranges.length &&
        (ring === undefined ? !terms : ring < rings.length && areAmong(terms, rings[ring]?.families)),
    ),
  );

const study = z.discriminatedUnion('kind', [fields, iterates, sweep]);

export const storedStudy = stored<Covered<Study, typeof study>>(study);
