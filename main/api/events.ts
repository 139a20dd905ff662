import * as z from 'zod';
import * as records from './records.ts';

const menuCommands = [
  'new-project',
  'open-project',
  'rename-project',
  'save-copy',
  'export-project',
  'deleted-experiments',
  'new-experiment',
  'duplicate-experiment',
  'delete-experiment',
  'open-script',
  'search',
  'run',
  'cancel',
  'gallery',
  'settings',
  'help',
] as const;
export type MenuCommand = (typeof menuCommands)[number];

const project = z.string();

/** Everything that the application tells the window unasked. */
export const event = z.discriminatedUnion('type', [
  z.object({ type: z.literal('menu'), command: z.enum(menuCommands) }),
  /** The system asked for a project: a double click, or the menu of recent files. */
  z.object({ type: z.literal('project.opened'), project: records.project }),
  /** Another process, such as `summands decompose --project`, wrote to the file. */
  z.object({ type: z.literal('project.changed'), project }),
  z.object({ type: z.literal('run.changed'), project, run: records.run }),
  /** A run that is going on has more to show; see `runs.interim`. */
  z.object({ type: z.literal('run.advanced'), project, run: records.id }),
  z.object({ type: z.literal('cell.changed'), project, run: records.id, cell: records.cell }),
  /** All jobs, a few times a second while there are any. */
  z.object({ type: z.literal('jobs'), jobs: z.array(records.job) }),
  /** Something failed outside any call, such as opening a file by double click. */
  z.object({ type: z.literal('problem'), message: z.string() }),
  /** The window is about to close. It saves its edits, and answers with `app.unsavedEdits`. */
  z.object({ type: z.literal('closing') }),
  /** Whether any call of the window is waiting for a file that another program holds. */
  z.object({ type: z.literal('lock'), waiting: z.boolean() }),
  /** The browser lost or regained the server. Events in between are lost. */
  z.object({ type: z.literal('connection'), connected: z.boolean() }),
]);

export type AppEvent = z.infer<typeof event>;
export type EventOf<Type extends AppEvent['type']> = Extract<AppEvent, { type: Type }>;
