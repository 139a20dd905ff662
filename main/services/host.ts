import type { AppEvent } from '../api/events.ts';
import type { StartWorker } from '../jobs/worker-process.ts';

/** The system's file dialogs. Each gives `null` when it is dismissed. */
export interface Dialogs {
  chooseProject(folder: string): Promise<string | null>;
  /** If the file exists, the user has agreed to replace it. */
  chooseNewProject(suggestion: string): Promise<string | null>;
  confirmReplacing(path: string): Promise<boolean>;
}

/** All that differs between the desktop application and `summands serve`. */
export interface Host {
  /** Where new projects go. */
  projectsFolder: string;
  /** Where the settings and the cache are. */
  dataFolder: string;
  startWorker: StartWorker;
  emit(event: AppEvent): void;
  /** A host without dialogs reaches nothing outside the folder of projects. */
  dialogs?: Dialogs;
  /** Told whenever a project has been opened or renamed. */
  projectUsed?(path: string): void;
}
