import { scaleDegree, type Degree } from '../../ring/grading.ts';
import { quotientRing } from '../../ring/groebner/basis.ts';
import { laurentShift, laurentSum, type Laurent } from '../../ring/hilbert-numerator.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { isStandardGraded, type Ring } from '../../ring/ring.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { Random } from '../../support/random.ts';
import { Resolution } from '../constructions/resolution.ts';
import { transposeMap } from '../homomorphism.ts';
import { freeModule, shifted, type Presentation } from '../presentation.ts';
import { cokernel } from '../subquotient.ts';
import { overPolynomialRing } from './betti.ts';
import { hilbertNumerator, sizeOf, sizeOfNumerator, type Size } from './hilbert.ts';

/** The local cohomology H^j_m(M) of a graded module, by the Hilbert series of the modules that are dual to it. */
export interface LocalCohomology extends Size {
  /** That of the Hilbert series of M. */
  readonly numerator: Laurent;
  /** That of Ext^(n-j)(M, S), for the polynomial ring S in n variables. It is empty where H^j_m(M) is zero. */
  dual(j: number): Laurent;
  isCohenMacaulay(): boolean;
}

/** Over a small field most choices of linear forms are no parameters. */
const CHOICES_OF_PARAMETERS = 24;
/** With so few variables a resolution is shorter than the search for parameters. */
const MOST_VARIABLES_RESOLVED_AT_ONCE = 3;

/** Twists share their relations, and so the work. */
const known = new WeakMap<PolyMatrix, Map<string, LocalCohomology>>();
const ofRings = new WeakMap<Ring, LocalCohomology>();
const knownParameters = new WeakMap<Ring, Polynomial[] | null>();

export function localCohomology(module: Presentation): LocalCohomology {
  const shift = module.degrees[0] ?? module.ring.zeroDegree;
  const untwisted = shifted(module, opposite(shift));
  const alike = getOrCreate(known, module.relations, () => new Map());
  const found = getOrCreate(alike, untwisted.degrees.join(' '), () => computed(untwisted));
  return {
    ...found,
    numerator: laurentShift(found.numerator, shift),
    dual: (j) => laurentShift(found.dual(j), opposite(shift)),
  };
}

/** That of the ring itself. */
export function localCohomologyOfRing(ring: Ring): LocalCohomology {
  return getOrCreate(ofRings, ring, () => localCohomology(freeModule(ring, [ring.zeroDegree])));
}

function opposite(degree: Degree): Degree {
  return scaleDegree(degree, -1);
}

function computed(module: Presentation): LocalCohomology {
  const n = module.ring.names.length;
  const numerator = hilbertNumerator(module);
  const size = sizeOfNumerator(module.ring, numerator);
  const byParameters = once(() => testByParameters(module, size));
  const series = once(() => extSeries(module));
  const dual = (j: number): Laurent => {
    if (j < 0 || j > size.dimension) return [];
    if (!byParameters()) return series()(n - j);
    // The dual of the resolution of a Cohen-Macaulay module resolves its only Ext.
    const sign = (n - j) % 2 === 0 ? 1n : -1n;
    return j < size.dimension
      ? []
      : numerator.map(({ degree, coefficient }) => ({ degree: opposite(degree), coefficient: sign * coefficient }));
  };
  const isCohenMacaulay = (): boolean => byParameters() ?? range(0, size.dimension).every((j) => dual(j).length === 0);
  return { ...size, numerator, dual, isCohenMacaulay };
}

/** The numerator of the Hilbert series of Ext^c(M, S). */
function extSeries(module: Presentation): (c: number) => Laurent {
  const resolution = new Resolution(overPolynomialRing(module));
  const quotients = new Map<number, Laurent>();
  const quotient = (c: number): Laurent =>
    getOrCreate(quotients, c, () => hilbertNumerator(cokernel(transposeMap(resolution.differential(c))).ambient));
  // Ext^c is the kernel of the map from the cokernel at step c onto the image at step c + 1.
  return (c) => {
    const free = resolution.term(c + 1).degrees.map((degree) => ({ degree: opposite(degree), coefficient: -1n }));
    return laurentSum([...quotient(c), ...quotient(c + 1), ...free]);
  };
}

/**
 * Whether a module is Cohen-Macaulay, if linear forms are found that are parameters for it. The length that they leave is
 * at least the multiplicity, with equality exactly then, by Serre's formula for the multiplicity.
 */
function testByParameters(
  { ring, degrees, relations }: Presentation,
  { dimension, multiplicity }: Size,
): boolean | undefined {
  if (dimension <= 0 || (ring.ideal.length === 0 && relations.isZero())) return true;
  if (!isStandardGraded(ring) || ring.names.length <= MOST_VARIABLES_RESOLVED_AT_ONCE) return undefined;
  const forms = getOrCreate(knownParameters, ring, () => linearParameters(ring));
  if (!forms) return undefined;
  const cut = quotientRing(ring, forms.slice(0, dimension));
  const left = sizeOf({ ring: cut, degrees, relations: relations.map((f) => cut.reduce(f), cut).withoutZeroColumns() });
  return left.dimension === 0 ? left.multiplicity === multiplicity : undefined;
}

/** As many random linear forms as the dimension, with no common zero but the origin. A small field may have none. */
function linearParameters(ring: Ring): Polynomial[] | null {
  const { field, names, ambient: S } = ring;
  const dimensionOf = (quotient: Ring): number => sizeOf(freeModule(quotient, [quotient.zeroDegree])).dimension;
  const [dimension, random] = [dimensionOf(ring), new Random(0)];
  const term = (v: number): Polynomial =>
    S.scale(S.variable(v), field.order ? field.random(random) : field.fromInteger(random.below(3) - 1));
  for (let choice = 0; choice < CHOICES_OF_PARAMETERS; choice++) {
    const forms = range(0, dimension).map(() => S.sum(range(0, names.length).map(term)));
    if (dimensionOf(quotientRing(ring, forms)) === 0) return forms;
  }
  return null;
}
