import * as z from 'zod';
import { line } from './records.ts';

/** What each kind of study is asked, besides the script and the options of its run. */

export const fieldsRequest = z.object({ fields: z.array(line).max(64) });

export const iteratesRequest = z.object({
  depth: z.int().min(1).max(100),
  /** Past this iterate, the study pauses before one that looks long. Its outcome then has `pause`. */
  askAfter: z.int().nonnegative().optional(),
});

export interface IteratePause {
  /** A rough guess at the time of the next iterate. */
  pause?: { seconds: number };
}

export const sweepRequest = z.object({
  ranges: z.array(z.object({ variable: line, values: z.array(z.int()).min(1) })),
  /** For each cell. */
  timeoutSeconds: z.number().positive().optional(),
  /** Names the folder of a Slurm job array, so that each merge of it finds the same run. */
  batch: line.optional(),
});
