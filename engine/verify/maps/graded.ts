import { countMultiples, moduloPrime } from '../../module/change-of-rings/modulo-prime.ts';
import { FineGrading } from '../../module/grading/fine-grading.ts';
import { strips } from '../../module/minimal/components.ts';
import { RelationTest } from '../../module/pieces/membership.ts';
import { GradedModule } from '../../module/pieces/pieces.ts';
import { directSum, hasDegree, type Presentation } from '../../module/presentation.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply, termCount } from '../../ring/poly-product.ts';
import { getOrCreate, groupBy, range, sumOf } from '../../support/lists.ts';

/** Fewer terms than this have a short echelon form. */
const LEAST_TERMS_COUNTED = 2000;

/** Checks maps between graded modules and sums of summands. It keeps the graded pieces of each summand. */
export class SplittingCheck {
  private readonly tests = new WeakMap<PolyMatrix, RelationTest>();

  /** Why the maps are not inverse isomorphisms of degree 0, if they are not. All presentations must be homogeneous. */
  fault(block: Presentation, summands: readonly Presentation[], to: PolyMatrix, from: PolyMatrix): string | undefined {
    const { ring } = block;
    const sum = directSum(ring, summands);
    if (!fits(to, block, sum)) return 'the map to the summands has the wrong shape or is not of degree 0';
    if (!fits(from, sum, block)) return 'the map from the summands has the wrong shape or is not of degree 0';
    const values = multiply(to, block.relations);
    if (!values.equals(sum.relations) && !this.vanishInSum(summands, values))
      return 'the map to the summands is not well defined';
    const defect = minusIdentity(multiply(to, from));
    if (!this.vanishInSum(summands, defect)) return 'the composite on the summands is not the identity';
    const isInvertible = defect.isZero() && to.rowCount === to.columnCount;
    if (isInvertible && spanAll(values, sum)) return undefined;
    const images = multiply(from, sum.relations);
    if (!images.equals(block.relations) && !this.holds(block, images))
      return 'the map from the summands is not well defined';
    // A square matrix with an inverse on one side has it on both.
    if (isInvertible) return undefined;
    if (!this.holds(block, minusIdentity(multiply(from, to)))) return 'the composite on the module is not the identity';
    return undefined;
  }

  private holds(module: Presentation, elements: PolyMatrix): boolean {
    return (
      elements.isZero() || getOrCreate(this.tests, module.relations, () => new RelationTest(module)).holdsFor(elements)
    );
  }

  private vanishInSum(summands: readonly Presentation[], elements: PolyMatrix): boolean {
    if (elements.isZero()) return true;
    const parts = strips(
      elements,
      summands.map((summand) => summand.degrees.length),
    );
    const alike = groupBy(range(0, summands.length), (k) => summands[k].relations);
    return [...alike.values()].every((copies) =>
      this.holds(summands[copies[0]], PolyMatrix.beside(copies.map((k) => parts[k]))),
    );
  }
}

/**
 * Whether some relations of a module of characteristic 0 are seen to span all. Their rank modulo a prime is at most the
 * true one, and no rank exceeds the number of multiples. That spares an echelon form with long fractions.
 */
function spanAll(relations: PolyMatrix, module: Presentation): boolean {
  const { ring, degrees } = module;
  if (ring.field.order || sumOf(relations.columns, termCount) < LEAST_TERMS_COUNTED) return false;
  const { grading, degrees: fine } = GradedModule.finest({
    ...module,
    relations: PolyMatrix.beside([relations, module.relations]),
  });
  const all = new GradedModule(module, grading, fine);
  const reduced = moduloPrime({ ring, degrees, relations });
  const some = new GradedModule(reduced, new FineGrading(reduced.ring, grading.forms), fine);
  return all.relations.every(({ degree }) => some.piece(degree).relations.rank === countMultiples(all, degree));
}

function fits(map: PolyMatrix, source: Presentation, target: Presentation): boolean {
  return (
    map.rowCount === target.degrees.length &&
    map.columnCount === source.degrees.length &&
    map.columns.every((column, j) => hasDegree(source.ring, target.degrees, column, source.degrees[j]))
  );
}

function minusIdentity(square: PolyMatrix): PolyMatrix {
  return square.sub(PolyMatrix.identity(square.ring, square.rowCount));
}
