import { existsSync } from 'node:fs';
import { range } from '../../engine/entries/basics.ts';
import { deletedExperiment, type DeletedExperiment } from '../api/records.ts';
import type { Connection } from './connection.ts';
import { loadMigrations } from './migrations.ts';
import { backupPath } from './project-file.ts';

const chosen = 'SELECT id FROM experiments WHERE deleted_at IS NOT NULL AND id IN (SELECT value FROM json_each(@ids))';
const theirRuns = `SELECT id FROM runs WHERE experiment IN (${chosen})`;
const documentsInUse = ['outcome FROM runs', 'witness FROM runs', 'outcome FROM cells', 'witness FROM cells']
  .map((column) => `SELECT ${column}`)
  .join(' EXCEPT ');

const removal = [
  `UPDATE removed SET experiment = max(experiment, (SELECT coalesce(max(id), 0) FROM (${chosen}))),
    run = max(run, (SELECT coalesce(max(id), 0) FROM (${theirRuns})))`,
  `DELETE FROM cells WHERE run IN (${theirRuns})`,
  `DELETE FROM runs WHERE id IN (${theirRuns})`,
  `DELETE FROM experiments WHERE id IN (${chosen})`,
  'DELETE FROM scripts WHERE id NOT IN (SELECT script FROM runs)',
  `DELETE FROM documents WHERE id IN (SELECT id FROM documents EXCEPT ${documentsInUse})`,
];

/** The experiments that were deleted, and are still in the file. */
export class DeletedExperiments {
  private readonly file: Connection;

  constructor(file: Connection) {
    this.file = file;
  }

  /** The last deleted first. */
  list(): DeletedExperiment[] {
    const query = `
      SELECT id, title, deleted_at AS deletedAt, (SELECT count(*) FROM runs WHERE experiment = experiments.id) AS runs
      FROM experiments WHERE deleted_at IS NOT NULL ORDER BY deleted_at DESC, id DESC`;
    return this.file.read(() => deletedExperiment.array().parse(this.file.sql(query).all()));
  }

  /** Takes these out of the file's bytes, with their runs. An id that is not of a deleted experiment is passed over. */
  purge(ids: readonly number[]): void {
    this.file.erase(() => removal.forEach((step) => this.file.sql(step).run({ ids: JSON.stringify(ids) })));
  }

  /** The copies that upgrades left beside the project. They keep all that it held then. */
  backups(): string[] {
    const formats = range(1, loadMigrations('project').length);
    return formats.map((format) => backupPath(this.file.path, format)).filter((path) => existsSync(path));
  }
}
