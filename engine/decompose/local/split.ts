import { shortened } from '../../module/local/minimise.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import { multiply, termCount } from '../../ring/poly-product.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate, range, sumOf } from '../../support/lists.ts';
import { fieldVerdict } from '../../algebra/piece.ts';
import type { Context } from '../context.ts';
import { intoComponents } from '../splitting.ts';
import { LocalCatalogue, type LocalClass } from './classify/catalogue.ts';
import { cleaned } from './search/clean.ts';
import { cornerAlgebra, wholePlace, type Place } from './maps/corner.ts';
import { examine, TOO_LARGE, withAlgebra } from './maps/examine.ts';
import { asFiniteLength, concentrated, liftIdempotent } from './search/finite-length.ts';
import { splitByEndomorphisms } from './search/fitting.ts';
import { HiddenGradings } from './search/hidden-grading.ts';
import { splitByConstants, splitByWeights } from './search/homogenising.ts';
import { splitOffCopies } from './search/known-summands.ts';
import { MapSearch } from './maps/map-search.ts';
import { splitsFormally, type FormalSplitting, type LocalPart } from './part.ts';
import { minimised, refineAtOrigin, unsplit, withoutDenominator, type LocalSplitting } from './splitting.ts';
import { TopSpace } from './maps/tops.ts';

/** What a summand knows from the module that it came from. */
interface Legacy {
  /** Modules that have been looked for among its summands. */
  readonly tried: readonly Presentation[];
  /** Its place in a module whose algebra E is known. */
  readonly place?: () => Place;
}

/** Splitting off a summand swells the relations of what is left. Past this, further searches are slow and seldom succeed. */
const MOST_TERMS_SEARCHED = 2500;

type Outcome = LocalSplitting<LocalClass>;

/** Splits modules over one local ring as far as it can, and sorts the parts into classes. */
export class LocalSplitter {
  readonly catalogue = new LocalCatalogue();
  private readonly context: Context;
  private readonly gradings: HiddenGradings;
  private readonly free: LocalPart;
  private readonly revisited = new Map<LocalClass, Outcome>();

  constructor(ring: Ring, context: Context) {
    this.context = context;
    this.gradings = new HiddenGradings(context);
    this.free = { module: freeModule(ring, [ring.zeroDegree]), verdict: fieldVerdict(1, 1) };
  }

  split(module: Presentation, legacy: Legacy = { tried: [] }): Outcome {
    const { monitor } = this.context;
    const parts = monitor.during('minimise', () =>
      refineAtOrigin(minimised(module), (part) => withoutDenominator(intoComponents(part))),
    );
    return descend(
      parts,
      legacy,
      (part, own) =>
        this.splitGraded(part) ??
        this.splitShortened(
          monitor.during('minimise', () => cleaned(part)),
          own,
        ),
    );
  }

  /** A class that split only formally may have a summand that was met after it. */
  revisit(part: LocalClass): Outcome {
    return getOrCreate(this.revisited, part, () => {
      const { module } = part;
      if (!splitsFormally(part)) return unsplit(module, part);
      for (const known of this.catalogue.classes.slice(part.index + 1)) {
        if (known.module.degrees.length >= module.degrees.length) continue;
        const splitting = this.context.monitor.during('split', () => splitOffCopies(module, known, 'search'));
        if (typeof splitting === 'string') continue;
        const finer = this.afterCopies(splitting, known, { tried: [this.free.module], place: () => wholePlace(part) });
        return refineAtOrigin(finer, (each) => this.revisit(each));
      }
      return unsplit(module, part);
    });
  }

  private afterCopies(splitting: LocalSplitting<Presentation>, known: LocalPart, legacy: Legacy): Outcome {
    return descend(splitting, legacy, (part, own) =>
      part === known.module ? this.classify(known) : this.split(part, own),
    );
  }

