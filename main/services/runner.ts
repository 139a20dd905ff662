import { Refusal } from '../../engine/entries/basics.ts';
import type { AppEvent } from '../api/events.ts';
import type { Cell, Run, RunInput } from '../api/records.ts';
import { messageOf } from '../errors.ts';
import {
  cellChanges,
  cellEnding,
  usageOf,
  type CacheLocation,
  type Finished,
  type Interim,
  type JobRequest,
} from '../jobs/job.ts';
import type { PlannedCell } from '../jobs/kind.ts';
import { loadKind } from '../jobs/kinds.ts';
import type { JobQueue } from '../jobs/queue.ts';
import { Locked } from '../store/locks.ts';
import type { ProjectStore } from '../store/project.ts';

export interface RunnerContext {
  queue: JobQueue;
  emit(event: AppEvent): void;
  cache(): CacheLocation | undefined;
}

/** A run that this process has begun and not yet stored as ended. */
interface LiveRun {
  run: Run;
  input: RunInput;
  since: number;
  cells: Cell[];
  cellsLeft: number;
  cancelled: boolean;
  /** Endings that the file would not take. */
  unsavedCells: Map<number, Finished>;
  /** The outcome of what it has finished so far. */
  interim?: string;
  finished?: Finished;
  /** Whether a lock kept the last ending out. */
  locked?: boolean;
}

const lockedOut = 'The project is locked by another program. The run is saved as soon as that lets go.';

/** Takes the runs of one project from the queue to the file, and shows the file's history with the live runs in it. */
export class Runner {
  private readonly project: string;
  private readonly store: ProjectStore;
  private readonly context: RunnerContext;
  private readonly live = new Map<number, LiveRun>();

  constructor(project: string, store: ProjectStore, context: RunnerContext) {
    this.project = project;
    this.store = store;
    this.context = context;
  }

  async start(experiment: number, input: RunInput): Promise<Run> {
    const plan = await planOf(input);
    const stored = this.store.file.write(() => {
      const begun = this.store.runs.begin(this.store.experiments.get(experiment).id, input);
      this.store.cells.plan(
        begun,
        plan.map((cell) => cell.label),
      );
      return this.stored(begun);
    });
    return this.launch(stored, input, plan);
  }

  async resume(id: number): Promise<Run> {
    const input = this.store.runs.input(id);
    const plan = await planOf(input);
    const run = this.get(id);
    if (this.live.has(id)) return run;
    if (run.status === 'interrupted' && run.kind === 'session') {
      // Its stored decompositions may be another build's, so it is given up for a new run.
      this.cancel(id);
      return this.start(run.experiment, input);
    }
    if (run.status !== 'interrupted' && !(run.status === 'cancelled' && plan.length > 0)) {
      throw new Refusal('This run has ended. Start a new one to repeat it.');
    }
    const stored = this.store.file.write(() => {
      this.store.runs.reopen(id);
      return this.stored(id);
    });
    return this.launch(stored, input, plan);
  }

  cancel(id: number): void {
    const live = this.live.get(id);
    if (live) live.cancelled = true;
    this.context.queue.cancel(({ project, run }) => project === this.project && run === id);
    if (!live && this.get(id).status === 'interrupted') {
      this.store.runs.finish(id, { status: 'cancelled', seconds: 0, timings: {}, peakMemory: 0 });
      this.announce(this.get(id));
    }
  }

  /** A job on behalf of a run that has ended. It can be cancelled like the run's own, and nothing of it is stored. */
  aside(id: number, request: JobRequest): Promise<Finished> {
    const owner = { project: this.project, experiment: this.get(id).experiment, run: id, cell: null };
    return new Promise((finished) => this.context.queue.add({ owner, request, started: () => undefined, finished }));
  }

  cancelExperiment(experiment: number): void {
    for (const { run } of [...this.live.values()]) if (run.experiment === experiment) this.cancel(run.id);
  }

  /** Stores a run that has ended. If the file will not take it, it stays here and says why. */
  save(id: number): Run {
    const live = this.live.get(id);
    if (!live?.finished) return this.get(id);
    const unsaved = this.write(live);
    return this.announce((live.run = { ...live.run, unsaved }));
  }

  /** Tries again to store what could not be stored, and returns how many runs are still not. */
  saveAll(): number {
    return [...this.live.keys()].filter((id) => this.save(id).unsaved !== null).length;
  }

  /** Stores the endings that a lock kept out. */
  catchUp(): void {
    for (const live of [...this.live.values()]) {
      if (live.locked && this.write(live) === null && live.finished) this.announce(live.run);
    }
  }

  isBusy(): boolean {
    return this.live.size > 0;
  }

  /** Removes deleted experiments for good. Their runs were cancelled, and what is not stored of them is forgotten. */
  purge(experiments: readonly number[]): void {
    const deleted = this.store.deleted.list().filter(({ id }) => experiments.includes(id));
    for (const { id } of deleted) this.cancelExperiment(id);
    this.store.deleted.purge(experiments);
    for (const [id, { run }] of this.live) if (deleted.some((each) => each.id === run.experiment)) this.live.delete(id);
  }

  get(id: number): Run {
    return this.live.get(id)?.run ?? this.store.runs.get(id);
  }

  /** The latest run of an experiment that is still going on. */
  active(experiment: number): Run | undefined {
    return [...this.live.values()].findLast(({ run, finished }) => run.experiment === experiment && !finished)?.run;
  }

