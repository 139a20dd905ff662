import { getOrCreate, Refusal, version } from '../../engine/entries/basics.ts';
import { run, runInput, runOptions, type Run, type RunInput, type RunKind } from '../api/records.ts';
import type { Finished } from '../jobs/job.ts';
import { fromJson, now, toJson, type Connection, type Row } from './connection.ts';
import { sha256 } from './hash.ts';
import { Damage } from './project-errors.ts';

const ofLivingExperiments = 'experiment IN (SELECT id FROM experiments WHERE deleted_at IS NULL)';

export interface RunPage {
  kind?: RunKind;
  offset: number;
  limit: number;
}

/**
 * The history of a project. A run is written when it is queued and once more when it ends. The file cannot know
 * whether a pending run is still going, so it reports each as `interrupted`.
 */
export class Runs {
  private readonly file: Connection;

  constructor(file: Connection) {
    this.file = file;
  }

  begin(experiment: number, input: RunInput, date: string = now()): number {
    const insert = `
      INSERT INTO runs (id, experiment, kind, script, options, request, version, date, status)
      SELECT max((SELECT coalesce(max(id), 0) FROM runs), (SELECT run FROM removed)) + 1, ?, ?, ?, ?, ?, ?, ?, 'pending'`;
    const { kind, script, options, request } = input;
    return this.file.write(() =>
      this.file.insert(insert, experiment, kind, this.keep(script), toJson(options), toJson(request), version, date),
    );
  }

  /** If another process has finished the same run, its ending stands. */
  finish(id: number, finished: Finished): void {
    const update = `
      UPDATE runs SET status = @status, version = @version, seconds = @seconds, timings = @timings,
        peak_memory = @peakMemory, digest = @digest, failure = @failure, outcome = @outcome, witness = @witness
      WHERE id = @id`;
    this.file.write(() => {
      if (['done', 'failed'].includes(this.get(id).status)) return;
      const digest = finished.status === 'done' ? toJson(finished.digest) : null;
      const timings = toJson(finished.timings);
      this.file.sql(update).run({ ...finished, ...endingColumns(this.file, finished), id, version, timings, digest });
    });
  }

  /** Makes a cancelled run pending again. */
  reopen(id: number): void {
    const update = "UPDATE runs SET status = 'pending' WHERE id = ? AND status = 'cancelled'";
    this.file.write(() => this.file.sql(update).run(id));
  }

  get(id: number): Run {
    return this.file.read(() => runOf(this.row(id)));
  }

  /** The latest first. */
  page(experiment: number, { kind, offset, limit }: RunPage): { total: number; runs: Run[] } {
    const chosen = `FROM runs WHERE experiment = @experiment ${kind ? 'AND kind = @kind' : ''}`;
    const values = { experiment, kind, offset, limit };
    return this.file.read(() => ({
      total: Number(this.file.sql(`SELECT count(*) AS total ${chosen}`).get(values)?.total),
      runs: this.file.sql(`SELECT * ${chosen} ORDER BY id DESC LIMIT @limit OFFSET @offset`).all(values).map(runOf),
    }));
  }

  /** The oldest first. */
  all(): Run[] {
    return this.select(ofLivingExperiments);
  }

  pending(): Run[] {
    return this.select(`status = 'pending' AND ${ofLivingExperiments}`);
  }

  input(id: number): RunInput {
    return this.file.read(() => {
      const { kind, script, options, request } = this.row(id);
      const kept = this.file.sql('SELECT * FROM scripts WHERE id = ?').get(script);
      if (!kept || kept.sha256 !== sha256(String(kept.text))) throw new Damage();
      return runInput.parse({
        kind,
        script: kept.text,
        options: fromJson(options),
        request: fromJson(request) ?? undefined,
      });
    });
  }

  /** As JSON. */
  document(id: number, part: 'outcome' | 'witness'): string | null {
    return this.file.read(() => this.file.document(this.row(id)[part]));
  }

  parsed(id: number, part: 'outcome' | 'witness'): object | null {
    return this.file.read(() => fromJson(this.document(id, part)) as object | null);
  }

  /** Each run of an experiment with its script and its request, the oldest first. */
  *inputs(experiment: number): Generator<Run & { script: string; request: unknown }> {
    const texts = new Map<unknown, string>();
    const textOf = (id: unknown): string =>
      getOrCreate(texts, id, () => String(this.file.sql('SELECT text FROM scripts WHERE id = ?').get(id)?.text));
    for (const row of this.file.sql('SELECT * FROM runs WHERE experiment = ? ORDER BY id').all(experiment)) {
      yield { ...runOf(row), script: textOf(row.script), request: fromJson(row.request) };
    }
  }

  hasScript(experiment: number, script: string): boolean {
    const query = 'SELECT 1 FROM runs JOIN scripts ON scripts.id = script WHERE experiment = ? AND sha256 = ?';
    return this.file.read(() => this.file.sql(query).get(experiment, sha256(script)) !== undefined);
  }

  private select(condition: string): Run[] {
    return this.file.read(() => this.file.sql(`SELECT * FROM runs WHERE ${condition} ORDER BY id`).all().map(runOf));
  }

  private row(id: number): Row {
    const row = this.file.sql('SELECT * FROM runs WHERE id = ?').get(id);
    if (!row) throw new Refusal(`The project has no run ${id}.`);
    return row;
  }

  private keep(script: string): unknown {
    const hash = sha256(script);
    const known = this.file.sql('SELECT id FROM scripts WHERE sha256 = ?').get(hash);
    // As bytes, so that what is stored is exactly what was hashed.
    const insert = 'INSERT INTO scripts (sha256, text) VALUES (?, CAST(? AS TEXT))';
    return known?.id ?? this.file.insert(insert, hash, Buffer.from(script));
  }
}

/** The columns that runs and cells share. Their documents are written on the way. */
export function endingColumns(file: Connection, finished: Finished, alike?: Row): Row {
  return {
    status: finished.status,
    seconds: finished.seconds,
    failure: finished.status === 'failed' ? toJson(finished.failure) : null,
    outcome: file.addDocument(
      finished.status === 'done' ? finished.outcome : (finished.partial ?? null),
      alike?.outcome,
    ),
    witness: file.addDocument(finished.status === 'done' ? finished.witness : null, alike?.witness),
  };
}

export function storedStatus(row: Row): unknown {
  return row.status === 'pending' ? 'interrupted' : row.status;
}

function runOf(row: Row): Run {
  const options = runOptions.parse(fromJson(row.options));
  return run.parse({
    ...row,
    status: storedStatus(row),
    options,
    seed: options.seed ?? 0,
    timings: fromJson(row.timings) ?? {},
    peakMemory: row.peak_memory,
    digest: fromJson(row.digest),
    failure: fromJson(row.failure),
    unsaved: null,
  });
}
