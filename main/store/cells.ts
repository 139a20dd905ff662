import { cell, type Cell } from '../api/records.ts';
import type { Finished } from '../jobs/job.ts';
import { fromJson, type Connection, type Row } from './connection.ts';
import { endingColumns, storedStatus } from './runs.ts';

const addPending = "INSERT OR IGNORE INTO cells (run, position, label, status) VALUES (?, ?, ?, 'pending')";

/** The cells of the runs that have them. Each is saved as it ends, so a resumed run does only the rest. */
export class Cells {
  private readonly file: Connection;

  constructor(file: Connection) {
    this.file = file;
  }

  /** Adds the cells that the run does not have yet, as pending. */
  plan(run: number, labels: Cell['label'][]): void {
    this.file.write(() =>
      labels.forEach((label, index) => this.file.sql(addPending).run(run, index, JSON.stringify(label))),
    );
  }

  /**
   * A cell that is done stays as it is, and one that was cancelled stays pending. One that the run before had too
   * shares its documents, so a session that is continued does not store its decompositions again.
   */
  finish(run: number, index: number, finished: Finished): void {
    if (finished.status === 'cancelled') return;
    const open = "run = @run AND position = @index AND status <> 'done'";
    const update = `
      UPDATE cells SET status = @status, seconds = @seconds, failure = @failure, outcome = @outcome, witness = @witness
      WHERE ${open}`;
    const earlier = `
      SELECT cells.outcome, cells.witness FROM runs JOIN cells ON run = id AND position = @index
      WHERE experiment = (SELECT experiment FROM runs WHERE id = @run) AND id < @run ORDER BY id DESC LIMIT 1`;
    this.file.write(() => {
      this.file.sql(addPending).run(run, index, 'null');
      if (!this.file.sql(`SELECT 1 FROM cells WHERE ${open}`).get({ run, index })) return;
      const alike = this.file.sql(earlier).get({ run, index });
      this.file.sql(update).run({ ...endingColumns(this.file, finished, alike), run, index });
    });
  }

  /** As JSON. */
  document(run: number, index: number, part: 'outcome' | 'witness'): string | null {
    const query = 'SELECT outcome, witness FROM cells WHERE run = ? AND position = ?';
    return this.file.read(() => this.file.document(this.file.sql(query).get(run, index)?.[part] ?? null));
  }

  list(run: number): Cell[] {
    const query = 'SELECT * FROM cells WHERE run = ? ORDER BY position';
    return this.file.read(() =>
      this.file
        .sql(query)
        .all(run)
        .map((row) => this.cellOf(row)),
    );
  }

  private cellOf(row: Row): Cell {
    return cell.parse({
      index: row.position,
      label: fromJson(row.label),
      status: storedStatus(row),
      seconds: row.seconds,
      outcome: fromJson(this.file.document(row.outcome)),
      failure: fromJson(row.failure),
    });
  }
}
