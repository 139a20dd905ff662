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
const manifestName = 'sweep.json';

function withFile<T>(path: string, verb: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'it is not valid JSON' : (systemCause(error) ?? messageOf(error));
    throw new Refusal(`${path} cannot be ${verb}: ${cause}.`);
  }
}

/** The text of a file by its name within the folder, if it is there. */
export type ReadFile = (name: string) => { path: string; text: string } | undefined;

export function filesIn(folder: string): ReadFile {
  return (name) => {
    const path = join(folder, name);
    const isAbsent = name !== manifestName && !existsSync(path);
    return isAbsent ? undefined : { path, text: withFile(path, 'read', () => readFileSync(path, 'utf8')) };
  };
}

function readJson<Schema extends z.ZodType>(schema: Schema, file: ReturnType<ReadFile>): z.output<Schema> | undefined {
  if (!file) return undefined;
  const value: unknown = withFile(file.path, 'read', () => JSON.parse(file.text));
  return checked(schema, value, file.path);
}

const cellName = (cell: number): string => `results/${cell}.json`;

/** What a new folder holds. A name that ends in a slash is an empty folder, and the manifest comes last. */
export function batchFiles(title: string, input: RunInput, memoryMegabytes?: number): { name: string; text: string }[] {
  const cells = planCells(input).length;
  const request = { ...checked(sweepRequest, input.request, 'The sweep'), batch: randomUUID() };
  return [
    { name: 'results/', text: '' },
    { name: 'logs/', text: '' },
    { name: batchScriptName, text: slurmScript({ cells, ...request, memoryMegabytes }) },
    { name: manifestName, text: `${JSON.stringify({ format: 1, title, input: { ...input, request } }, null, 2)}\n` },
  ];
}

/** Returns the number of cells. */
export function writeBatch(folder: string, title: string, input: RunInput, memoryMegabytes?: number): number {
  const files = batchFiles(title, input, memoryMegabytes);
  if (existsSync(join(folder, manifestName)))
    throw new Refusal(`${folder} holds a sweep already. Choose another folder.`);
  withFile(folder, 'written', () => {
    for (const { name, text } of files) {
      if (name.endsWith('/')) mkdirSync(join(folder, name), { recursive: true });
      else writeFileSync(join(folder, name), text);
    }
  });
  return planCells(input).length;
}

export function readManifest(read: ReadFile): Manifest {
  const found = readJson(manifest, read(manifestName));
  if (!found) throw new Refusal(`There is no ${manifestName} among the files, so they are not those of a job array.`);
  return found;
}

/** The file appears whole or not at all, so a task that is killed leaves its cell missing. */
export function writeCell(folder: string, cell: number, script: string, finished: Finished): void {
  if (finished.status === 'cancelled') return;
  const { seconds } = finished;
  const text =
    finished.status === 'done'
      ? `{"seconds":${seconds},"result":${withWitness(finished.outcome, finished.witness)}}`
      : JSON.stringify({ seconds, script, failure: finished.failure });
  const path = join(folder, cellName(cell));
  const partial = `${path}.${randomUUID()}.part`;
  withFile(path, 'written', () => {
    writeFileSync(partial, `${text}\n`);
    renameSync(partial, path);
  });
}

export function readCell(read: ReadFile, cell: number): CellFile | undefined {
  return readJson(cellFile, read(cellName(cell)));
}
