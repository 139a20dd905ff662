import type { Command } from 'commander';
import { counted, type Transcript } from '../../../engine/entries/basics.ts';
import type { Run } from '../../api/records.ts';
import type { ProjectStore } from '../../store/project.ts';
import { print, printable } from '../output.ts';
import { requireSqlite } from '../sqlite-node.ts';

interface Flags {
  json?: boolean;
  witness?: boolean;
}

type TitledRun = Run & { title: string | undefined };

export function addHistory(program: Command): void {
  program
    .command('history')
    .description('list the runs in a project, oldest first')
    .argument('<project>', 'a .summands file')
    .option('--json', 'print an array of the runs, each with its script and its result')
    .option('--witness', 'include the maps to and from the summands in the JSON')
    .action(history);
}

async function history(path: string, flags: Flags): Promise<void> {
  await requireSqlite();
  const { ProjectStore } = await import('../../store/project.ts');
  const store = new ProjectStore(path, 'read');
  const titles = new Map(store.experiments.list().map(({ id, title }) => [id, title]));
  const runs = store.runs.all().map((run) => ({ ...run, title: titles.get(run.experiment) }));
  if (flags.json) await printJson(store, runs, flags);
  else await print(await tableOf(runs));
  store.file.close();
}

/** A run to a line, so that a long history is never in memory as a whole. */
async function printJson(store: ProjectStore, runs: TitledRun[], flags: Flags): Promise<void> {
  await print('[');
  for (const run of runs) {
    const { script, request } = store.runs.input(run.id);
    const outcome = store.runs.parsed(run.id, 'outcome');
    const witness = (flags.witness && store.runs.parsed(run.id, 'witness')) || undefined;
    if (flags.witness && run.kind === 'session' && outcome) addWitnesses(store, run.id, outcome as Transcript);
    const entry = { ...run, unsaved: undefined, script, request, result: outcome && { ...outcome, witness } };
    await print(JSON.stringify(entry) + (run === runs.at(-1) ? '' : ','));
  }
  await print(']');
}

function addWitnesses(store: ProjectStore, run: number, { statements }: Transcript): void {
  for (const { cell, result } of statements.flatMap(({ results }) => results)) {
    Object.assign(result, { witness: JSON.parse(store.cells.document(run, cell, 'witness') ?? 'null') ?? undefined });
  }
}

async function tableOf(runs: TitledRun[]): Promise<string> {
  if (runs.length === 0) return 'The project has no runs.';
  const { alignColumns } = await import('../../../engine/entries/formats.ts');
  const summary = ({ kind, digest, failure }: Run): string =>
    digest
      ? `${counted(digest.summands, 'summand')} in ${counted(digest.classes, 'class', 'classes')} over ${digest.field}`
      : (failure?.message ?? kind);
  const rows = runs.map((run) => {
    const time = run.seconds === null ? '' : `${run.seconds.toFixed(2)} s`;
    const cells = [
      run.id,
      run.date.slice(0, 19).replace('T', ' '),
      run.title,
      run.seed,
      run.status,
      time,
      summary(run),
    ];
    return cells.map((cell) => printable(String(cell).replace(/\s+/g, ' ')));
  });
  return alignColumns([['run', 'date (UTC)', 'experiment', 'seed', 'status', 'time', 'outcome'], ...rows])
    .map((line) => line.trimEnd())
    .join('\n');
}
