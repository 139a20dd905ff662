import type { ModuleSubject } from '../module/subject.ts';
import type { Decomposition } from './decomposition.ts';
import { decomposeGraded, type SubjectSettings } from './graded/subject.ts';
import { decomposeAtOrigin } from './local/subject.ts';

/** The verified decomposition of a module or a sheaf, in its own setting. */
export function decomposeSubject(subject: ModuleSubject, settings: SubjectSettings = {}): Decomposition {
  return subject.setting === 'local' ? decomposeAtOrigin(subject, settings) : decomposeGraded(subject, settings);
}
