import type { Decomposition } from '../decompose/decomposition.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { certified } from './certify.ts';
import { decomposeGraded, type SubjectSettings } from './graded.ts';
import { decomposeAtOrigin } from './local.ts';

/** The verified decomposition of a module or a sheaf, in its own setting, with its certificates checked. */
export function decomposeSubject(subject: ModuleSubject, settings: SubjectSettings = {}): Decomposition {
  const decompose = subject.setting === 'local' ? decomposeAtOrigin : decomposeGraded;
  return certified(decompose(subject, settings), settings.monitor);
}
