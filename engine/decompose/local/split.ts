import { components } from '../../module/components.ts';
import { shortened } from '../../module/local/minimise.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import type { Ring } from '../../ring/ring.ts';
import { Random } from '../../support/random.ts';
import { fieldVerdict, type Verdict } from '../algebra/piece.ts';
import { splitAlgebra } from '../algebra/split.ts';
import type { Context } from '../context.ts';
import { reordered } from '../splitting.ts';
import { LocalCatalogue, type LocalClass } from './catalogue.ts';
import { asFiniteLength, concentrated, liftIdempotent } from './finite-length.ts';
import { summandFromEndomorphisms } from './fitting.ts';
import { Gradings } from './gradings.ts';
import { splitOffCopies } from './known-summands.ts';
import { MapSearch } from './map-search.ts';
import type { FormalSplitting, LocalPart } from './part.ts';
import { minimised, refineAtOrigin, splitOff, unsplit, withoutDenominator, type LocalSplitting } from './splitting.ts';

const TOO_LARGE: Verdict = { kind: 'undecided', reason: 'Its endomorphisms at the origin are too large to compute.' };
const SPLITS_FORMALLY: Verdict = {
  kind: 'undecided',
  reason: 'It splits after completion, and no splitting over the local ring was found.',
};

/** Splits modules over one local ring as far as it can, and sorts the parts into classes. */
export class LocalSplitter {
  readonly catalogue = new LocalCatalogue();
  private readonly context: Context;
  private readonly gradings: Gradings;
  private readonly free: LocalPart;

  constructor(ring: Ring, context: Context) {
    this.context = context;
    this.gradings = new Gradings(ring, context);
    this.free = { module: freeModule(ring, [ring.zeroDegree]), verdict: fieldVerdict(1, 1) };
  }

  /** `excluded` lists the modules that are known not to be summands, so that they need not be looked for again. */
  split(module: Presentation, excluded: readonly Presentation[] = []): LocalSplitting<LocalClass> {
    const parts = this.context.monitor.during('minimise', () => refineAtOrigin(minimised(module), intoComponents));
    return refineAtOrigin(parts, (part) => this.splitGraded(part) ?? this.splitShortened(shortened(part), excluded));
  }

  private splitGraded(module: Presentation): LocalSplitting<LocalClass> | undefined {
    const splitting = this.gradings.splitIfGraded(module);
    return splitting && refineAtOrigin(splitting, (part) => this.classify(part));
  }

  private splitShortened(module: Presentation, excluded: readonly Presentation[]): LocalSplitting<LocalClass> {
    if (module.degrees.length === 1) return this.classify({ module, verdict: fieldVerdict(1, 1) });
    const parts = intoComponents(module);
    if (parts.parts.length > 1) return refineAtOrigin(parts, (part) => this.split(part, excluded));
    return this.splitGraded(module) ?? this.splitFiniteLength(module) ?? this.splitKnown(module, excluded);
  }

  private splitFiniteLength(given: Presentation): LocalSplitting<LocalClass> | undefined {
    const space = asFiniteLength(given);
    if (!space) return undefined;
    const module = shortened(concentrated(given, space));
    const part = this.examine(module);
    if (!part.formal || part.formal.pieces.length === 1) return this.classify(part);
    const { formal } = part;
    return refineAtOrigin(
      this.context.monitor.during('split', () => liftIdempotent(module, space, formal)),
      (half) => this.split(half),
    );
  }

  private splitKnown(module: Presentation, excluded: readonly Presentation[]): LocalSplitting<LocalClass> {
    const tried = [...excluded];
    for (const known of [this.free, ...this.catalogue.classes]) {
      if (tried.includes(known.module) || known.module.degrees.length > module.degrees.length) continue;
      tried.push(known.module);
      const splitting = this.context.monitor.during(known === this.free ? 'free summands' : 'split', () =>
        splitOffCopies(module, known),
      );
      // The number of free summands is reported as exact.
      if (splitting === 'too large' && known === this.free) return this.classify({ module, verdict: TOO_LARGE });
      if (typeof splitting !== 'string')
        return refineAtOrigin(splitting, (part) =>
          part === known.module ? this.classify(known) : this.split(part, tried),
        );
    }
    const part = this.examine(module);
    const { formal } = part;
    const splitting =
      formal && formal.pieces.length > 1 && this.context.monitor.during('split', () => this.realise(module, formal));
    return splitting ? refineAtOrigin(splitting, (each) => this.split(each, tried)) : this.classify(part);
  }

  /** A splitting over the local ring into at least two parts that do not vanish there. */
  private realise(module: Presentation, formal: FormalSplitting): LocalSplitting<Presentation> | undefined {
    for (const splitting of this.gradings.byHomogenising(module)) {
      const minimal = refineAtOrigin(splitting, minimised);
      if (minimal.parts.length > 1) return minimal;
    }
    const retract = summandFromEndomorphisms(module, formal.algebra);
    return retract && splitOff(module, retract);
  }

  /** What the algebra E says. A subalgebra of a local algebra with residue field k is one too, so a bound may do. */
  private examine(module: Presentation): LocalPart {
    const { monitor, seed } = this.context;
    return monitor.during('endomorphisms', () => {
      const search = new MapSearch(module, module);
      let verdict = TOO_LARGE;
      const outcome = search.settle((upper) => {
        const pieces = splitAlgebra(upper, new Random(seed));
        const [{ verdict: bound }] = pieces;
        if (pieces.length === 1 && bound.kind === 'field' && bound.residueDegree === 1) verdict = bound;
        return verdict !== TOO_LARGE;
      });
      if (outcome !== 'exact') return { module, verdict, modulo: search.order };
      const pieces = splitAlgebra(search.lower.basis, new Random(seed));
      return {
        module,
        verdict: pieces.length > 1 ? SPLITS_FORMALLY : pieces[0].verdict,
        formal: { algebra: search.lower, pieces },
      };
    });
  }

  private classify(part: LocalPart): LocalSplitting<LocalClass> {
    return this.context.monitor.during('classify', () => this.catalogue.classify(part));
  }
}

function intoComponents(module: Presentation): LocalSplitting<Presentation> {
  const found = components(module);
  if (found.length === 1) return unsplit(module, found[0].module);
  return withoutDenominator(
    reordered(
      module.ring,
      found.flatMap(({ generators }) => generators),
      found.map((component) => component.module),
    ),
  );
}
