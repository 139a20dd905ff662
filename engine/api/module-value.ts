import type { Embedding } from '../field/field.ts';
import { extendMatrix, extendModule } from '../module/change-of-rings/base-change.ts';
import type { Presentation } from '../module/presentation.ts';
import { isHomogeneousModule, presentationOf, type Subquotient } from '../module/subquotient.ts';
import type { Ring } from '../ring/ring.ts';
import { extendedConstruction, presentedConstruction, type Construction } from '../subject/construction.ts';
import type { Label } from '../subject/label.ts';
import { checkedPushforward } from '../subject/pushforward-plan.ts';
import { subjectOf } from '../subject/realise.ts';
import type { Subject } from '../subject/subject.ts';
import { Refusal } from '../support/errors.ts';
import type { Limits } from '../support/limits.ts';
import { once } from '../support/once.ts';

/** A module, or the sheaf of a module: what both the library and the interpreter hold of one. */
export interface ModuleValue extends Construction {
  readonly label: Label;
  /** The form for further constructions. */
  module(): Subquotient;
  /** If this is the cokernel of the user's matrix, the number of its columns. */
  readonly matrixColumns?: number;
  /** Set if it was made by a step that is right at the origin, and need not be elsewhere. */
  readonly atOrigin?: boolean;
}

export function moduleValue(
  kind: ModuleValue['kind'],
  given: Subquotient | Presentation,
  label: Label = { kind },
): ModuleValue {
  const module = 'ambient' in given ? given : { ambient: given };
  const isLocal = (): boolean => !isHomogeneousModule(module);
  if (kind === 'sheaf' && isLocal()) {
    throw new Refusal(
      'A sheaf needs a homogeneous module, and this one is not homogeneous. Check its entries and degrees.',
    );
  }
  const construction = presentedConstruction(kind, module.ambient.ring, () => presentationOf(module), isLocal);
  return { ...construction, label, module: () => module };
}

export function pushedForward(e: number, base: ModuleValue, limits: Limits): ModuleValue {
  const pushed = checkedPushforward(e, base, limits);
  if (e === 0) return base;
  const module = once(() => ({ ambient: pushed.presentation() }));
  return { ...pushed, label: { kind: 'pushforward', iterate: e, of: base.label }, module, atOrigin: base.atOrigin };
}

/** `ring` is the extension of the ring of the module, on the same monomials. */
export function withScalarsExtended(base: ModuleValue, extension: Embedding, ring: Ring): ModuleValue {
  const module = once(() => {
    const { ambient, generators } = base.module();
    return {
      ambient: extendModule(ambient, ring, extension),
      generators: generators && extendMatrix(generators, ring, extension),
    };
  });
  const { label, matrixColumns, atOrigin } = base;
  return { ...extendedConstruction(extension, base, ring), label, module, matrixColumns, atOrigin };
}

export function subjectData(value: ModuleValue, notes: readonly string[] = []): Subject {
  const { label, atOrigin, matrixColumns } = value;
  return subjectOf(value, {
    label,
    ...(atOrigin && { atOrigin }),
    ...(matrixColumns !== undefined && { matrixColumns }),
    notes,
  });
}
