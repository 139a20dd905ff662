import Database from 'better-sqlite3';
import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { verify } from '../../engine/index.ts';
import { Refusal } from '../../engine/support/errors.ts';
import { Random } from '../../engine/support/random.ts';
import { formatOf, loadMigrations } from '../../main/store/migrations.ts';
import { openProjectFile } from '../../main/store/project-file.ts';
import { ProjectStore } from '../../main/store/project.ts';
import { doneWith, inputOf } from './support/samples.ts';
import { scratch } from './support/scratch.ts';

const migrations = loadMigrations('project');
const current = migrations.length;

function copyOfFixture(format = current) {
  const path = join(scratch(), 'copy.summands');
  copyFileSync(join(import.meta.dirname, `fixtures/format-${format}.summands`), path);
  return path;
}

function alter(path: string, sql: string) {
  new Database(path).exec(sql).close();
}

function readEverything(path: string) {
  const store = new ProjectStore(path, 'write');
  try {
    const experiments = store.experiments.list().map(({ id }) => store.experiments.get(id));
    const runs = store.runs.all().map((run) => ({
      ...run,
      input: store.runs.input(run.id),
      outcome: store.runs.parsed(run.id, 'outcome'),
      witness: store.runs.parsed(run.id, 'witness'),
      cells: store.cells.list(run.id),
    }));
    return { experiments, runs };
  } finally {
    store.file.close();
  }
}

