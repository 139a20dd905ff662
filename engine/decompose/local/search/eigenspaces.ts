import { primeField } from '../../../field/prime.ts';
import { fromRational } from '../../../field/reconstruct.ts';
import type { Univariate } from '../../../field/univariate.ts';
import { independentRows, rank, RowSpace } from '../../../linalg/echelon.ts';
import type { Matrix } from '../../../linalg/matrix.ts';
import { evaluateAt } from '../../../linalg/polynomials.ts';
import { sparseRows } from '../../../linalg/sparse.ts';
import { effort } from '../../../module/local/effort.ts';
import { guessFractions, residueOf } from '../../../module/local/modular.ts';
import { combination, type BasisTerm, type Truncation } from '../../../module/local/truncation.ts';
import { killingUnit, liftAtOrigin } from '../../../module/local/units.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { constantPart } from '../../../ring/coefficients.ts';
import { withinBudget } from '../../../ring/groebner/budget.ts';
import { syzygies } from '../../../ring/groebner/syzygies.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { multiply } from '../../../ring/poly-product.ts';
import { Ring } from '../../../ring/ring.ts';
import { standardTerms } from '../maps/bounds.ts';
import { quotient, type LocalRetract } from '../splitting.ts';
import { approximation, imagesIn, isOverdetermined } from './approximation.ts';

/** The length of the truncation in which eigenspaces are guessed. Its dense matrices cost the cube of that. */
const LENGTH = 600;
/** The largest prime field, from which the longest fractions can be guessed. */
const PRIME = 2 ** 31 - 1;
/** Field operations to confirm one guess, as for the kernels in `fitting.ts`. */
const CHECK_BUDGET = 1e8;

/** Finds the summand on which f(phi) tends to zero, for coprime f and g whose product kills the top of phi. */
export type EigenspaceSearch = (phi: PolyMatrix, f: Univariate, g: Univariate) => LocalRetract | undefined;

/** Over QQ the guesses are made modulo a prime, since the fractions of a deep truncation are long. All are checked exactly. */
export function eigenspaceSearch(module: Presentation): EigenspaceSearch {
  const { ring } = module;
  const check = (guess: PolyMatrix[] | undefined): LocalRetract | undefined =>
    guess && asComplements(module, guess[0], guess[1]);
  if (ring.field.characteristic > 0 || ring.field.degree > 1) {
    const eigenspaces = new Eigenspaces(module);
    return (phi, f, g) => check(eigenspaces.guess(phi, f, g));
  }
  const field = primeField(PRIME);
  const free = new Ring(field, ring, []);
  const modular = free.withIdeal(ring.ideal.map((relation) => residueOf(relation, free)));
  const residues = (matrix: PolyMatrix): PolyMatrix => matrix.map((entry) => residueOf(entry, modular), modular);
  const eigenspaces = new Eigenspaces({ ...module, ring: modular, relations: residues(module.relations) });
  return (phi, ...factors) => {
    const [f, g] = factors.map((factor) => factor.map((a) => fromRational(field, a) ?? field.zero));
    return check(eigenspaces.guess(residues(phi), f, g)?.map((generators) => guessFractions(generators, ring)));
  };
}

/**
 * Guesses polynomial generators for the generalised eigenspaces of endomorphisms, as rational functions are guessed from
 * power series: the elements of least degree that lie in them up to a high order.
 */
class Eigenspaces {
  private readonly module: Presentation;
  private readonly space: Truncation;
  private readonly terms: readonly BasisTerm[];
  /** The terms as columns, in the basis of the truncation. */
  private readonly candidates: Matrix;

  constructor(module: Presentation) {
    this.module = module;
    this.space = approximation(module, LENGTH);
    this.terms = standardTerms(module, Math.ceil(this.space.order / 3));
    this.candidates = imagesIn(this.space, PolyMatrix.identity(module.ring, module.degrees.length), this.terms);
  }

  guess(phi: PolyMatrix, f: Univariate, g: Univariate): PolyMatrix[] | undefined {
    const operator = imagesIn(this.space, phi);
    const first = this.generators(evaluateAt(f, operator));
    const second = first && this.generators(evaluateAt(g, operator));
    return second && [first, second];
  }

  /** Elements that a high power of the operator kills, and whose tops span the kernel of its top. */
  private generators(operator: Matrix): PolyMatrix | undefined {
    const { ring, degrees } = this.module;
    const n = degrees.length;
    let images = this.candidates;
    for (let power = 0; power < this.space.order; power++) images = operator.mul(images);
    // Each solution of this basis ends as early as it can, and so has the least degree.
    const conditions = RowSpace.of(images);
    const solutions = conditions.kernel().transpose();
    const generating = independentRows(solutions.block(0, 0, solutions.rows, n));
    if (generating.length === 0 || generating.length + rank(operator.block(0, 0, n, n)) < n) return undefined;
    if (!isOverdetermined(conditions, generating[generating.length - 1])) return undefined;
    const chosen = solutions.selectRows(generating);
    return new PolyMatrix(
      ring,
      n,
      sparseRows(chosen).map((vector) => combination(ring, this.terms, vector)),
    );
  }
}

/** Elements that generate the module together span complements if the relations of W modulo V hold without V. */
function asComplements(module: Presentation, W: PolyMatrix, V: PolyMatrix): LocalRetract | undefined {
  const { ring, relations } = module;
  if (rank(constantPart(PolyMatrix.beside([W, V]))) < W.rowCount) return undefined;
  const moduloV = quotient(module, V).relations;
  return withinBudget(effort(ring, CHECK_BUDGET), (budget) => {
    const among = syzygies(W, { relations: moduloV, budget });
    if (!killingUnit(multiply(W, among), relations, budget)) return undefined;
    return {
      summand: { ring, degrees: W.columns.map(() => ring.zeroDegree), relations: among },
      inclusion: W,
      projection: liftAtOrigin(W, PolyMatrix.identity(ring, W.rowCount), moduloV, budget).numerator,
    };
  });
}
