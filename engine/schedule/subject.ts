import type { Decomposition } from '../decompose/decomposition.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { decomposeGraded, type SubjectSettings } from './graded.ts';
import { decomposeAtOrigin } from './local.ts';

/** The verified decomposition of a module or a sheaf, in its own setting. */
export function decomposeSubject(subject: ModuleSubject, settings: SubjectSettings = {}): Decomposition {
  return subject.setting === 'local' ? decomposeAtOrigin(subject, settings) : decomposeGraded(subject, settings);
}