describe('migrations', () => {
  test.each(migrations.map((_, index) => index + 1))('a file of format %i opens with all that it held', (format) => {
    const { experiments, runs } = readEverything(copyOfFixture(format));
    expect(experiments.map(({ title, tags }) => [title, tags])).toEqual([['Fermat cubic', ['curves']]]);
    expect(runs.map((run) => run.status)).toEqual(['done', 'failed', 'cancelled', 'interrupted']);
    expect(verify({ ...runs[0].outcome, witness: runs[0].witness }).ok).toBe(true);
  });

  const addColumn = "ALTER TABLE experiments ADD COLUMN colour TEXT NOT NULL DEFAULT 'blue'";

  test('an upgrade keeps the rows, and first makes a backup in the old format', () => {
    const path = copyOfFixture();
    const before = readEverything(path);
    const database = openProjectFile(path, 'write', [...migrations, addColumn, 'CREATE TABLE more (x ANY) STRICT']);
    expect(formatOf(database)).toBe(current + 2);
    expect(database.prepare('SELECT title, colour FROM experiments').get()).toEqual({
      title: 'Fermat cubic',
      colour: 'blue',
    });
    database.close();
    expect(readEverything(`${path}.format-${current}.backup`)).toEqual(before);
  });

  test('a migration that fails half-way leaves nothing of itself', () => {
    const path = copyOfFixture();
    const before = readEverything(path);
    const broken = `${addColumn}; UPDATE experiments SET title = 'lost'; INSERT INTO missing VALUES (1)`;
    expect(() => openProjectFile(path, 'write', [...migrations, broken])).toThrow(/could not be brought .*\.backup/);
    expect(readEverything(path)).toEqual(before);
  });

  test('a reader upgrades a copy in memory, not the file', () => {
    const path = copyOfFixture();
    const bytes = readFileSync(path);
    const database = openProjectFile(path, 'read', [...migrations, addColumn]);
    expect(database.prepare('SELECT colour FROM experiments').pluck().get()).toBe('blue');
    expect(readFileSync(path).equals(bytes)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(['copy.summands']);
  });
});

describe('a file that cannot be used', () => {
  const scribble = (path: string) => writeFileSync(path, readFileSync(path).fill(0x55, 4096, 12288));
  const addTrigger = 'CREATE TRIGGER theirs AFTER INSERT ON runs BEGIN DELETE FROM scripts; END';

  test.each<[string, (path: string) => void, RegExp]>([
    ['newer', (path) => alter(path, 'PRAGMA user_version = 99'), /newer version .* 99/],
    ['text', (path) => writeFileSync(path, 'R = QQ[x]'), /not a SQLite file/],
    ['foreign', (path) => alter(path, 'PRAGMA application_id = 7; PRAGMA journal_mode = WAL'), /another program/],
    ['truncated', (path) => truncateSync(path, 10_000), /damaged/],
    ['overwritten', scribble, /damaged/],
    ["with a stranger's trigger", (path) => alter(path, addTrigger), /damaged/],
    ['read-only', (path) => chmodSync(path, 0o444), /read-only/],
    ['empty', (path) => truncateSync(path, 0), /empty/],
  ])('%s: the cause is named and the file is untouched', (_, spoil, cause) => {
    const path = copyOfFixture();
    spoil(path);
    const bytes = readFileSync(path);
    expect(() => new ProjectStore(path, 'write')).toThrow(cause);
    expect(readFileSync(path).equals(bytes)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(['copy.summands']);
  });

  test('a missing file is not made by reading it, and a read-only one can be read', () => {
    const path = copyOfFixture();
    expect(() => new ProjectStore(`${path}.other`, 'read')).toThrow(/does not exist/);
    expect(existsSync(`${path}.other`)).toBe(false);
    chmodSync(path, 0o444);
    expect(new ProjectStore(path, 'read').runs.all()).toHaveLength(4);
  });

  test('altered bytes give a refusal, or else the same scripts and results', () => {
    const path = copyOfFixture();
    const original = readFileSync(path);
    const used = [...original.keys()].filter((index) => original[index] !== 0);
    const [first] = readEverything(path).runs;
    const random = new Random(7);
    let refusals = 0;
    for (let trial = 0; trial < Number(process.env.SUMMANDS_FUZZ ?? 300); trial++) {
      const bytes = Buffer.from(original);
      bytes[trial % 4 ? random.pick(used) : random.below(120)] ^= 1 << random.below(8);
      writeFileSync(path, bytes);
      try {
        const run = readEverything(path).runs.find(({ id, outcome, witness }) => id === first.id && outcome && witness);
        if (run)
          expect([run.input.script, run.outcome, run.witness]).toEqual([
            first.input.script,
            first.outcome,
            first.witness,
          ]);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refusals++;
      }
    }
    expect(refusals).toBeGreaterThan(100);
  });
});

describe('the history', () => {
  test('the file alone is the whole project, while it is open', () => {
    const folder = scratch();
    const store = new ProjectStore(join(folder, 'a.summands'), 'create');
    store.append('One', inputOf('1'), doneWith({ answer: 1 }));
    expect(readdirSync(folder)).toEqual(['a.summands']);
    copyFileSync(store.file.path, join(folder, 'b.summands'));
    expect(readEverything(join(folder, 'b.summands')).runs[0].outcome).toEqual({ answer: 1 });
  });

  test('a finished run can be neither changed nor deleted', () => {
    const path = copyOfFixture();
    expect(() => alter(path, 'UPDATE runs SET seconds = 0 WHERE id = 1')).toThrow(/append-only/);
    expect(() => alter(path, 'DELETE FROM runs')).toThrow(/append-only/);
  });

  test('a run from a file updates its experiment, but never over an edit that was not run', () => {
    const store = new ProjectStore(join(scratch(), 'a.summands'), 'create');
    store.append('One', inputOf('first'), doneWith({}));
    store.append('One', inputOf('second'), doneWith({}));
    expect(store.experiments.get(1).script).toBe('second');
    store.experiments.update(1, { script: 'edited' });
    store.append('One', inputOf('third'), doneWith({}));
    expect(store.experiments.list()).toHaveLength(1);
    expect(store.experiments.get(1).script).toBe('edited');
  });

  test('a script with zero bytes or half a surrogate pair is not taken for damage', () => {
    const store = new ProjectStore(join(scratch(), 'a.summands'), 'create');
    const id = store.append('Odd', inputOf('\ufeffa\0b\ud800'), doneWith({}));
    expect(store.runs.input(id).script).toBe('\ufeffa\0b\ufffd');
  });
});
