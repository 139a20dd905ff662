import { Refusal } from '../../engine/entries/basics.ts';
import { experiment, experimentEntry } from '../api/records.ts';
import type { Experiment, ExperimentEntry, ExperimentFields } from '../api/records.ts';
import { fromJson, now, type Connection, type Row } from './connection.ts';
import { missingFrom, searchWords } from './search.ts';

const blank: ExperimentFields = { title: 'Untitled', notes: '', tags: [], script: '', options: {}, summandNames: {} };
const listed = experimentEntry.omit({ runs: true, lastRun: true });
const inOrder = 'FROM experiments WHERE deleted_at IS NULL ORDER BY position, id';

/** The experiments of a project. A deleted one is only hidden, so that its history stays and it can come back. */
export class Experiments {
  private readonly file: Connection;

  constructor(file: Connection) {
    this.file = file;
  }

  list(search: string = ''): Omit<ExperimentEntry, 'runs' | 'lastRun'>[] {
    const words = searchWords(search);
    return this.file.read(() => {
      const rows = this.file.sql(`SELECT id, title, tags, modified_at AS modifiedAt ${inOrder}`).all();
      const entries = rows.map((row) => listed.parse({ ...row, tags: fromJson(row.tags) }));
      return words.length === 0 ? entries : entries.filter(({ id }) => this.mentions(id, words));
    });
  }

  get(id: number): Experiment {
    return this.file.read(() => {
      const row = this.file.sql('SELECT * FROM experiments WHERE id = ?').get(id);
      if (!row) throw new Refusal(`The project has no experiment ${id}.`);
      return experiment.parse({
        ...row,
        tags: fromJson(row.tags),
        options: fromJson(row.options),
        summandNames: fromJson(row.summand_names),
        createdAt: row.created_at,
        modifiedAt: row.modified_at,
      });
    });
  }

  create(fields: Partial<ExperimentFields>): Experiment {
    const insert = `
      INSERT INTO experiments (id, position, title, tags, created_at, modified_at, options, summand_names, notes, script)
      SELECT max(coalesce(max(id), 0), (SELECT experiment FROM removed)) + 1, coalesce(max(position), 0) + 1,
        @title, @tags, @now, @now, @options, @summandNames, @notes, @script
      FROM experiments`;
    return this.file.write(() => this.get(this.file.insert(insert, columnsOf({ ...blank, ...fields }))));
  }

  update(id: number, fields: Partial<ExperimentFields>): void {
    const update = `
      UPDATE experiments SET title = @title, tags = @tags, modified_at = @now, options = @options,
        summand_names = @summandNames, notes = @notes, script = @script
      WHERE id = @id`;
    this.file.write(() => this.file.sql(update).run(columnsOf({ ...this.get(id), ...fields })));
  }

  duplicate(id: number): Experiment {
    return this.file.write(() => {
      const original = this.get(id);
      const order = this.order();
      const copy = this.create({ ...original, title: `${original.title.slice(0, 990)} (copy)` });
      this.move(copy.id, order[order.indexOf(id) + 1] ?? null);
      return copy;
    });
  }

  move(id: number, before: number | null): void {
    if (id === before) return;
    this.file.write(() => {
      const order = this.order().filter((other) => other !== id);
      order.splice(before !== null && order.includes(before) ? order.indexOf(before) : order.length, 0, id);
      const place = this.file.sql(
        'UPDATE experiments SET position = @position WHERE id = @id AND position <> @position',
      );
      order.forEach((each, index) => place.run({ id: each, position: index + 1 }));
    });
  }

  setDeleted(id: number, deleted: boolean): void {
    const update = 'UPDATE experiments SET deleted_at = ? WHERE id = ?';
    this.file.write(() => this.file.sql(update).run(deleted ? now() : null, this.get(id).id));
  }

  /** Whether the experiment has the words, or has them together with the script of one of its runs. */
  private mentions(id: number, words: string[]): boolean {
    const { title, notes, tags, script, summandNames } = this.get(id);
    const rest = missingFrom([title, notes, ...tags, ...Object.values(summandNames)].join('\n'), words);
    if (missingFrom(script, rest).length === 0) return true;
    const query = 'SELECT text FROM scripts WHERE id IN (SELECT script FROM runs WHERE experiment = ?)';
    for (const { text } of this.file.sql(query).iterate(id))
      if (missingFrom(String(text), rest).length === 0) return true;
    return false;
  }

  /** With the deleted ones, which keep their places. */
  private order(): number[] {
    const rows = this.file.sql('SELECT id FROM experiments ORDER BY position, id').all();
    return rows.map((row) => Number(row.id));
  }
}

function columnsOf(fields: ExperimentFields): Row {
  const { tags, options, summandNames } = fields;
  const json = JSON.stringify;
  return { ...fields, tags: json(tags), options: json(options), summandNames: json(summandNames), now: now() };
}
