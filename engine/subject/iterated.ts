import type { BlockSum, ModuleSubject } from '../module/blocks.ts';
import { frobeniusPushforward } from '../module/frobenius/pushforward.ts';
import type { Presentation } from '../module/presentation.ts';
import { requireCommutative } from '../ring/skew.ts';
import { Refusal } from '../support/errors.ts';
import type { Label } from './label.ts';
import { realise } from './realise.ts';
import type { Subject } from './subject.ts';

function namesSheaf(label: Label): boolean {
  return 'of' in label
    ? namesSheaf(label.of)
    : ['sheaf', 'structure-sheaf', 'tangent', 'cotangent'].includes(label.kind);
}

function beforePushforwards(label: Label): Label {
  return label.kind === 'pushforward' ? beforePushforwards(label.of) : label;
}

/** What is pushed forward: the subject, or X if that subject is F^e_* X. */
export function iteratedSubject(data: Subject): { subject: ModuleSubject; label: Label } {
  const evaluation = realise(data);
  const { frobenius, label } = evaluation;
  const start = frobenius ? { subject: frobenius.of(), label: beforePushforwards(label) } : evaluation;
  const { setting, blocks, truncatedAt, lacksSections } = start.subject;
  requireCommutative(blocks.ring, 'The Frobenius map');
  if (blocks.ring.field.characteristic === 0) {
    throw new Refusal('Frobenius iterates need a positive characteristic. Use a finite field such as ZZ/7.');
  }
  if (truncatedAt !== undefined || lacksSections || (setting !== 'sheaf' && namesSheaf(start.label))) {
    throw new Refusal(
      'The classes of this sheaf cannot be followed, because no module of all its twisted global sections is at hand. ' +
        'Sweep over e in frobeniusPushforward(e, F) instead.',
    );
  }
  return start;
}

/** The pushforward of a class. That of a sheaf keeps only the degrees that p divides. */
export function nextIterate(module: Presentation, setting: ModuleSubject['setting']): BlockSum {
  return frobeniusPushforward(module, 1, setting === 'sheaf' ? 'zero' : 'all');
}
