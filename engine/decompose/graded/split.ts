import { MapSpace } from '../../module/pieces/hom0.ts';
import { minimalRelations, minimiseGenerators, minimiseRelations } from '../../module/minimal/minimise.ts';
import { GradedModule } from '../../module/pieces/pieces.ts';
import { compareByWeight, shifted, type Presentation } from '../../module/presentation.ts';
import { leastDegree, subtractDegrees, type Degree } from '../../ring/grading.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { fieldVerdict, type Verdict } from '../../algebra/piece.ts';
import { splitByElement } from '../../algebra/primary.ts';
import { splitAlgebra } from '../../algebra/split.ts';
import type { Context } from '../context.ts';
import { endomorphisms } from '../endomorphisms/solve.ts';
import { quickKey } from '../portable.ts';
import { intoComponents, refine, reordered, whole, type Splitting } from '../splitting.ts';
import { takeOffFreeSummands } from './free-summands.ts';
import { splitAlongIdempotents } from './idempotents.ts';
import { splitSmall } from './small-coefficients.ts';
import { restrictAlgebra, topAlgebra, type TopAlgebra } from './top-algebra.ts';

/** A summand, minimally presented, with what is proved of it. */
export interface Part {
  readonly module: Presentation;
  readonly verdict: Verdict;
  /** Its algebra E, which a larger field may split. A cyclic module needs none. */
  readonly algebra?: () => TopAlgebra;
}

/** With fewer unknowns than this, End_0 finds the free summands sooner than a search for them does. */
const LEAST_FOR_FREE_SEARCH = 100;

/** Splits graded modules over one ring into indecomposables. A small component that recurs is split once. */
export class GradedSplitter {
  private readonly context: Context;
  private readonly known = new Map<string, { least: Degree; splitting: Splitting<Part> }>();

  constructor(context: Context) {
    this.context = context;
  }

  split(module: Presentation): Splitting<Part> {
    const { monitor } = this.context;
    return monitor.during('minimise', () => {
      const { module: minimal, to, from } = minimiseGenerators(module);
      const sorted = refine({ parts: [minimal], to, from }, sortGenerators);
      return refine(sorted, (part) => refine(intoComponents(part), (component) => this.splitRemembering(component)));
    });
  }

  private splitRemembering(component: Presentation): Splitting<Part> {
    const key = quickKey(component);
    const split = (): Splitting<Part> => splitSmall(component, (small) => this.splitComponent(small));
    if (key === undefined) return split();
    const least = leastDegree(component.degrees);
    const found = this.known.get(key) ?? { least, splitting: split() };
    this.known.set(key, found);
    const shift = subtractDegrees(least, found.least);
    return {
      ...found.splitting,
      parts: found.splitting.parts.map((part) => ({ ...part, module: shifted(part.module, shift) })),
    };
  }

  private splitComponent(component: Presentation): Splitting<Part> {
    const module = GradedModule.finest(component);
    if (module.degrees.length === 1 || module.freeEndomorphismDimension() < LEAST_FOR_FREE_SEARCH) {
      return this.splitConnected(module);
    }
    const parts = this.context.monitor.during('free summands', () => takeOffFreeSummands(module));
    if (parts.parts.length === 1) return this.splitConnected(module);
    return refine(parts, (part) =>
      refine(intoComponents(part), (rest) => this.splitConnected(GradedModule.finest(rest))),
    );
  }

  /** The echelon form of the relations often falls into components that the presentation did not show. */
  private splitConnected(module: GradedModule): Splitting<Part> {
    const minimal = { ...module.presentation, relations: minimalRelations(module) };
    if (module.degrees.length === 1) return whole(minimal, { module: minimal, verdict: fieldVerdict(1, 1) });
    const pieces = intoComponents(minimal);
    if (pieces.parts.length > 1) return refine(pieces, (piece) => this.splitRemembering(piece));
    return this.context.monitor.during('split', () => this.splitByEndomorphisms(GradedModule.finest(minimal), true));
  }

  private splitByEndomorphisms(graded: GradedModule, sampleWillDo: boolean): Splitting<Part> {
    const module = graded.presentation;
    const space = new MapSpace(graded, graded);
    const { columns, isBasis } = endomorphisms(space, this.context, sampleWillDo);
    const algebra = topAlgebra(space, columns);
    if (isBasis) return splitByAlgebra(module, algebra, this.context.seed);
    // A very large End_0 costs more to restrict to the parts than the parts cost to solve.
    for (const element of algebra.basis) {
      const frames = splitByElement(element, new Random(0));
      if (frames.length === 1) continue;
      return refine(splitAlongIdempotents(module, algebra, frames), (part) =>
        this.splitConnected(GradedModule.finest(part)),
      );
    }
    return this.splitByEndomorphisms(graded, false);
  }
}

/** The summands that belong to a complete set of primitive idempotents of E. The presentation must be minimal. */
export function splitByAlgebra(module: Presentation, algebra: TopAlgebra, seed: number): Splitting<Part> {
  const pieces = splitAlgebra(algebra.basis, new Random(seed));
  if (pieces.length === 1) return whole(module, { module, verdict: pieces[0].verdict, algebra: () => algebra });
  const { parts, to, from } = splitAlongIdempotents(module, algebra, pieces);
  let end = 0;
  const proved = parts.map((part, k) => {
    const generators = range(end, (end += part.degrees.length));
    const restricted = (): TopAlgebra =>
      restrictAlgebra(algebra, to.selectRows(generators), from.selectColumns(generators));
    return { module: minimiseRelations(part), verdict: pieces[k].verdict, algebra: restricted };
  });
  return { parts: proved, to, from };
}

function sortGenerators(module: Presentation): Splitting<Presentation> {
  const { ring, degrees, relations } = module;
  const order = range(0, degrees.length).sort((a, b) => compareByWeight(ring, degrees[a], degrees[b]));
  if (order.every((generator, position) => generator === position)) return whole(module, module);
  return reordered(ring, order, [
    { ring, degrees: order.map((generator) => degrees[generator]), relations: relations.selectRows(order) },
  ]);
}
