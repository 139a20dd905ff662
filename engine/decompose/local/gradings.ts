import { finestGrading } from '../../module/fine-grading.ts';
import { effort } from '../../module/local/effort.ts';
import { homogenise, moveMatrix } from '../../module/local/homogenise.ts';
import type { Presentation } from '../../module/presentation.ts';
import { dot, positiveForm } from '../../ring/grading.ts';
import { GroebnerBasis, quotientRing } from '../../ring/groebner/basis.ts';
import { withinBudget } from '../../ring/groebner/budget.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { polynomialRing, type Ring } from '../../ring/ring.ts';
import { getOrCreate } from '../../support/lists.ts';
import type { Context } from '../context.ts';
import { Catalogue } from '../graded/catalogue.ts';
import { GradedSplitter } from '../graded/split.ts';
import { refine, type Splitting } from '../splitting.ts';
import type { LocalPart } from './part.ts';
import { withoutDenominator, type LocalSplitting } from './splitting.ts';

const HOMOGENISATION_BUDGET = 2e7;
const MOST_WEIGHTS_TRIED = 3;
/** An equation with more terms is not near enough to a homogeneous one for its terms to suggest weights. */
const MOST_TERMS = 6;

/** The graded algorithm over the same ring under other weights, or over its homogenisation. */
interface GradedSide {
  readonly ring: Ring;
  readonly splitter: GradedSplitter;
}

/** The two ways of splitting a module over a local ring by the graded algorithm. */
export class Gradings {
  private readonly ring: Ring;
  private readonly context: Context;
  private readonly weighted = new Map<string, GradedSide & { catalogue: Catalogue; parts: LocalPart[] }>();
  private readonly homogenised = new Map<Ring, GradedSide>();

  constructor(ring: Ring, context: Context) {
    this.ring = ring;
    this.context = context;
  }

  /**
   * The decomposition of a module that is homogeneous under some positive weights. A graded indecomposable stays one at the
   * origin, with the same residue field, since maps of non-zero degree have nilpotent tops.
   */
  splitIfGraded(module: Presentation): LocalSplitting<LocalPart> | undefined {
    const hidden = hiddenGrading(module);
    if (!hidden) return undefined;
    const { ring, splitter, catalogue, parts } = this.under(hidden.weights);
    const graded = {
      ring,
      degrees: hidden.degrees.map((degree) => [degree]),
      relations: moveMatrix(module.relations, ring),
    };
    const classified = refine(splitter.split(graded), ({ module: summand, verdict }) => {
      const { family, to, from } = catalogue.classify(summand);
      return { parts: [(parts[family] ??= { module: this.ungraded(summand), verdict })], to, from };
    });
    return this.withOwnMaps(classified);
  }

  /** Splittings that come from homogenising under a few weights, decomposing and setting h = 1. Some parts may vanish. */
  *byHomogenising(module: Presentation): Generator<LocalSplitting<Presentation>> {
    const given = module.degrees.map((degree) => this.ring.weightOf(degree));
    const flat = given.map(() => 0);
    const own = this.ring.monomials.weights;
    const choices = [
      ...(new Set(given).size > 1 ? [[own, given]] : []),
      ...likelyWeights(this.ring).map((weights) => [weights, flat]),
    ];
    for (const [weights, degrees] of choices) {
      const splitting = this.homogenisedSplitting(module, weights, degrees);
      if (splitting && splitting.parts.length > 1) yield splitting;
    }
  }

