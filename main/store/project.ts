import { basename, resolve } from 'node:path';
import { lockMilliseconds } from '../api/patience.ts';
import type { RunInput } from '../api/records.ts';
import type { Finished } from '../jobs/job.ts';
import { Cells } from './cells.ts';
import { Connection } from './connection.ts';
import { DeletedExperiments } from './deleted.ts';
import { Experiments } from './experiments.ts';
import type { Access } from './project-file.ts';
import { Runs } from './runs.ts';

export const projectExtension = '.summands';

export function projectName(path: string): string {
  return basename(path, projectExtension);
}

/** An open project. */
export class ProjectStore {
  readonly file: Connection;
  readonly experiments: Experiments;
  readonly deleted: DeletedExperiments;
  readonly runs: Runs;
  readonly cells: Cells;

  constructor(path: string, access: Access, waitMilliseconds: number = lockMilliseconds) {
    this.file = new Connection(resolve(path), access, waitMilliseconds);
    this.experiments = new Experiments(this.file);
    this.deleted = new DeletedExperiments(this.file);
    this.runs = new Runs(this.file);
    this.cells = new Cells(this.file);
  }

  /** Adds a run that has already ended, in one transaction, and returns its id. */
  append(title: string, input: RunInput, finished: Finished): number {
    const date = new Date(Date.now() - 1000 * finished.seconds).toISOString();
    return this.file.write(() => {
      const id = this.runs.begin(this.experimentFor(title, input), input, date);
      this.runs.finish(id, finished);
      return id;
    });
  }

  /**
   * The experiment with this title, made if there is none. It takes the new script only if its own is in its history,
   * so that an edit that was never run is not lost.
   */
  experimentFor(title: string, { script, options }: RunInput): number {
    return this.file.write(() => {
      const id = this.experiments.list().find((entry) => entry.title === title)?.id;
      if (id === undefined) return this.experiments.create({ title, script, options }).id;
      const current = this.experiments.get(id).script;
      if (current !== script && this.runs.hasScript(id, current)) this.experiments.update(id, { script, options });
      return id;
    });
  }
}
