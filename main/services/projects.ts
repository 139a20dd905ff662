import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Refusal } from '../../engine/entries/basics.ts';
import type { Project, ProjectEntry } from '../api/records.ts';
import { isTaken, refuseToReplace } from '../store/connection.ts';
import { patiently } from '../store/locks.ts';
import { explaining, projectRefusal } from '../store/project-errors.ts';
import { writeWhole } from '../store/project-file.ts';
import { projectExtension, projectName, ProjectStore } from '../store/project.ts';
import type { Host } from './host.ts';
import type { Preferences } from './preferences.ts';
import { projectPath, withExtension } from './project-names.ts';
import { Runner, type RunnerContext } from './runner.ts';

export interface OpenProject {
  id: string;
  store: ProjectStore;
  runner: Runner;
  dataVersion: unknown;
}

const firstProject = 'My experiments';

/**
 * The open projects. One stays open when the window turns to another, so that its jobs go on.
 *
 * Their files never wait for a lock: a method throws `Locked`, having changed nothing, and may be called again. What
 * follows a dialog waits by itself, so that the dialog is not shown twice.
 */
export class Projects {
  private readonly host: Host;
  private readonly preferences: Preferences;
  private readonly context: RunnerContext;
  private readonly opened: OpenProject[] = [];

  constructor(host: Host, preferences: Preferences, context: RunnerContext) {
    this.host = host;
    this.preferences = preferences;
    this.context = context;
  }

  get(id: string): OpenProject {
    const project = this.opened.find((open) => open.id === id);
    if (!project) throw new Refusal('This project is no longer open. Open it again.');
    return project;
  }

  /** These are the only files that the window may name. */
  list(): ProjectEntry[] {
    const inFolder = this.filesInFolder();
    const recent = this.preferences.recent.filter((path) =>
      this.host.dialogs ? existsSync(path) : inFolder.includes(path),
    );
    return [...new Set([...recent, ...inFolder])].map((path) => ({
      name: projectName(path),
      path,
      modifiedAt: statSync(path).mtime.toISOString(),
      recent: recent.includes(path),
    }));
  }

  /** The project that was used last, or else the one that a new user starts with. */
  openLatest(): Project {
    const entries = this.list();
    const changedLast = entries.toSorted((a, b) => b.modifiedAt.localeCompare(a.modifiedAt))[0];
    const latest = entries.find((entry) => entry.recent) ?? changedLast;
    return latest ? this.open(latest.path) : this.createAt(unused(projectPath(this.folder(), firstProject)));
  }

  async choose(path: string | undefined): Promise<Project | null> {
    if (path === undefined) {
      const chosen = await this.host.dialogs?.chooseProject(this.host.projectsFolder);
      return chosen ? patiently(() => this.open(chosen)) : null;
    }
    if (this.list().some((entry) => entry.path === path)) return this.open(path);
    throw new Refusal(`"${path}" is not among the projects. It may have been moved or deleted.`);
  }

  /** The path must come from the user or the system, not from the window. */
  open(path: string): Project {
    const known = this.opened.find(({ store }) => store.file.path === resolve(path));
    known?.store.file.reopen();
    return this.use(known ?? this.load(path));
  }

  async create(name: string): Promise<Project | null> {
    const path = await this.newPath(this.folder(), name);
    return path === null ? null : this.createAt(path);
  }

  rename(id: string, name: string): Project {
    const project = this.get(id);
    const former = project.store.file.path;
    const path = projectPath(dirname(former), name);
    if (path !== former) {
      refuseToReplace(path);
      project.store.file.moveTo(path);
    }
    return this.use(project, former);
  }

  async saveCopy(id: string, name: string): Promise<string | null> {
    const { file } = this.get(id).store;
    const path = await this.newPath(dirname(file.path), name);
    // The project itself is the one copy that is always up to date.
    if (path === null || path === file.path) return path;
    await patiently(() => this.replacing(path, () => file.copyTo(path)));
    return path;
  }

  /** Tells the window of each project that another process has written to. */
  noticeChanges(): void {
    for (const project of this.opened) {
      const version = project.store.file.dataVersion() ?? project.dataVersion;
      if (version !== project.dataVersion) this.host.emit({ type: 'project.changed', project: project.id });
      project.dataVersion = version;
    }
  }

  /** Stores the endings that a lock kept out. */
  catchUp(): void {
    for (const { runner } of this.opened) runner.catchUp();
  }

  /** Returns how many finished runs still cannot be stored. */
  saveAll(): number {
    return this.opened.reduce((unsaved, { runner }) => unsaved + runner.saveAll(), 0);
  }

  /** The same, after waiting for locks. */
  async saveAllPatiently(): Promise<number> {
    const busy = this.opened.filter(({ runner }) => runner.saveAll() > 0);
    await Promise.allSettled(busy.map(({ store }) => patiently(() => store.file.write(() => undefined))));
    return this.saveAll();
  }

  close(): void {
    for (const { store } of this.opened.splice(0)) store.file.close();
  }

  /** In place of another file the project is made under a second name first, so that a failure loses nothing. */
  private createAt(path: string): Project {
    const create = (file: string): void => new ProjectStore(file, 'create').file.close();
    this.replacing(path, () => (isTaken(path) ? explaining(path, () => writeWhole(path, create)) : create(path)));
    return this.open(path);
  }

  /** A project that was open under the name must not lend its runs and its id to the new file. */
  private replacing(path: string, write: () => void): void {
    const former = this.opened.find(({ store }) => store.file.path === path);
    if (former?.runner.isBusy() && isTaken(path)) {
      throw projectRefusal(path, 'has runs that are going on or not yet saved. Cancel them before you replace it');
    }
    // Windows replaces no file that is open.
    former?.store.file.release();
    write();
    if (former) this.opened.splice(this.opened.indexOf(former), 1)[0].store.file.close();
  }

  private load(path: string): OpenProject {
    const id = randomUUID();
    const store = new ProjectStore(path, 'write', 0);
    const project = { id, store, runner: new Runner(id, store, this.context), dataVersion: store.file.dataVersion() };
    this.opened.push(project);
    return project;
  }

  private use(project: OpenProject, formerPath?: string): Project {
    const { file } = project.store;
    project.dataVersion = file.dataVersion();
    this.preferences.remember(file.path, formerPath);
    this.host.projectUsed?.(file.path);
    return { id: project.id, name: projectName(file.path), path: file.path };
  }

  /** A path that is free, or whose file the user has agreed to replace. */
  private async newPath(folder: string, name: string): Promise<string | null> {
    const suggestion = projectPath(folder, name);
    const { dialogs } = this.host;
    if (!dialogs) return unused(suggestion);
    const chosen = await dialogs.chooseNewProject(suggestion);
    if (chosen === null) return null;
    const path = withExtension(chosen);
    // The dialog has asked only about the name as it was typed.
    return path === chosen || !isTaken(path) || (await dialogs.confirmReplacing(path)) ? resolve(path) : null;
  }

  private folder(): string {
    const folder = this.host.projectsFolder;
    explaining(folder, () => mkdirSync(folder, { recursive: true }));
    return folder;
  }

  /** Links are left out, because they may lead out of the folder. */
  private filesInFolder(): string[] {
    const folder = this.host.projectsFolder;
    if (!existsSync(folder)) return [];
    const entries = explaining(folder, () => readdirSync(folder, { withFileTypes: true }));
    const files = entries.filter((entry) => entry.isFile() && entry.name.endsWith(projectExtension));
    return files.map((file) => join(folder, file.name)).sort();
  }
}

function unused(path: string): string {
  refuseToReplace(path);
  return path;
}