  /** The homogenisation of a Groebner basis presents a module on which h is a non-zero-divisor. */
  private homogenisedSplitting(
    module: Presentation,
    weights: readonly number[],
    rows: readonly number[],
  ): LocalSplitting<Presentation> | undefined {
    const affine = this.under(weights).ring;
    const degrees = rows.map((weight) => [weight]);
    const basis = withinBudget(effort(affine, HOMOGENISATION_BUDGET), (budget) =>
      new GroebnerBasis(moveMatrix(module.relations, affine), { degrees, budget }).reduced(),
    );
    if (!basis) return undefined;
    const { ring, splitter } = getOrCreate(this.homogenised, affine, () => ({
      ring: homogenisedRing(affine),
      splitter: new GradedSplitter(this.context),
    }));
    const { parts, to, from } = splitter.split({ ring, degrees, relations: homogenise(basis, rows, ring) });
    return this.withOwnMaps({ parts: parts.map((part) => this.ungraded(part.module)), to, from });
  }

  private under(weights: readonly number[]): GradedSide & { catalogue: Catalogue; parts: LocalPart[] } {
    return getOrCreate(this.weighted, weights.join(), () => {
      const { field, names, ambient, ideal } = this.ring;
      const free = polynomialRing(
        field,
        names,
        weights.map((weight) => [weight]),
      );
      const ring = quotientRing(free, entriesOf(moveMatrix(PolyMatrix.fromRows(ambient, [ideal]), free)));
      return { ring, splitter: new GradedSplitter(this.context), catalogue: new Catalogue(), parts: [] };
    });
  }

  private ungraded({ degrees, relations }: Presentation): Presentation {
    const { ring } = this;
    return {
      ring,
      degrees: degrees.map(() => ring.zeroDegree),
      relations: moveMatrix(relations, ring).withoutZeroColumns(),
    };
  }

  private withOwnMaps<Part>({ parts, to, from }: Splitting<Part>): LocalSplitting<Part> {
    return withoutDenominator({ parts, to: moveMatrix(to, this.ring), from: moveMatrix(from, this.ring) });
  }
}

function entriesOf(row: PolyMatrix): Polynomial[] {
  return row.columns.flatMap(({ entries }) => entries);
}

/** In the reverse lexicographic order with h last, homogenising keeps a Groebner basis reduced. */
function homogenisedRing({ field, names, degrees, ambient, ideal }: Ring): Ring {
  const free = polynomialRing(field, [...names, 'h'], [...degrees, [1]]);
  return free.withIdeal(entriesOf(homogenise(PolyMatrix.fromRows(ambient, [ideal]), [0], free)));
}

/** Positive weights of the variables, and degrees of the generators, that make the ring and the module homogeneous. */
function hiddenGrading(module: Presentation): { weights: number[]; degrees: number[] } | undefined {
  const { ring } = module;
  const {
    grading: { forms },
    degrees: [fine],
  } = finestGrading(ring, [module]);
  const ofVariables = ring.names.map((_, v) => forms.map(({ weights }) => weights[v]));
  const outcome = forms.length > 0 && positiveForm(ofVariables, forms.length);
  if (!outcome || !('form' in outcome)) return undefined;
  const { form } = outcome;
  return {
    weights: ofVariables.map((degree) => dot(form, degree)),
    degrees: fine.map((degree) => dot(form, degree.slice(ring.heft.length))),
  };
}

/** The user's weights, and those that make a hypersurface homogeneous but for one term. */
function likelyWeights({ ambient, ideal, monomials: table }: Ring): (readonly number[])[] {
  const terms = ideal.length === 1 && ideal[0].monomials.length <= MOST_TERMS ? ideal[0].monomials : [];
  const suggested = terms.flatMap((omitted) => {
    const rest = ambient.sum(
      terms.filter((term) => term !== omitted).map((term) => ambient.term(term, ambient.field.one)),
    );
    const relations = PolyMatrix.fromRows(ambient, [[rest]]);
    const hidden = hiddenGrading({ ring: ambient, degrees: [ambient.zeroDegree], relations });
    return hidden ? [hidden.weights] : [];
  });
  const distinct = new Map([table.weights, ...suggested].map((weights) => [weights.join(), weights]));
  return [...distinct.values()].slice(0, MOST_WEIGHTS_TRIED);
}
