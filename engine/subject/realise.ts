import { rank } from '../linalg/echelon.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { isHomogeneous, type Presentation } from '../module/presentation.ts';
import { constantPart } from '../ring/coefficients.ts';
import { constantTerm } from '../ring/polynomial.ts';
import { requireLocalIfSkew } from '../ring/skew.ts';
import type { Ring } from '../ring/ring.ts';
import { readSparse } from '../ring/text-matrix.ts';
import { Refusal } from '../support/errors.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { construct, type Construction } from './construction.ts';
import type { Label } from './label.ts';
import type { NamedModule, Recipe, Subject } from './subject.ts';

/** A subject with its ring and its blocks in memory, not yet decomposed. */
export interface Evaluation {
  /** The same as plain data. */
  readonly data: Subject;
  readonly subject: ModuleSubject;
  readonly label: Label;
  /** The user's matrix as `relations`, with the degrees of its rows, if the subject is that matrix or its cokernel. */
  readonly matrix?: Presentation;
  /** Those of `data`, each read when it is asked for. */
  readonly named: ReadonlyMap<string, () => Presentation>;
  /** Set if the subject is a Frobenius pushforward F^e_* X. */
  readonly frobenius?: {
    readonly iterate: number;
    /** Whether X is the ring, as a module. */
    readonly ofRing: boolean;
    /** X, over the field of the subject. */
    of(): ModuleSubject;
  };
}

/** So the thread that made a recipe does not read it again. */
const constructions = new WeakMap<Recipe, Construction>();

/** The construction as plain data. */
export function subjectOf(construction: Construction, details: Omit<Subject, 'recipe'>): Subject {
  const recipe = construction.recipe();
  constructions.set(recipe, construction);
  return { recipe, ...details };
}

/** The ring and the blocks of a subject. The same subject gives the same blocks in every thread and on every day. */
export function realise(data: Subject): Evaluation {
  const { recipe, label, atOrigin, matrixColumns } = data;
  const construction = getOrCreate(constructions, recipe, () => construct(recipe));
  const { frobenius } = construction;
  const settle = (subject: ModuleSubject): ModuleSubject =>
    atOrigin && construction.kind === 'module' ? { ...subject, setting: 'local' } : subject;
  const subject = settle(construction.subject());
  const notes = [...data.notes, ...subject.notes, ...(subject.setting === 'local' ? localNotes(construction) : [])];
  return {
    data,
    subject: { ...subject, notes },
    label,
    named: new Map(
      data.named?.map((each) => [each.name, () => namedModule(construction.ring, each, subject.setting === 'local')]),
    ),
    ...(matrixColumns !== undefined && { matrix: lastRelations(construction.presentation(), matrixColumns) }),
    ...(frobenius && {
      frobenius: { iterate: frobenius.iterate, ofRing: isOfRing(label), of: () => settle(frobenius.of().subject()) },
    }),
  };
}

function namedModule(ring: Ring, { name, degrees, relations }: NamedModule, atOrigin: boolean): Presentation {
  const module = { ring, degrees, relations: readSparse(ring, relations) };
  const fits = degrees.length === relations.rows && degrees.every(({ length }) => length === ring.heft.length);
  if (!fits || !(atOrigin || isHomogeneous(module)))
    throw new Refusal(`The degrees of ${name} do not fit its relations.`);
  return module;
}

function isOfRing(label: Label): boolean {
  return label.kind === 'pushforward' ? isOfRing(label.of) : label.kind === 'ring';
}

function lastRelations(module: Presentation, count: number): Presentation {
  const { columnCount } = module.relations;
  return { ...module, relations: module.relations.selectColumns(range(Math.max(0, columnCount - count), columnCount)) };
}

/** Larger blocks are not tested for vanishing. */
const MOST_GENERATORS_TESTED = 2000;

function localNotes(construction: Construction): string[] {
  const { ring, frobenius } = construction;
  requireLocalIfSkew(ring);
  if (ring.isSkew)
    return ['The input is not homogeneous, so it is split as a module with no grading. The ring is local already.'];
  const [x] = ring.names;
  const shift = `To look at another point, move it to the origin: for a point with ${x} = 1, write ${x}+1 for ${x} throughout.`;
  if (ring.ideal.some((f) => constantTerm(f) !== undefined)) {
    throw new Refusal(
      `Input that is not homogeneous is taken at the origin, but the origin is not on this variety. ${shift}`,
    );
  }
  const note =
    'The input is not homogeneous, so it is taken at the origin: the summands are those over the local ring there.';
  // A Frobenius pushforward has the support of its argument.
  const { blocks } = (frobenius?.of() ?? construction).subject();
  const vanishes = range(0, blocks.count).every((index) => {
    const { degrees, relations } = blocks.block(index);
    return degrees.length <= MOST_GENERATORS_TESTED && rank(constantPart(relations)) === degrees.length;
  });
  return vanishes ? [note, `The module is zero at the origin, whatever it is at other points. ${shift}`] : [note];
}