  /** A run from the file, as it is now. */
  current(run: Run): Run {
    return this.live.get(run.id)?.run ?? run;
  }

  input(id: number): RunInput {
    return this.live.get(id)?.input ?? this.store.runs.input(id);
  }

  /** As JSON. */
  document(id: number, part: 'outcome' | 'witness', cell?: number): string | null {
    const live = this.live.get(id);
    const ending = cell === undefined ? live?.finished : live?.unsavedCells.get(cell);
    if (ending?.status === 'done') return ending[part];
    if (cell !== undefined) return this.store.cells.document(id, cell, part);
    if (live) return (part === 'outcome' && live.interim) || null;
    return this.store.runs.document(id, part);
  }

  cells(id: number): Cell[] {
    return this.live.get(id)?.cells ?? this.store.cells.list(id);
  }

  /** Read in the transaction that begins the run, so that no lock can come between the two. */
  private stored(id: number): Pick<LiveRun, 'run' | 'cells'> {
    return { run: { ...this.store.runs.get(id), status: 'queued' }, cells: this.store.cells.list(id) };
  }

  private launch({ run, cells }: Pick<LiveRun, 'run' | 'cells'>, input: RunInput, plan: PlannedCell[]): Run {
    const left = cells.filter((cell) => cell.status === 'interrupted' && cell.index < plan.length);
    const since = performance.now();
    const live: LiveRun = {
      run,
      input,
      since,
      cells,
      cellsLeft: left.length,
      cancelled: false,
      unsavedCells: new Map(),
    };
    this.live.set(run.id, live);
    for (const cell of left) this.queueCell(live, cell, plan[cell.index]);
    if (left.length === 0) this.queueLastJob(live);
    return this.announce(run);
  }

  private queueCell(live: LiveRun, cell: Cell, { input, timeout }: PlannedCell): void {
    const change = (changes: Partial<Cell>): void => {
      Object.assign(cell, changes);
      this.context.emit({ type: 'cell.changed', project: this.project, run: live.run.id, cell: { ...cell } });
    };
    cell.status = 'queued';
    this.queue(
      live,
      cell.index,
      { input, timeout },
      () => change({ status: 'running' }),
      (finished) => {
        live.unsavedCells.set(cell.index, finished);
        this.write(live);
        change(cellChanges(finished));
        if (--live.cellsLeft > 0) return;
        if (live.cancelled) this.conclude(live, { status: 'cancelled', ...usageOf(finished) });
        else this.queueLastJob(live);
      },
    );
  }

  /** Writes what has ended of a run, and returns why it could not. */
  private write(live: LiveRun): string | null {
    const { id } = live.run;
    const { cells, runs } = this.store;
    try {
      for (const [index, ending] of live.unsavedCells) {
        cells.finish(id, index, ending);
        live.unsavedCells.delete(index);
      }
      if (live.finished) {
        runs.finish(id, live.finished);
        live.run = runs.get(id);
        this.live.delete(id);
      }
      live.locked = false;
      return null;
    } catch (error) {
      live.locked = error instanceof Locked;
      return live.locked ? lockedOut : messageOf(error);
    }
  }

  private queueLastJob(live: LiveRun): void {
    this.queue(
      live,
      null,
      live.input.kind === 'session'
        ? { input: live.input, session: `${this.project}/${live.run.experiment}` }
        : { input: live.input, cells: live.cells },
      () => undefined,
      (finished) => this.conclude(live, finished),
    );
  }

  private queue(
    live: LiveRun,
    cell: number | null,
    request: Omit<JobRequest, 'witness'>,
    started: () => void,
    finished: (finished: Finished) => void,
  ): void {
    this.context.queue.add({
      owner: { project: this.project, experiment: live.run.experiment, run: live.run.id, cell },
      request: { ...request, witness: true, cache: this.context.cache() },
      started: () => {
        if (live.run.status === 'queued') this.announce((live.run = { ...live.run, status: 'running' }));
        started();
      },
      receive: (interim) => cell === null && this.receive(live, interim),
      finished,
    });
  }

  private receive(live: LiveRun, interim: Interim): void {
    if ('cell' in interim) {
      live.unsavedCells.set(interim.cell, cellEnding(interim));
      this.write(live);
    } else {
      live.interim = interim.outcome;
      this.context.emit({ type: 'run.advanced', project: this.project, run: live.run.id });
    }
  }

  private conclude(live: LiveRun, last: Finished): void {
    const seconds = live.cells.length > 0 ? (performance.now() - live.since) / 1000 : last.seconds;
    const finished = (live.finished = { ...last, seconds, ...(last.status !== 'done' && { partial: live.interim }) });
    const digest = finished.status === 'done' ? finished.digest : null;
    const failure = finished.status === 'failed' ? finished.failure : null;
    live.run = { ...live.run, ...usageOf(finished), status: finished.status, digest, failure };
    this.save(live.run.id);
  }

  announce(run: Run): Run {
    this.context.emit({ type: 'run.changed', project: this.project, run });
    return run;
  }
}

async function planOf(input: RunInput): Promise<PlannedCell[]> {
  // These plan no cells, and asking them would load the engine into the main process.
  return input.kind === 'decomposition' || input.kind === 'session'
    ? []
    : ((await loadKind(input.kind)).plan?.(input) ?? []);
}