  private splitShortened(module: Presentation, legacy: Legacy): Outcome {
    if (module.degrees.length === 1) return this.classify({ module, verdict: fieldVerdict(1, 1) });
    const parts = withoutDenominator(intoComponents(module));
    if (parts.parts.length > 1) return descend(parts, legacy, (part, own) => this.split(part, own));
    return this.splitGraded(module) ?? this.splitFiniteLength(module) ?? this.splitGeneral(module, legacy);
  }

  private splitGraded(module: Presentation): Outcome | undefined {
    const splitting = this.gradings.split(module);
    return splitting && refineAtOrigin(splitting, (part) => this.classify(part));
  }

  private splitFiniteLength(given: Presentation): Outcome | undefined {
    const space = asFiniteLength(given);
    if (!space) return undefined;
    const module = shortened(concentrated(given, space));
    const part = this.examine(module);
    if (!splitsFormally(part)) return this.classify(part);
    const halves = this.context.monitor.during('split', () => liftIdempotent(module, space, part.formal));
    return refineAtOrigin(halves, (half) => this.split(half));
  }

  private splitGeneral(module: Presentation, { tried: before, place }: Legacy): Outcome {
    const { monitor } = this.context;
    const inherited = place && monitor.during('endomorphisms', () => withAlgebra(module, cornerAlgebra(place())));
    const isSwollen = sumOf(module.relations.columns, termCount) > MOST_TERMS_SEARCHED;
    if (inherited && (isSwollen || !splitsFormally(inherited))) return this.classify(inherited);

    const tried = [...before];
    for (const known of [this.free, ...this.catalogue.classes]) {
      if (tried.includes(known.module) || known.module.degrees.length > module.degrees.length) continue;
      tried.push(known.module);
      // The number of free summands is reported, so they are never merely searched for.
      const isFree = known === this.free;
      const splitting = monitor.during(isFree ? 'free summands' : 'split', () =>
        splitOffCopies(module, known, isFree ? 'proof' : 'search'),
      );
      if (splitting === 'too large' && isFree) return this.classify({ module, verdict: TOO_LARGE });
      if (typeof splitting === 'string') continue;
      return this.afterCopies(splitting, known, { tried, place });
    }

    // This way is cheaper than the algebra E, and so comes before it.
    const constant = monitor.during('split', () => splitByConstants(module, this.context));
    if (constant) return descend(constant, { tried, place }, (each, own) => this.split(each, own));

    const part = inherited ?? this.examine(module);
    if (!splitsFormally(part)) return this.classify(part);
    const splitting = monitor.during(
      'split',
      () => splitByWeights(module, this.context) ?? splitByLowDegrees(module, part.formal),
    );
    if (!splitting) return this.classify(part);
    return descend(splitting, { tried, place: () => wholePlace(part) }, (each, own) => this.split(each, own));
  }

  private examine(module: Presentation): LocalPart {
    return this.context.monitor.during('endomorphisms', () => examine(module));
  }

  private classify(part: LocalPart): Outcome {
    return this.context.monitor.during('classify', () => this.catalogue.classify(part));
  }
}

/** An inherited algebra has no endomorphisms of low degree, so they are solved for. */
function splitByLowDegrees(
  module: Presentation,
  { algebra, pieces }: FormalSplitting,
): LocalSplitting<Presentation> | undefined {
  if (algebra instanceof TopSpace) return splitByEndomorphisms(module, algebra.given, pieces);
  const search = new MapSearch(module, module, 'search', algebra.basis);
  search.settle();
  return splitByEndomorphisms(module, search.lower.given, pieces);
}

/** Splits each part further, and hands the legacy on. */
function descend(
  splitting: LocalSplitting<Presentation>,
  { tried, place }: Legacy,
  split: (part: Presentation, legacy: Legacy) => Outcome,
): Outcome {
  const { to, from } = splitting;
  let end = 0;
  return refineAtOrigin(splitting, (part) => {
    const generators = range(end, (end += part.degrees.length));
    const within = ({ algebra, projection, inclusion }: Place): Place => ({
      algebra,
      projection: multiply(to.selectRows(generators), projection),
      inclusion: multiply(inclusion, from.selectColumns(generators)),
    });
    return split(part, { tried, place: place && (() => within(place())) });
  });
}
