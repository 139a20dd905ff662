import { embeddingWith } from '../field/embedding.ts';
import type { Embedding } from '../field/field.ts';
import { Matrix } from '../linalg/matrix.ts';
import { assemble, singleBlock, type ModuleSubject } from '../module/blocks.ts';
import { extendBlocks, extendModule, extendRing } from '../module/change-of-rings/base-change.ts';
import { pushforwardInCoordinates } from '../module/frobenius/coordinates.ts';
import { pushforwardOnSupport } from '../module/frobenius/on-support.ts';
import { frobeniusPushforward } from '../module/frobenius/pushforward.ts';
import { isHomogeneous, type Presentation } from '../module/presentation.ts';
import { sheafPushforward, sheafSubject } from '../module/sheaf/subject.ts';
import type { Ring } from '../ring/ring.ts';
import { requireCommutative } from '../ring/skew.ts';
import { printSparse, readSparse, type SparseTextMatrix } from '../ring/text-matrix.ts';
import { Refusal } from '../support/errors.ts';
import { once } from '../support/once.ts';
import { throughModel } from './model.ts';
import {
  checkDegreeLengths,
  checkNames,
  fieldData,
  fieldFromData,
  ringData,
  ringFromData,
  scalarsFromText,
} from './rings.ts';
import type { PresentationRecipe, PushforwardRecipe, Recipe } from './subject.ts';

/** A recipe at work in one thread. Each of its forms is built only if it is asked for, and then once. */
export interface Construction {
  readonly kind: 'module' | 'sheaf';
  readonly ring: Ring;
  recipe(): Recipe;
  /** The form for decomposing. */
  subject(): ModuleSubject;
  /** The module as one presentation; for a sheaf, a module whose sheaf it is. */
  presentation(): Presentation;
  /** Set for F^e_* X, with X over the field of this ring. */
  readonly frobenius?: { readonly iterate: number; of(): Construction };
}

/** A module is split at the origin if it is not homogeneous, or if `isLocal` says so. */
export function presentedConstruction(
  kind: Construction['kind'],
  ring: Ring,
  presentation: () => Presentation,
  isLocal: () => boolean = () => false,
): Construction {
  if (kind === 'sheaf') requireCommutative(ring, 'A sheaf');
  const setting = once(() =>
    kind === 'sheaf' ? 'sheaf' : !isLocal() && isHomogeneous(presentation()) ? 'graded' : 'local',
  );
  const recipe = (): Recipe => {
    const { degrees, relations } = presentation();
    // Only a witness, the cache and other threads read the text, which takes a dense matrix as long as reading it did.
    const printed = once(() => printSparse(relations));
    return {
      kind: 'presentation',
      setting: setting(),
      ring: ringData(ring),
      degrees,
      get relations(): SparseTextMatrix {
        return printed();
      },
    };
  };
  const subject = (): ModuleSubject =>
    kind === 'sheaf'
      ? sheafSubject(presentation())
      : { setting: setting(), blocks: singleBlock(presentation()), notes: [] };
  return { kind, ring, presentation, recipe: once(recipe), subject: once(subject) };
}

/** Each way gives other blocks, with the same sum. */
export type WayOfPushing = Pick<PushforwardRecipe, 'onSupport' | 'coordinates'>;

function pushing(ring: Ring, { onSupport, coordinates }: WayOfPushing): typeof frobeniusPushforward {
  if (!coordinates) return onSupport ? pushforwardOnSupport : frobeniusPushforward;
  const rows = coordinates.map((row) => scalarsFromText(ring.field, row));
  const isRectangle = rows.every((row) => row.length === rows.length);
  return pushforwardInCoordinates(ring, Matrix.fromRows(ring.field, isRectangle ? rows : []));
}

/** F^e_*, for e at least 1. The blocks are put together only if a further construction needs them. */
export function pushforwardConstruction(e: number, base: Construction, way: WayOfPushing = {}): Construction {
  const { kind, ring } = base;
  requireCommutative(ring, 'The Frobenius map');
  const push = pushing(ring, way);
  const subject = once((): ModuleSubject => {
    if (kind === 'sheaf') return sheafPushforward(e, base.subject(), push);
    const module = base.presentation();
    const pushedFree =
      !ring.isGraded && module.relations.isZero() ? { iterate: e, rank: module.degrees.length } : undefined;
    return { setting: base.subject().setting, blocks: { ...push(module, e, 'all'), pushedFree }, notes: [] };
  });
  const earlier = base.frobenius ?? { iterate: 0, of: () => base };
  return {
    kind,
    ring,
    recipe: once(() => ({ kind: 'pushforward', iterate: e, ...way, of: base.recipe() })),
    subject,
    presentation: once(() => assemble(subject().blocks)),
    frobenius: { ...earlier, iterate: earlier.iterate + e },
  };
}

/** The extension of scalars. `ring` is the extension of the ring, on the same monomials. */
export function extendedConstruction(
  extension: Embedding,
  base: Construction,
  ring = extendRing(base.ring, extension),
): Construction {
  const { source, target } = extension;
  const { frobenius } = base;
  const images = source.generators.map(({ value }) => target.format(extension.apply(value)));
  return {
    kind: base.kind,
    ring,
    recipe: once(() => ({ kind: 'extension', field: fieldData(ring.field), images, of: base.recipe() })),
    subject: once(() => {
      const below = base.subject();
      return { ...below, blocks: extendBlocks(below.blocks, extension, ring), extendedFrom: extension };
    }),
    presentation: once(() => extendModule(base.presentation(), ring, extension)),
    frobenius: frobenius && { ...frobenius, of: once(() => extendedConstruction(extension, frobenius.of(), ring)) },
  };
}

/** Follows a recipe, which may come from a file: what does not describe a module is refused. */
export function construct(recipe: Recipe): Construction {
  if (recipe.kind === 'presentation') return fromPresentation(recipe);
  const base = construct(recipe.of);
  if (recipe.kind === 'pushforward') {
    const { iterate, onSupport, coordinates } = recipe;
    if (!Number.isInteger(iterate) || iterate < 1)
      throw new Refusal(`Expected an iterate of at least 1, got ${iterate}.`);
    if (recipe.model) return throughModel(pushforwardConstruction(iterate, base), iterate, base, recipe.model);
    return pushforwardConstruction(iterate, base, {
      ...(onSupport && { onSupport }),
      ...(coordinates && { coordinates }),
    });
  }
  const field = fieldFromData(recipe.field);
  checkNames([...field.generators.map(({ name }) => name), ...base.ring.names]);
  return extendedConstruction(embeddingWith(base.ring.field, field, scalarsFromText(field, recipe.images)), base);
}

function fromPresentation({ setting, ring: data, degrees, relations }: PresentationRecipe): Construction {
  const ring = ringFromData(data);
  if (degrees.length !== relations.rows) {
    throw new Refusal(`Expected a degree for each of the ${relations.rows} generators, got ${degrees.length}.`);
  }
  checkDegreeLengths(degrees, ring.heft.length);
  const module = { ring, degrees, relations: readSparse(ring, relations) };
  const kind = setting === 'sheaf' ? 'sheaf' : 'module';
  return presentedConstruction(
    kind,
    ring,
    () => module,
    () => setting === 'local',
  );
}
