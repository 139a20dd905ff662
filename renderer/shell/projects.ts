import { counted } from '../../engine/entries/basics.ts';
import type { ExperimentEntry, Project } from '../../main/api/index.ts';
import { messageOf } from '../../main/api/message.ts';
import { api } from '../stores/api.ts';
import { useAutosave } from '../stores/autosave.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useJobs } from '../stores/jobs.ts';
import { useMessages } from '../stores/messages.ts';
import { useProject } from '../stores/project.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';

function lastUsed(entry: ExperimentEntry): number {
  return Math.max(Date.parse(entry.modifiedAt), entry.lastRun ? Date.parse(entry.lastRun.date) : 0);
}

/** Shows the project at the experiment that was used last. `null` is a dialog that was dismissed. */
async function enterProject(opened: Project | null): Promise<void> {
  if (!opened) return;
  const [project, experiment] = [useProject(), useExperiment()];
  await useAutosave().flushBriefly();
  experiment.current = undefined;
  await project.enter(opened);
  await experiment.selectOrGallery(project.entries.toSorted((a, b) => lastUsed(b) - lastUsed(a))[0]);
}

export async function openProject(path?: string): Promise<void> {
  await enterProject(await api.call('projects.open', { path }));
}

export async function createProject(name: string): Promise<void> {
  await useAutosave().flushBriefly();
  await enterProject(await api.call('projects.create', { name }));
}

export async function renameProject(name: string): Promise<void> {
  const project = useProject();
  project.current = await api.call('projects.rename', { ...project.scope, name });
}

export async function copyProject(name: string): Promise<void> {
  const { scope } = useProject();
  const autosave = useAutosave();
  await autosave.flush();
  const path = await api.call('projects.saveCopy', { ...scope, name });
  if (!path) return;
  const deleted = (await api.call('experiments.deleted', scope)).experiments.length;
  const review = { label: 'Review…', run: () => (useWorkbench().dialog = 'deleted') };
  const text = `Saved a copy as ${path}`;
  if (autosave.problem) useMessages().fail(`${text}, but without your latest edits, which are not saved.`);
  else if (deleted === 0) useMessages().show({ text });
  else useMessages().show({ text: `${text}. It holds ${counted(deleted, 'deleted experiment')}.`, actions: [review] });
}

/** Catches up with the events that were lost while the server was out of reach. */
async function reconnect(): Promise<void> {
  await useAutosave().flush();
  await Promise.all([useProject().refresh(), useRuns().load(), useJobs().load()]);
}

export async function startWorkbench(): Promise<void> {
  const [workbench, project] = [useWorkbench(), useProject()];
  api.on('project.opened', (event) => void enterProject(event.project));
  api.on('problem', (event) => useMessages().fail(event.message));
  api.on('connection', (event) => event.connected && void reconnect());
  try {
    const start = await api.call('app.start', {});
    workbench.settings = start.settings;
    workbench.version = start.version;
    await Promise.all([enterProject(start.project), useJobs().load()]);
    if (start.problem && start.project) useMessages().fail(start.problem);
    else project.problem = start.problem ?? undefined;
  } catch (error) {
    project.problem = messageOf(error);
  }
  workbench.view ??= 'gallery';
}
