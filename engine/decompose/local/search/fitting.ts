import type { Frame } from '../../../algebra/piece.ts';
import { minimalFactors } from '../../../algebra/primary.ts';
import { univariates, type Univariate } from '../../../field/univariate.ts';
import { rank } from '../../../linalg/echelon.ts';
import type { Matrix } from '../../../linalg/matrix.ts';
import { effort } from '../../../module/local/effort.ts';
import { basisOf } from '../../../module/local/units.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { constantPart } from '../../../ring/coefficients.ts';
import { withinBudget, type Budget } from '../../../ring/groebner/budget.ts';
import { syzygies } from '../../../ring/groebner/syzygies.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { multiply } from '../../../ring/poly-product.ts';
import { Random } from '../../../support/random.ts';
import { generatingMaps, MapSearch } from '../maps/map-search.ts';
import { TopSpace, type LiftedTop } from '../maps/tops.ts';
import type { FormalSplitting } from '../part.ts';
import { quotient, splitOff, type LocalRetract, type LocalSplitting } from '../splitting.ts';
import { approximation, killedGenerators } from './approximation.ts';
import { eigenspaceSearch } from './eigenspaces.ts';
import { mapsOfLowRank } from './low-rank.ts';

/** Most endomorphisms are seen to have too small a kernel in a truncation of this length. */
const SCREENING_LENGTH = 500;
/** The maps come shortest first, and the kernels of long ones are out of reach in any case. */
const MOST_MAPS = 200;
/** Field operations for the kernels of one list of maps. Running out leaves the part split only formally. */
const KERNEL_BUDGET = 1e8;
/** Field operations for generators of End(M). They are only one more list of maps, so they get a tenth of that. */
const GENERATOR_BUDGET = 1e7;
/** Each trial costs a dense elimination in a truncation and an exact check, so only the shortest maps get one. */
const MOST_EIGENSPACE_TRIALS = 12;

/** An inherited algebra has no endomorphisms of low degree, so they are solved for. */
export function splitByLowDegrees(
  module: Presentation,
  { algebra, pieces }: FormalSplitting,
): LocalSplitting<Presentation> | undefined {
  if (algebra instanceof TopSpace) return splitByEndomorphisms(module, algebra.given, pieces);
  const search = new MapSearch(module, module, 'search', algebra.basis);
  search.settle();
  return splitByEndomorphisms(module, search.lower.given, pieces);
}

/**
 * After the paper's Algorithm 2: splits off a summand that the kernels and images of these endomorphisms show.
 * Finding none proves nothing.
 */
export function splitByEndomorphisms(
  module: Presentation,
  given: readonly LiftedTop[],
  pieces: readonly Frame[],
): LocalSplitting<Presentation> | undefined {
  const space = approximation(module, SCREENING_LENGTH);
  const isPromising = (psi: PolyMatrix): boolean =>
    killedGenerators(space, psi) + rank(constantPart(psi)) === psi.rowCount;
  const byKernels = (maps: readonly LiftedTop[]): LocalRetract | undefined =>
    withinBudget(effort(module.ring, KERNEL_BUDGET), (budget) =>
      firstFound(maps.slice(0, MOST_MAPS), (map) =>
        firstFound(singularPowers(module, map), (psi) =>
          isPromising(psi) ? imageAsSummand(module, given, psi, budget) : undefined,
        ),
      ),
    );
  const retract =
    byKernels(given) ??
    byEigenspaces(module, given) ??
    byKernels(generatingMaps(module, module, GENERATOR_BUDGET) ?? []) ??
    firstFound(mapsOfLowRank(module, pieces), byKernels);
  return retract && splitOff(module, retract);
}

function firstFound<T>(items: Iterable<T>, find: (item: T) => LocalRetract | undefined): LocalRetract | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

/** The powers of the irreducible factors in the minimal polynomial of a top. */
function primaryFactors(top: Matrix): Univariate[] {
  const polynomials = univariates(top.field);
  return minimalFactors(top, new Random(0)).map(({ factor, multiplicity }) => polynomials.power(factor, multiplicity));
}

/** The map itself, and the polynomials in it that kill one generalised eigenspace of its top. */
function* singularPowers(module: Presentation, { top, lift }: LiftedTop): Generator<PolyMatrix> {
  if (top.isZero()) return;
  const phi = lift();
  if (rank(top) < top.rows) yield phi;
  const factors = primaryFactors(top);
  if (factors.length > 1) for (const g of factors) yield evaluate(module, g, phi);
}

function evaluate({ ring, relations }: Presentation, g: Univariate, phi: PolyMatrix): PolyMatrix {
  const scalar = (k: number): PolyMatrix => PolyMatrix.identity(ring, phi.rowCount).scale(ring.constant(g[k]));
  let value = scalar(g.length - 1);
  for (let k = g.length - 2; k >= 0; k--) value = basisOf(relations).reduce(multiply(value, phi).add(scalar(k)));
  return value;
}

/**
 * A top that is idempotent does not split M: the image of diag(1, x) has two generators, and its top has rank one. But let
 * the image N = M / ker psi have no more generators than that rank, and let the top of psi a psi have the same rank.
 * Then a psi: N -> M is a section modulo the maximal ideal.
 */
function imageAsSummand(
  module: Presentation,
  given: readonly LiftedTop[],
  psi: PolyMatrix,
  budget: Budget,
): LocalRetract | undefined {
  const { ring, relations } = module;
  const top = constantPart(psi);
  const size = rank(top);
  const a = given.find((map) => rank(top.mul(map.top).mul(top)) === size);
  if (!a) return undefined;
  const kernel = syzygies(psi, { relations, budget });
  if (rank(constantPart(kernel)) + size < top.rows) return undefined;
  return {
    summand: quotient(module, kernel),
    inclusion: multiply(a.lift(), psi),
    projection: PolyMatrix.identity(ring, top.rows),
  };
}

/** Eigenvalues that are not constant leave every power without a kernel, though the eigenspaces may be algebraic. */
function byEigenspaces(module: Presentation, maps: readonly LiftedTop[]): LocalRetract | undefined {
  const search = eigenspaceSearch(module);
  const polynomials = univariates(module.ring.field);
  let trials = 0;
  return firstFound(maps, ({ top, lift }) => {
    const factors = trials < MOST_EIGENSPACE_TRIALS ? primaryFactors(top) : [];
    if (factors.length < 2) return undefined;
    return firstFound(factors.slice(factors.length === 2 ? 1 : 0), (g) => {
      trials++;
      return search(lift(), g, polynomials.product(factors.filter((other) => other !== g)));
    });
  });
}
