import type { Scalar } from '../../field/field.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { sparseRows } from '../../linalg/sparse-vector.ts';
import { sameGrade } from '../../module/persistence/grades.ts';
import { homBasis, type GeneratorMap } from '../../module/persistence/hom.ts';
import type { Quotient } from '../../module/persistence/presentation.ts';
import { VectorSpan } from '../../module/persistence/span.ts';
import { isZeroVector, mapVector, restricted, vectorOf, type Vector } from '../../module/persistence/vectors.ts';
import { present } from '../../support/errors.ts';

/** The action of a map on the generators, modulo what comes from lower grades. */
export function topOfMap({ grades }: Quotient, map: GeneratorMap): GeneratorMap {
  const constant: GeneratorMap = new Map();
  for (const [generator, image] of map) {
    const part = restricted(image, (index) => sameGrade(grades[index], grades[generator]));
    if (!isZeroVector(part)) constant.set(generator, part);
  }
  return constant;
}

/**
 * The image E of End_0 of a block in the endomorphisms of its generators. The kernel lowers grades and is nilpotent,
 * so the block is indecomposable just if E is local.
 */
export class GeneratorAlgebra {
  private readonly module: Quotient;
  private readonly generators: readonly number[];
  /** Endomorphisms whose constant parts are a basis of E. */
  private readonly basis: GeneratorMap[];
  /** Generators of a few grades, on which E already acts faithfully. */
  private readonly faithful: number[];
  private coordinates: VectorSpan | undefined;

  constructor(module: Quotient, generators: readonly number[]) {
    this.module = module;
    this.generators = generators;
    const { field, grades } = module;
    const span = new VectorSpan(field);
    this.basis = homBasis(module, generators, generators).filter((map) => span.insert(this.flatten(map)));
    // An element of E that vanishes at all the leads is zero.
    const leading = span.leads().map((lead) => grades[Math.floor(lead / grades.length)]);
    this.faithful = generators.filter((generator) => leading.some((grade) => sameGrade(grade, grades[generator])));
  }

  /** A basis of E in a faithful representation. */
  matrices(): Matrix[] {
    const { module, faithful } = this;
    if (this.basis.length === 1) return [Matrix.identity(module.field, 1)];
    const positions = new Map(faithful.map((generator, k) => [generator, k]));
    return this.basis.map((map) => {
      const matrix = Matrix.zero(module.field, faithful.length, faithful.length);
      const constant = topOfMap(module, map);
      faithful.forEach((generator, column) => {
        const image = constant.get(generator);
        image?.indices.forEach((index, k) =>
          matrix.set(present(positions.get(index), 'a row'), column, image.values[k]),
        );
      });
      return matrix;
    });
  }

  /** An endomorphism that acts as this combination of `matrices`. */
  lift(element: Matrix): GeneratorMap {
    const { field } = this.module;
    this.coordinates ??= spanOfMatrices(this.matrices());
    const combination = present(this.coordinates.solve(entriesOf(element)), 'an element of the algebra');
    const imageOf = (generator: number): Vector => mapVector(field, combination, (k) => this.basis[k].get(generator));
    return new Map(this.generators.map((generator) => [generator, imageOf(generator)]));
  }

  private flatten(map: GeneratorMap): Vector {
    const { field, grades } = this.module;
    const indices: number[] = [];
    const values: Scalar[] = [];
    for (const [generator, image] of topOfMap(this.module, map)) {
      for (const index of image.indices) indices.push(generator * grades.length + index);
      for (const value of image.values) values.push(value);
    }
    return vectorOf(field, indices, values);
  }
}

function entriesOf(matrix: Matrix): Vector {
  return sparseRows(matrix.reshape(1, matrix.rows * matrix.columns))[0];
}

function spanOfMatrices(matrices: readonly Matrix[]): VectorSpan {
  const span = new VectorSpan(matrices[0].field);
  matrices.forEach((matrix, k) => span.insertLabelled(entriesOf(matrix), k));
  return span;
}
