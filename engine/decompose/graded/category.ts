import { fieldVerdict, type Piece } from '../../algebra/piece.ts';
import { splitByElement } from '../../algebra/primary.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { minimiseGenerators, minimiseRelations } from '../../module/minimal/minimise.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import { compareByWeight, shifted, type Presentation } from '../../module/presentation.ts';
import { leastDegree, subtractDegrees, type Degree } from '../../ring/grading.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { finelyGraded } from '../../verify/bounds/graded.ts';
import { SplittingCheck } from '../../verify/maps/graded.ts';
import type { Category, Endomorphisms } from '../category.ts';
import type { Context } from '../context.ts';
import { krullSchmidt } from '../krull-schmidt.ts';
import { endomorphismBasis } from '../modular/maps.ts';
import { splitThroughPrimes } from '../modular/split.ts';
import { quickKey } from '../portable.ts';
import { intoComponents, mapParts, refine, reordered, whole, type Maps, type Splitting } from '../splitting.ts';
import { splitBySlope } from './by-slope.ts';
import { takeOffFreeSummands } from './free-summands.ts';
import { splitAlongIdempotents } from './idempotents.ts';
import { GradedPart, type GradedSummand } from './part.ts';
import { splitSmall } from './small-coefficients.ts';
import { Tally, type Tallied } from './tally.ts';
import { algebraFromTranspose, idempotentsFromTranspose, simplerTranspose } from './through-transpose.ts';
import { restrictAlgebra, topAlgebra, type TopAlgebra } from './top-algebra.ts';

type Algebra = Endomorphisms<GradedPart, GradedSummand, Maps>;
type Progress = Splitting<GradedPart | GradedSummand>;

/** With fewer unknowns than this, End_0 is one small elimination, where the search for free summands is one for each degree. */
const LEAST_FOR_FREE_SEARCH = 100;

/** Graded modules over one ring, with the maps of degree 0. */
export class GradedCategory implements Category<GradedPart, GradedSummand, Tallied, Maps> {
  readonly context: Context;
  readonly refine = refine;
  /** The classes that step 6 has met. */
  tally = new Tally();
  private readonly check = new SplittingCheck();
  private readonly known = new Map<string, { least: Degree; splitting: Splitting<GradedSummand> }>();

  constructor(context: Context) {
    this.context = context;
  }

  cutUp(part: GradedPart): Splitting<GradedPart> {
    const { module, stage } = part;
    if (stage === 'component' || part.algebra) return whole(module, part);
    if (stage === 'remainder') return mapParts(intoComponents(module), (each) => new GradedPart(each, stage));
    return this.context.monitor.during('minimise', () => {
      const { module: minimal, to, from } = minimiseGenerators(module);
      return refine(refine({ parts: [minimal], to, from }, sortGenerators), (sorted) => components(sorted));
    });
  }

  /**
   * A small component that recurs, perhaps twisted, is split once. In characteristic 0 a large one is split through
   * primes, and any other gets small coefficients.
   */
  shortcut(part: GradedPart, steps: (part: GradedPart) => Splitting<GradedSummand>): Splitting<GradedSummand> {
    const { module, stage } = part;
    if (stage !== 'component') return steps(part);
    return this.context.monitor.during('minimise', () => {
      const key = quickKey(module);
      const split = (): Splitting<GradedSummand> => {
        const found = splitThroughPrimes(part, this.context);
        if (found) return krullSchmidt(this).finish(found);
        return splitSmall(module, (small) => steps(new GradedPart(small, stage)));
      };
      if (key === undefined) return split();
      const least = leastDegree(module.degrees);
      const found = this.known.get(key) ?? { least, splitting: split() };
      this.known.set(key, found);
      const shift = subtractDegrees(least, found.least);
      return mapParts(found.splitting, (summand) => ({ ...summand, module: shifted(summand.module, shift) }));
    });
  }

  /** Free summands; a cyclic module; components that only the echelon form of the relations shows; and parts of different slopes. */
  takeOffEvidentSummands(part: GradedPart): Progress | undefined {
    if (part.algebra) return undefined;
    if (part.module.degrees.length === 1) return this.identity({ module: part.minimal, verdict: fieldVerdict(1, 1) });
    if (part.stage === 'component' && part.graded.freeEndomorphismDimension() >= LEAST_FOR_FREE_SEARCH) {
      const found = this.context.monitor.during('free summands', () => takeOffFreeSummands(part.graded));
      if (found.parts.length > 1) return mapParts(found, (each) => new GradedPart(each, 'remainder'));
    }
    const pieces = components(part.minimal);
    if (pieces.parts.length > 1) return pieces;
    const sloped = this.context.monitor.during('split', () => splitBySlope(part.gradedMinimal));
    return sloped && mapParts(sloped, (each) => new GradedPart(each, 'remainder'));
  }

