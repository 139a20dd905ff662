import type { Field } from '../../field/field.ts';
import { independentRows } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import { relativeDegrees } from '../../module/grading/degrees.ts';
import { FineGrading } from '../../module/grading/fine-grading.ts';
import { finestGrading } from '../../module/grading/finest-grading.ts';
import { minimalTranspose } from '../../module/minimal/transpose.ts';
import { GradedModule } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import { printRows } from '../../result/scalar-text.ts';
import { coefficientRows, constantPart } from '../../ring/coefficients.ts';
import { compareDegrees, subtractDegrees, type Degree } from '../../ring/grading.ts';
import { PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import type { Ring } from '../../ring/ring.ts';
import { readSparse, type SparseTextMatrix } from '../../ring/text-matrix.ts';
import { getOrCreate } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { insist } from '../claim.ts';
import { NO_MAPS, type AlgebraBound, type Conditions, type ModulePair } from './bound.ts';
import { basisByReduction, checkApartByReduction } from './modular.ts';
import { topPiece } from './pencil.ts';
import { boundByRelations } from './relations.ts';
import { boundBySpin } from './spin.ts';

/**
 * Graded modules. They are taken under their finest torsion-free grading: a module is indecomposable under that exactly
 * when it is under its own, with the same residue algebra, and two that are can only be isomorphic by a shift.
 */
export function gradedConditions(field: Field): Conditions<Presentation> {
  return {
    field,
    invariants: [({ degrees }) => relativeDegrees(degrees).sort(compareDegrees).join(' '), lightestEntries],
    generators: ({ degrees }) => degrees.length,
    endomorphisms(module, { spin, transpose, reduction }, enough) {
      const [graded] = finelyGraded([transpose ? transposeOf(module) : module]);
      if (reduction) return spannedBy(graded, basisByReduction(graded, reduction, spin, readEndomorphism));
      const bound = spin ? boundBySpin(graded, graded, spin, enough) : boundByRelations(graded, graded, enough);
      const actionOf = (text: SparseTextMatrix): Matrix => {
        const map = readEndomorphism(graded, text);
        if (!spin) return constantPart(map);
        const { piece } = topPiece(graded);
        const basis = new PolyMatrix(module.ring, map.rowCount, piece.basisVectors());
        return piece.coordinates(multiply(map, basis).columns).transpose();
      };
      return { ...bound, actionOf };
    },
    isomorphisms(pair, { method: { spin, transpose, reduction }, back }) {
      const [first, second] = gradedPair(transpose ? transposedPair(pair) : pair);
      if (reduction) checkApartByReduction([first, second], reduction, spin, readEndomorphism);
      if (reduction || !looksAlike(first, second)) return { forth: NO_MAPS, back: () => NO_MAPS };
      if (!spin)
        return { forth: boundByRelations(first, second, 0), back: once(() => boundByRelations(second, first, 0)) };
      return {
        forth: boundBySpin(first, second, spin, 0),
        back: once(() => back && boundBySpin(second, first, back, 0)),
      };
    },
  };
}

/** The algebra E, from a basis of End_0. */
function spannedBy(module: GradedModule, basis: readonly PolyMatrix[]): AlgebraBound {
  const tops = basis.map(constantPart);
  const matrices = independentRows(Matrix.flattened(tops)).map((k) => tops[k]);
  return {
    dimension: matrices.length,
    matrices: () => matrices,
    actionOf: (text) => constantPart(readEndomorphism(module, text)),
  };
}

function transposeOf(module: Presentation): Presentation {
  const transpose = minimalTranspose(module);
  insist(transpose, 'its presentation or the transpose of that is not minimal');
  return transpose;
}

export function transposedPair(pair: ModulePair<Presentation>): ModulePair<Presentation> {
  return { ...pair, first: transposeOf(pair.first), second: transposeOf(pair.second) };
}

/** The last module under each grading, so that its pieces are built once. */
const lastGraded = new WeakMap<Presentation, GradedModule>();

function under(grading: FineGrading, module: Presentation, degrees: readonly Degree[]): GradedModule {
  const last = lastGraded.get(module);
  if (last?.grading === grading) return last;
  const graded = new GradedModule(module, grading, relativeDegrees(degrees));
  lastGraded.set(module, graded);
  return graded;
}

/** The modules under the finest grading that they share, each shifted so that its least degree is 0. */
export function finelyGraded(modules: readonly Presentation[]): GradedModule[] {
  const { grading, degrees } = finestGrading(modules[0].ring, modules);
  return modules.map((module, k) => under(grading, module, degrees[k]));
}

const ownGradings = new WeakMap<Ring, FineGrading>();

/** The module under the user's own grading, shifted likewise. */
export function coarselyGraded(module: Presentation): GradedModule {
  const { ring, degrees } = module;
  return under(
    getOrCreate(ownGradings, ring, () => new FineGrading(ring, [])),
    module,
    degrees,
  );
}

/** The summands of a decomposable module could be shifted apart in a finer grading, so it keeps its own. */
export function gradedPair({ first, second, areIndecomposable }: ModulePair<Presentation>): GradedModule[] {
  return areIndecomposable ? finelyGraded([first, second]) : [first, second].map(coarselyGraded);
}

/** Whether the generators have the same degrees, and the modules the same dimension where their first relations lie. */
export function looksAlike(first: GradedModule, second: GradedModule): boolean {
  const degrees = (module: GradedModule): string => module.degrees.toSorted(compareDegrees).join(' ');
  return (
    degrees(first) === degrees(second) &&
    [first, second]
      .flatMap(({ relations }) => relations.slice(0, 1))
      .every(({ degree }) => first.piece(degree).dimension === second.piece(degree).dimension)
  );
}

/** The entries of the relations generate a Fitting ideal. This is the echelon form of its part of least weight. */
function lightestEntries({ ring, relations }: Presentation): string {
  const table = ring.monomials;
  const entries = relations.columns.flatMap((column) => column.entries);
  const least = entries.reduce((weight, f) => Math.min(weight, table.weight(f.monomials[0])), Infinity);
  const lightest = entries.filter((f) => table.weight(f.monomials[0]) === least);
  const monomials = [...new Set(lightest.flatMap((f) => f.monomials))].sort((a, b) => table.compare(a, b));
  if (monomials.length === 0) return '';
  const rows = coefficientRows(PolyMatrix.fromRows(ring, [lightest]), { rows: [0], monomials });
  return `${monomials} ${printRows(RowSpace.of(rows).basis()).join(' ')}`;
}

/** A matrix on the generators, which must have degree 0 and take the relations to relations. */
export function readEndomorphism(module: GradedModule, text: SparseTextMatrix): PolyMatrix {
  const { ring, grading, degrees, relations } = module;
  insist(text.rows === degrees.length && text.columns === degrees.length, 'an endomorphism has the wrong shape');
  const map = readSparse(ring, text);
  map.forEachEntry((row, column, { monomials }) => {
    const step = subtractDegrees(degrees[column], degrees[row]);
    insist(
      monomials.every((each) => compareDegrees(grading.degreeOf(each), step) === 0),
      'an endomorphism is not of degree 0',
    );
  });
  for (const { degree, members } of relations) {
    const images =
      module.generators.length === 1
        ? imagesUnderConstant(module, constantPart(map), degree, members)
        : module.piece(degree).coordinates(multiply(map, new PolyMatrix(ring, degrees.length, members)).columns);
    insist(images.isZero(), 'an endomorphism is not well defined');
  }
  return map;
}

/** With all generators in one degree, a map acts alike on the coefficients of each monomial. */
function imagesUnderConstant(module: GradedModule, map: Matrix, degree: Degree, elements: readonly Column[]): Matrix {
  const rows = module.freePiece(degree).coordinates(elements);
  const [n, monomials] = [map.rows, rows.columns / map.rows];
  const images = map.mul(rows.regroup(1, rows.rows, n, monomials)).regroup(1, n, rows.rows, monomials);
  return module.piece(degree).relations.classesOf(images);
}
