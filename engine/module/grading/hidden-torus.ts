import { minimalFactors } from '../../algebra/primary.ts';
import { roots } from '../../field/factor/factor.ts';
import { univariates, type Univariate } from '../../field/univariate.ts';
import { inverse, kernel, leftKernel } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { characteristicPolynomial, evaluateAt } from '../../linalg/polynomials.ts';
import { derivative } from '../../ring/calculus.ts';
import { coefficientRows } from '../../ring/coefficients.ts';
import { degreeKey } from '../../ring/grading.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { isStandardGraded, type Ring } from '../../ring/ring.ts';
import { present } from '../../support/errors.ts';
import { groupBy, range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { inCoordinates } from '../frobenius/coordinates.ts';
import { finestGrading } from './finest-grading.ts';

/** The symmetries are n^2 unknowns, and a Gröbner basis in new coordinates can be dense. */
const MOST_VARIABLES = 20;
/** About half of the elements of a split Lie algebra of small rank have a split part. So many in a row must have none. */
const MOST_FAILURES = 24;

/**
 * Linear coordinates in which a ring over a finite field has a finer grading, if the search finds any. Each row writes
 * an old variable in the new ones.
 *
 * A grading is a split torus of symmetries, whose Lie algebra consists of linear derivations that preserve the ideal.
 * Those are the solutions of a linear system. Commuting ones with eigenvalues in the field are chosen one by one.
 */
export function torusCoordinates(ring: Ring): Matrix | undefined {
  const { field, names, monomials: table } = ring;
  const n = names.length;
  if (!field.order || !ring.isGraded || !isStandardGraded(ring) || ring.ideal.length === 0 || n > MOST_VARIABLES)
    return undefined;
  const { grading } = finestGrading(ring, []);
  const weights = range(0, n).map((v) => degreeKey(grading.degreeOf(table.variable(v))));
  const cells = range(0, n * n).filter((cell) => weights[Math.floor(cell / n)] === weights[cell % n]);
  if (cells.length === n) return undefined;
  let algebra = derivations(ring, cells);
  const identity = Matrix.identity(field, n);
  let spaces = [...groupBy(range(0, n), (v) => weights[v]).values()].map((list) => identity.selectRows(list));
  const before = spaces.length;
  const random = new Random(0);
  for (let failures = 0; failures < MOST_FAILURES && algebra.rows > 1 && spaces.length < n; failures++) {
    const element = splitPart(Matrix.random(field, 1, algebra.rows, random).mul(algebra).reshape(n, n), random);
    const finer = eigenspaces(element, spaces);
    if (finer.length === spaces.length) continue;
    const commutators = range(0, algebra.rows).map((k) => {
      const other = algebra.selectRows([k]).reshape(n, n);
      return element.mul(other).sub(other.mul(element));
    });
    [algebra, spaces, failures] = [leftKernel(Matrix.flattened(commutators)).mul(algebra), finer, 0];
  }
  if (spaces.length === before) return undefined;
  const change = present(inverse(Matrix.stack(spaces)), 'a basis of eigenvectors');
  // In small characteristic a derivation may only give a grading modulo p.
  return finestGrading(inCoordinates(ring, change), []).grading.forms.length > grading.forms.length
    ? change
    : undefined;
}

/** A row for each matrix A in a basis of those, with entries in these cells, whose derivation x -> A x preserves the ideal. */
function derivations(ring: Ring, cells: readonly number[]): Matrix {
  const n = ring.names.length;
  const equations = ring.ideal.map((f) => {
    const partials = range(0, n).map((v) => ring.reduce(derivative(ring.ambient, f, v)));
    const values = cells.map((cell) => ring.mul(partials[Math.floor(cell / n)], ring.variable(cell % n)));
    const monomials = [...new Set(values.flatMap((value) => value.monomials))];
    return coefficientRows(PolyMatrix.fromRows(ring, [values]), { rows: [0], monomials });
  });
  const solutions = kernel(Matrix.beside(equations).transpose());
  const matrices = Matrix.zero(ring.field, n * n, solutions.columns);
  matrices.pasteRows(solutions, cells);
  return matrices.transpose();
}

/**
 * A sum of q-th power conjugates of the semisimple part, whose eigenvalues are traces and so lie in F_q. The p-th power of
 * a derivation is one, so this is again a symmetry.
 */
function splitPart(element: Matrix, random: Random): Matrix {
  const { field, rows: n } = element;
  const ring = univariates(field);
  const modulus = ring.product(
    minimalFactors(element, random).map((part) => ring.power(part.factor, part.multiplicity)),
  );
  const conjugate = (f: Univariate): Univariate => ring.power(f, present(field.order, 'a finite field'), modulus);
  const semisimple = range(0, Math.ceil(Math.log2(n))).reduce(conjugate, ring.rem(ring.x, modulus));
  let trace = semisimple;
  for (let next = conjugate(semisimple); ring.sub(next, semisimple).length > 0; next = conjugate(next))
    trace = ring.add(trace, next);
  return evaluateAt(trace, element);
}

/** The eigenspaces of a split matrix within some spaces of rows that it preserves. */
function eigenspaces(element: Matrix, spaces: readonly Matrix[]): Matrix[] {
  const values = roots(element.field, characteristicPolynomial(element));
  return spaces
    .flatMap((space) => values.map((value) => leftKernel(space.mul(element).sub(space.scale(value))).mul(space)))
    .filter((space) => space.rows > 0);
}