  endomorphisms(part: GradedPart, sampleWillDo = true): Algebra | Progress {
    if (part.algebra) return this.acting(part.algebra, part.module);
    const module = part.minimal;
    const transpose = simplerTranspose(part.gradedMinimal);
    const [graded] = transpose ? finelyGraded([transpose]) : [part.gradedMinimal];
    const space = new MapSpace(graded, graded);
    const { columns, isBasis } = endomorphismBasis(space, this.context, sampleWillDo);
    if (isBasis) return this.acting((transpose ? algebraFromTranspose : topAlgebra)(space, columns), module);
    const splitting = this.context.monitor.during('split', () => splitBySample(module, space, columns, !!transpose));
    return splitting ?? this.endomorphisms(part, false);
  }

  classify(summand: GradedSummand): Splitting<Tallied> {
    return this.tally.add(summand);
  }

  fault({ module }: GradedPart, { parts, to, from }: Splitting<Tallied>): string | undefined {
    const summands = parts.map((part) => part.module);
    return this.check.fault(module, summands, to, from);
  }

  identity(summand: GradedSummand): Splitting<GradedSummand> {
    return whole(summand.module, summand);
  }

  private acting(algebra: TopAlgebra, module: Presentation): Algebra {
    return {
      basis: algebra.basis,
      whole: ({ verdict }) => this.identity({ module, verdict, algebra: () => algebra }),
      cutAlong: (pieces) => summandsAlong(module, algebra, pieces),
    };
  }
}

/** Every idempotent of E lifts, so each piece gives a summand, whose algebra is its corner. */
function summandsAlong(module: Presentation, algebra: TopAlgebra, pieces: readonly Piece[]): Splitting<GradedSummand> {
  const splitting = splitAlongIdempotents(module, algebra, pieces);
  const { to, from } = splitting;
  let end = 0;
  return mapParts(splitting, (part, k) => {
    const generators = range(end, (end += part.degrees.length));
    const corner = (): TopAlgebra =>
      restrictAlgebra(algebra, to.selectRows(generators), from.selectColumns(generators));
    return { module: minimiseRelations(part), verdict: pieces[k].verdict, algebra: corner };
  });
}

/**
 * The paper's Algorithm 1 as it stands: the generalised eigenspaces of a random endomorphism, each to be solved afresh.
 * A very large End_0 costs more to restrict to the parts than the parts cost to solve.
 */
function splitBySample(
  module: Presentation,
  space: MapSpace,
  columns: Matrix,
  isTransposed: boolean,
): Splitting<GradedPart> | undefined {
  const sample = topAlgebra(space, columns);
  for (const element of sample.basis) {
    const frames = splitByElement(element, new Random(0));
    if (frames.length === 1) continue;
    const along = isTransposed ? idempotentsFromTranspose(space, frames) : { algebra: sample, frames };
    const splitting = splitAlongIdempotents(module, along.algebra, along.frames);
    return mapParts(splitting, (part) => new GradedPart(part, 'remainder'));
  }
  return undefined;
}

function components(module: Presentation): Splitting<GradedPart> {
  return mapParts(intoComponents(module), (component) => new GradedPart(component, 'component'));
}

function sortGenerators(module: Presentation): Splitting<Presentation> {
  const { ring, degrees, relations } = module;
  const order = range(0, degrees.length).sort((a, b) => compareByWeight(ring, degrees[a], degrees[b]));
  if (order.every((generator, position) => generator === position)) return whole(module, module);
  return reordered(ring, order, [
    { ring, degrees: order.map((generator) => degrees[generator]), relations: relations.selectRows(order) },
  ]);
}

/** Steps 1 to 5 for the graded modules over one ring. */
export function gradedSplitter(context: Context): (module: Presentation) => Splitting<GradedSummand> {
  const { split } = krullSchmidt(new GradedCategory(context));
  return (module) => split(new GradedPart(module));
}
