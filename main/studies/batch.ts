import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { Refusal } from '../../engine/entries/basics.ts';
import { slurmScript } from '../../engine/entries/formats.ts';
import { failure, line, runInput, type RunInput } from '../api/records.ts';
import { sweepRequest } from '../api/studies.ts';
import { messageOf, systemCause } from '../errors.ts';
import { withWitness, type Finished } from '../jobs/job.ts';
import { checked } from './request.ts';
import { planCells } from './sweep-cells.ts';

/** The folder of a Slurm job array: sweep.json, sweep.sbatch, and a file in results/ for each cell that has ended. */

const manifest = z.object({ format: z.literal(1), title: line, input: runInput.extend({ kind: z.literal('sweep') }) });
export type Manifest = z.infer<typeof manifest>;

const seconds = z.number().nonnegative();
const cellFile = z.union([
  z.object({ seconds, result: z.looseObject({ script: z.string(), seed: z.number() }) }),
  z.object({ seconds, script: z.string(), failure }),
]);
export type CellFile = z.infer<typeof cellFile>;

export const batchScriptName = 'sweep.sbatch';

function withFile<T>(path: string, verb: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'it is not valid JSON' : (systemCause(error) ?? messageOf(error));
    throw new Refusal(`${path} cannot be ${verb}: ${cause}.`);
  }
}

function readJson<Schema extends z.ZodType>(schema: Schema, path: string): z.output<Schema> {
  return checked(
    schema,
    withFile(path, 'read', () => JSON.parse(readFileSync(path, 'utf8'))),
    path,
  );
}

const cellPath = (folder: string, cell: number): string => join(folder, 'results', `${cell}.json`);

/** Returns the number of cells. */
export function writeBatch(folder: string, title: string, input: RunInput, memoryMegabytes?: number): number {
  const cells = planCells(input).length;
  const request = { ...checked(sweepRequest, input.request, 'The sweep'), batch: randomUUID() };
  const path = join(folder, 'sweep.json');
  if (existsSync(path)) throw new Refusal(`${folder} holds a sweep already. Choose another folder.`);
  withFile(folder, 'written', () => {
    for (const name of ['results', 'logs']) mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, batchScriptName), slurmScript({ cells, ...request, memoryMegabytes }));
    writeFileSync(path, `${JSON.stringify({ format: 1, title, input: { ...input, request } }, null, 2)}\n`);
  });
  return cells;
}

export function readManifest(folder: string): Manifest {
  return readJson(manifest, join(folder, 'sweep.json'));
}

/** The file appears whole or not at all, so a task that is killed leaves its cell missing. */
export function writeCell(folder: string, cell: number, script: string, finished: Finished): void {
  if (finished.status === 'cancelled') return;
  const { seconds } = finished;
  const text =
    finished.status === 'done'
      ? `{"seconds":${seconds},"result":${withWitness(finished.outcome, finished.witness)}}`
      : JSON.stringify({ seconds, script, failure: finished.failure });
  const path = cellPath(folder, cell);
  const partial = `${path}.${randomUUID()}.part`;
  withFile(path, 'written', () => {
    writeFileSync(partial, `${text}\n`);
    renameSync(partial, path);
  });
}

export function readCell(folder: string, cell: number): CellFile | undefined {
  const path = cellPath(folder, cell);
  return existsSync(path) ? readJson(cellFile, path) : undefined;
}
