import * as z from 'zod';
import { Refusal } from '../../engine/entries/basics.ts';
import { calls, type CallName, type CheckedInput } from '../api/calls.ts';
import type { AppEvent } from '../api/events.ts';
import { messageOf } from '../errors.ts';
import { JobQueue } from '../jobs/queue.ts';
import { Locked, patiently } from '../store/locks.ts';
import { EditCheck, type Losses } from './closing.ts';
import { createHandlers, Json, type Handlers } from './handlers.ts';
import type { Host } from './host.ts';
import { Preferences } from './preferences.ts';
import { Projects } from './projects.ts';

const tickMilliseconds = 250;
const impatient = z.object({ wait: z.literal(false) });

/** The application without its host: it answers the window's calls and tells it of events. */
export class Workbench {
  readonly preferences: Preferences;
  readonly projects: Projects;
  private readonly host: Host;
  private readonly queue: JobQueue;
  private readonly edits: EditCheck;
  private readonly handlers: Handlers;
  private readonly ticker: NodeJS.Timeout;
  private hadJobs = false;

  constructor(host: Host) {
    const preferences = (this.preferences = new Preferences(host.dataFolder));
    const queue = (this.queue = new JobQueue(host.startWorker, () => preferences.settings));
    const emit = (event: AppEvent): void => {
      host.emit(event);
      if (event.type === 'run.changed') this.reportJobs();
    };
    this.host = host;
    this.projects = new Projects(host, preferences, { queue, emit, cache: () => preferences.cache });
    this.edits = new EditCheck(emit);
    this.handlers = createHandlers({ projects: this.projects, preferences, queue, edits: this.edits });
    this.ticker = setInterval(() => this.tick(), tickMilliseconds);
  }

  /** Trusts nothing in the call. Resolves to a `Reply` as JSON, and never rejects. */
  async answer(name: unknown, input: unknown): Promise<string> {
    try {
      if (typeof name !== 'string' || !Object.hasOwn(calls, name)) throw new Refusal('There is no such call.');
      const work = (): unknown => this.dispatch(name as CallName, input);
      const value = await (impatient.safeParse(input).success ? work() : patiently(work));
      return `{"value":${value instanceof Json ? value.text : JSON.stringify(value ?? null)}}`;
    } catch (error) {
      const message = messageOf(error);
      return JSON.stringify({
        error: error instanceof Refusal ? message : `Summands met a fault of its own: ${message}`,
        locked: error instanceof Locked || undefined,
      });
    }
  }

  /** Saves what can be saved, and tells what would still be lost with the window, with the application, or with both. */
  async losses(closing: { window: boolean; application: boolean }): Promise<Losses> {
    const edits = closing.window ? await this.edits.ask() : 0;
    if (!closing.application) return { edits, results: 0, running: 0 };
    const running = new Set(this.queue.list().map(({ project, run }) => `${project}/${run}`)).size;
    return { edits, results: this.projects.saveAll(), running };
  }

  /** Runs that are still going stay pending in their files, and can be resumed. */
  close(): void {
    clearInterval(this.ticker);
    this.queue.close();
    this.projects.saveAll();
    this.projects.close();
  }

  private dispatch<Name extends CallName>(name: Name, input: unknown): unknown {
    const checked = calls[name].input.safeParse(input);
    if (!checked.success) throw new Refusal(`This cannot be accepted.\n${z.prettifyError(checked.error)}`);
    return this.handlers[name](checked.data as CheckedInput<Name>);
  }

  private tick(): void {
    this.projects.catchUp();
    this.projects.noticeChanges();
    if (this.hadJobs) this.reportJobs();
  }

  private reportJobs(): void {
    const jobs = this.queue.list();
    this.hadJobs = jobs.length > 0;
    this.host.emit({ type: 'jobs', jobs });
  }
}
