import { fieldVerdict, type Piece } from '../../algebra/piece.ts';
import { shortened, withMinimalRelations } from '../../module/local/minimise.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import { termCount } from '../../ring/poly-product.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate, sumOf } from '../../support/lists.ts';
import { faultAtOrigin } from '../../verify/maps/local.ts';
import type { Category, Endomorphisms } from '../category.ts';
import type { Context } from '../context.ts';
import { krullSchmidt } from '../krull-schmidt.ts';
import { intoComponents, mapParts } from '../splitting.ts';
import { LocalCatalogue, type LocalClass } from './classify/catalogue.ts';
import { wholePlace } from './maps/corner.ts';
import { algebraOrBound, examine, SPLITS_FORMALLY, TOO_LARGE, withAlgebra, withPieces } from './maps/examine.ts';
import { handOn, LocalModule, type Legacy } from './module.ts';
import { splitsFormally, type LocalPart, type ModelledCompletion } from './part.ts';
import { cleaned } from './search/clean.ts';
import { concentrated, liftIdempotent } from './search/finite-length.ts';
import { splitByLowDegrees } from './search/fitting.ts';
import { HiddenGradings } from './search/hidden-grading.ts';
import { splitByConstants, splitByWeights } from './search/homogenising.ts';
import { splitOffCopies, splitOffShortCopies } from './search/known-summands.ts';
import {
  minimised,
  refineAtOrigin,
  unsplit,
  withoutDenominator,
  type LocalMaps,
  type LocalSplitting,
} from './splitting.ts';

type Progress = LocalSplitting<LocalModule | LocalPart>;

/** Splitting off a summand swells the relations of what is left. Past this, further searches are slow and seldom succeed. */
const MOST_TERMS_SEARCHED = 2500;
/** With fewer generators, E and all the searches take a second or two, and may split the module itself. */
const LEAST_MODELLED = 20;
/** The terms of the highest piece of a homogenised module that is decomposed within a second or so. */
const QUICK_PIECE = 400;

function isSwollen({ relations }: Presentation): boolean {
  return sumOf(relations.columns, termCount) > MOST_TERMS_SEARCHED;
}

/**
 * Modules over one ring, localised at the origin. Idempotents of E lift to the completion only, so step 4 is a search,
 * and step 2 has more ways than elsewhere to do without it.
 */
export class LocalCategory implements Category<LocalModule, LocalPart, LocalClass, LocalMaps> {
  readonly context: Context;
  readonly refine = refineAtOrigin;
  readonly catalogue = new LocalCatalogue();
  private readonly gradings: HiddenGradings;
  private readonly completion: () => ModelledCompletion | undefined;
  private readonly free: LocalPart;
  private readonly revisited = new Map<LocalClass, LocalSplitting<LocalClass>>();
  private readonly presentations = new Map<LocalClass, Presentation>();

  /** `completion` may know that of the subject less its free summands. */
  constructor(ring: Ring, context: Context, completion: () => ModelledCompletion | undefined = () => undefined) {
    this.context = context;
    this.completion = completion;
    this.gradings = new HiddenGradings(context);
    this.free = { module: freeModule(ring, [ring.zeroDegree]), verdict: fieldVerdict(1, 1) };
  }

  cutUp(given: LocalModule): LocalSplitting<LocalModule> {
    const parts = this.context.monitor.during('minimise', () =>
      refineAtOrigin(minimised(given.module), (part) => withoutDenominator(intoComponents(part))),
    );
    return handOn(parts, given);
  }

  /** A module that is graded under other weights goes to the graded category. Any other gets short relations. */
  shortcut(part: LocalModule, steps: (part: LocalModule) => LocalSplitting<LocalPart>): LocalSplitting<LocalPart> {
    const shorter = (): Presentation => this.context.monitor.during('minimise', () => cleaned(part.module));
    return this.splitGraded(part.module) ?? steps(new LocalModule(shorter(), part));
  }

  takeOffEvidentSummands(part: LocalModule): Progress | undefined {
    const { module } = part;
    if (module.degrees.length === 1) return this.finished({ module, verdict: fieldVerdict(1, 1) });
    const components = withoutDenominator(intoComponents(module));
    if (components.parts.length > 1) return handOn(components, part);
    const graded = this.splitGraded(module);
    if (graded || part.finiteLength) return graded;

    const { monitor } = this.context;
    const inherited = monitor.during('endomorphisms', () => part.inherited && withAlgebra(module, part.inherited));
    if (inherited && (isSwollen(module) || !splitsFormally(inherited))) return this.finished(inherited);
    const copies = this.takeOffKnownSummands(part);
    if (copies) return copies;
    const modelled = module.degrees.length < LEAST_MODELLED ? undefined : this.completion();
    if (modelled?.generators === module.degrees.length) return this.withoutAlgebra(part, modelled);
    const constant = monitor.during('split', () => splitByConstants(module, this.context));
    return constant && handOn(constant, part);
  }

