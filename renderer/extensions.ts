import type { Component } from 'vue';
import { isPersistenceFile, type Setting } from '../engine/entries/basics.ts';
import type { RunKind } from '../main/api/index.ts';
import FileOptions from './persistence/FileOptions.vue';
import PersistenceView from './persistence/PersistenceView.vue';
import ModuleResultView from './result/ModuleResultView.vue';
import FieldsTab from './studies/FieldsTab.vue';
import IteratesTab from './studies/IteratesTab.vue';
import SweepTab from './studies/SweepTab.vue';

export interface StudyTab {
  /** The kind of run that the tab starts and shows. */
  id: Exclude<RunKind, 'decomposition'>;
  label: string;
  /** Its prop `run` is the run of that kind that was opened from the history, else the latest, if there is one. */
  component: Component;
}

/** A kind of input that is data and not a script. The editor neither highlights nor checks it. */
export interface DataFormat {
  extensions: string[];
  matches: (text: string) => boolean;
  /** Controls for the experiment's `options`, shown under the editor. */
  options?: Component;
  /** The studies that apply to it. */
  studies: StudyTab['id'][];
}

export const studyTabs: StudyTab[] = [
  { id: 'fields', label: 'Fields', component: FieldsTab },
  { id: 'iterates', label: 'Iterates', component: IteratesTab },
  { id: 'sweep', label: 'Sweep', component: SweepTab },
];

export const dataFormats: DataFormat[] = [
  { extensions: ['scc', 'firep', 'scc2020'], matches: isPersistenceFile, options: FileOptions, studies: ['fields'] },
];

/** Each takes the props `result` and `run`. */
export const resultViews: Partial<Record<Setting, Component>> = {
  graded: ModuleResultView,
  sheaf: ModuleResultView,
  local: ModuleResultView,
  persistence: PersistenceView,
};
