import type { Cell, RunInput } from '../api/records.ts';
import { cellChanges, type CacheLocation, type Finished, type JobRequest } from '../jobs/job.ts';
import type { PlannedCell } from '../jobs/kind.ts';
import { JobQueue, type Capacity } from '../jobs/queue.ts';
import { forkWorker } from '../jobs/worker-process.ts';
import type { ProjectStore } from '../store/project.ts';
import { beginSweep, latestSweep } from '../store/sweeps.ts';
import { planCells } from './sweep-cells.ts';

/** A sweep for the command line, with the same workers as the workbench. */
export class LocalSweep {
  private readonly input: RunInput;
  private readonly plan: PlannedCell[];
  private readonly queue: JobQueue;
  private cells: Cell[];
  private kept: { store: ProjectStore; run: number; cache: CacheLocation | undefined } | undefined;

  constructor(input: RunInput, capacity: Capacity) {
    this.input = input;
    this.plan = planCells(input);
    this.queue = new JobQueue(forkWorker, () => capacity);
    this.cells = this.plan.map(({ label }, index) => ({
      index,
      label,
      status: 'interrupted',
      seconds: null,
      outcome: null,
      failure: null,
    }));
  }

  /** Saves each cell as it ends. If the project has the same sweep unfinished, only the rest of that is done. */
  keepIn(store: ProjectStore, title: string, cache: CacheLocation | undefined): void {
    const earlier = latestSweep(store, this.input);
    const resumed = earlier?.status === 'interrupted' || earlier?.status === 'cancelled';
    const run = resumed ? earlier.id : beginSweep(store, title, this.input, this.plan);
    store.runs.reopen(run);
    this.cells = store.cells.list(run);
    this.kept = { store, run, cache };
  }

  cancel(): void {
    this.queue.cancel(() => true);
  }

  /** Resolves to the ending of the job that makes the table, or of a cell that was cancelled. */
  async run(report: (ended: number, total: number) => void): Promise<Finished> {
    const since = performance.now();
    const left = this.cells.filter(({ status }) => status === 'interrupted');
    let ended = this.cells.length - left.length;
    try {
      const endings = await Promise.all(
        left.map((cell) => this.runCell(cell).finally(() => report(++ended, this.cells.length))),
      );
      const last =
        endings.find(({ status }) => status === 'cancelled') ??
        (await this.job(null, { input: this.input, cells: this.cells }));
      const finished = { ...last, seconds: (performance.now() - since) / 1000 };
      this.kept?.store.runs.finish(this.kept.run, finished);
      return finished;
    } finally {
      this.queue.close();
      this.kept?.store.file.close();
    }
  }

  private async runCell(cell: Cell): Promise<Finished> {
    const { input, timeout } = this.plan[cell.index];
    const finished = await this.job(cell.index, { input, timeout });
    this.kept?.store.cells.finish(this.kept.run, cell.index, finished);
    Object.assign(cell, cellChanges(finished));
    return finished.status === 'done' ? { ...finished, outcome: '', witness: null } : finished;
  }

  private job(cell: number | null, request: Omit<JobRequest, 'witness'>): Promise<Finished> {
    return new Promise((finished) =>
      this.queue.add({
        owner: { project: '', experiment: 0, run: 0, cell },
        request: { ...request, witness: this.kept !== undefined, cache: this.kept?.cache },
        started: () => undefined,
        finished,
      }),
    );
  }
}