  endomorphisms(part: LocalModule): Endomorphisms<LocalModule, LocalPart, LocalMaps> | Progress {
    const { finiteLength: space } = part;
    const module = space ? shortened(concentrated(part.module, space)) : part.module;
    const algebra =
      (!space && part.inherited) || this.context.monitor.during('endomorphisms', () => algebraOrBound(module));
    if ('verdict' in algebra) return this.finished(algebra);
    const cutAlong = (pieces: readonly Piece[]): Progress => {
      const formal = { algebra, pieces };
      if (space) return handOn(liftIdempotent(module, space, formal), { tried: [] });
      const splitting = splitByWeights(module, this.context) ?? splitByLowDegrees(module, formal);
      if (!splitting) return this.finished(withPieces(module, formal));
      const legacy = { tried: part.tried, place: () => wholePlace({ module, formal }) };
      return this.withoutSwelling(module, splitting, legacy) ?? handOn(splitting, legacy);
    };
    const whole = (piece: Piece): LocalSplitting<LocalPart> =>
      this.finished(withPieces(module, { algebra, pieces: [piece] }));
    return { basis: algebra.basis, whole, cutAlong };
  }

  classify(part: LocalPart): LocalSplitting<LocalClass> {
    return refineAtOrigin(this.catalogue.classify(part), (found) => this.revisit(found));
  }

  fault({ module }: LocalModule, { parts, to, from, denominator }: LocalSplitting<LocalClass>): string | undefined {
    const summands = parts.map((part) => this.presentationOf(part));
    return faultAtOrigin(module, summands, to, from, denominator);
  }

  identity(part: LocalPart): LocalSplitting<LocalPart> {
    return unsplit(part.module, part);
  }

  /** A class as it is verified and reported, with minimal relations. */
  presentationOf(part: LocalClass): Presentation {
    return getOrCreate(this.presentations, part, () =>
      this.context.monitor.during('minimise', () => withMinimalRelations(part.module)),
    );
  }

  /** Copies of R, or of a class that was met before. */
  private takeOffKnownSummands(part: LocalModule): Progress | undefined {
    const { module, tried } = part;
    for (const known of [this.free, ...this.catalogue.classes]) {
      if (tried.includes(known.module) || known.module.degrees.length > module.degrees.length) continue;
      tried.push(known.module);
      // The number of free summands is reported, so they are never merely searched for.
      const isFree = known === this.free;
      const splitting = this.context.monitor.during(isFree ? 'free summands' : 'split', () =>
        splitOffCopies(module, known, isFree ? 'proof' : 'search'),
      );
      if (splitting === 'too large' && isFree) return this.finished({ module, verdict: TOO_LARGE });
      if (typeof splitting !== 'string') return this.withCopies(handOn(splitting, part), known);
    }
    return undefined;
  }

  /** All of the subject that is not free. Its algebra E would cost far more than its model, so only quick searches are made. */
  private withoutAlgebra(part: LocalModule, modelled: ModelledCompletion): Progress {
    const { module } = part;
    const { context } = this;
    const search = (): LocalSplitting<Presentation> | undefined =>
      splitByConstants(module, context, QUICK_PIECE) ?? splitByWeights(module, context, QUICK_PIECE);
    const splitting = isSwollen(module) ? undefined : context.monitor.during('split', search);
    // A large part would have no model of its own.
    if (splitting?.parts.every(({ degrees }) => degrees.length < LEAST_MODELLED)) return handOn(splitting, part);
    return this.finished({ module, verdict: SPLITS_FORMALLY, modelled });
  }

  /** Where a summand has left a swollen rest, all its copies are taken from the module itself instead. */
  private withoutSwelling(
    module: Presentation,
    { parts }: LocalSplitting<Presentation>,
    legacy: Legacy,
  ): Progress | undefined {
    const smallest = parts.reduce((a, b) => (b.degrees.length < a.degrees.length ? b : a));
    if (module.ring.isSkew || !parts.some(isSwollen) || isSwollen(smallest)) return undefined;
    const known = examine(cleaned(smallest));
    const splitting = known.verdict.kind === 'undecided' ? undefined : splitOffShortCopies(module, known);
    return splitting && this.withCopies(handOn(splitting, legacy), known);
  }

  /** A class that split only formally may have a summand that was met after it. */
  private revisit(part: LocalClass): LocalSplitting<LocalClass> {
    return getOrCreate(this.revisited, part, () => {
      const { module } = part;
      if (!splitsFormally(part)) return unsplit(module, part);
      for (const known of this.catalogue.classes.slice(part.index + 1)) {
        if (known.module.degrees.length >= module.degrees.length) continue;
        const splitting = this.context.monitor.during('split', () => splitOffCopies(module, known, 'search'));
        if (typeof splitting === 'string') continue;
        const parts = handOn(splitting, { tried: [this.free.module], place: () => wholePlace(part) });
        return refineAtOrigin(krullSchmidt(this).finish(this.withCopies(parts, known)), (each) => this.classify(each));
      }
      return unsplit(module, part);
    });
  }

  private withCopies(splitting: LocalSplitting<LocalModule>, known: LocalPart): Progress {
    return mapParts(splitting, (part) => (part.module === known.module ? this.enter(known) : part));
  }

  private splitGraded(module: Presentation): LocalSplitting<LocalPart> | undefined {
    const splitting = this.gradings.split(module);
    return splitting && mapParts(splitting, (part) => this.enter(part));
  }

  private finished(part: LocalPart): LocalSplitting<LocalPart> {
    return this.identity(this.enter(part));
  }

  /** A summand enters the catalogue as soon as it is found, so that step 2 looks for copies of it in what is left. */
  private enter(part: LocalPart): LocalPart {
    this.context.monitor.during('classify', () => this.catalogue.classify(part));
    return part;
  }
}
