import { present } from '../../../engine/entries/basics.ts';
import { Notebook } from '../../sessions/notebook.ts';
import type { JobKind } from '../kind.ts';

/** The session that this thread ran last. The queue sends the next script of an experiment to the same thread. */
let live: { settings: string; notebook: Notebook } | undefined;

export const sessionKind: JobKind = {
  compute({ script }, options, { handOver }) {
    const job = { script, options, handOver };
    const settings = JSON.stringify([
      options.seed ?? 0,
      options.limits ?? {},
      options.invariants ?? false,
      options.identify,
    ]);
    const continued = live?.settings === settings ? live.notebook.run(job) : undefined;
    if (continued) return { outcome: continued };
    live = { settings, notebook: new Notebook(options) };
    return { outcome: present(live.notebook.run(job), 'the transcript of a new session') };
  },
};
