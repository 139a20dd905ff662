import type { Field } from '../../field/field.ts';
import { Correspondence } from '../../linalg/correspondence.ts';
import { leftKernel } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { evaluateAt } from '../../linalg/polynomials.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import type { FineGrading } from '../../module/grading/fine-grading.ts';
import type { GradedModule, GradedPiece } from '../../module/pieces/pieces.ts';
import type { DerivedCertificate, PencilCertificate, SubspaceCertificate } from '../../result/certificates.ts';
import { readRows, readScalars } from '../../result/scalar-text.ts';
import { addDegrees, type Degree } from '../../ring/grading.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { getOrCreate } from '../../support/lists.ts';
import { withinReach } from '../audit.ts';
import { insist } from '../claim.ts';

/** The products are the rows of a dense matrix. */
const MOST_PRODUCTS = 40_000;

/** V, the piece of a module in the degree of its heaviest generators. */
export function topPiece(module: GradedModule): { degree: Degree; piece: GradedPiece } {
  const { degree } = module.generators[module.generators.length - 1];
  return { degree, piece: module.piece(degree) };
}

/** The products of V with some monomials of one degree. A map of modules takes the relations among them to relations. */
export interface Pencil {
  /** A row for each relation, and a column for each monomial and basis vector of V. */
  readonly relations: Matrix;
  /** The dimension of the piece in which the products lie. */
  readonly width: number;
  /** The values there of rows that are laid out as the relations are. */
  valuesOf(rows: Matrix): Matrix;
}

const known = new WeakMap<GradedModule, Map<string, Pencil>>();

export function pencilOf(module: GradedModule, { monomials: exponents }: Pick<PencilCertificate, 'monomials'>): Pencil {
  const { ring, grading } = module;
  const pencils = getOrCreate(known, module, () => new Map());
  return getOrCreate(pencils, exponents.join(' '), () => {
    const areExponents = exponents.every((list) => list.length === ring.names.length && list.every((e) => e >= 0));
    insist(exponents.length > 0 && areExponents, 'a pencil has no monomials');
    const monomials = exponents.map((list) => ring.monomials.fromExponents(list));
    const step = grading.degreeOf(monomials[0]);
    insist(
      monomials.every((each) => grading.degreeOf(each) === step),
      'the monomials of a pencil differ in degree',
    );
    const { degree, piece } = topPiece(module);
    withinReach(monomials.length * piece.dimension <= MOST_PRODUCTS, 'a pencil is too large');
    const above = module.piece(addDegrees(degree, step));
    const [m, n, width] = [monomials.length, piece.dimension, above.dimension];
    // Where the products are the basis of the free module, the piece has their relations already.
    const isBasis = n === module.degrees.length && `${grading.basis(step).monomials}` === `${monomials}`;
    if (isBasis && module.generators.length === 1) {
      const { relations } = above;
      const exchanged = (rows: Matrix, a: number, b: number): Matrix =>
        rows.regroup(rows.rows, a, b, 1).reshape(rows.rows, a * b);
      const valuesOf = (rows: Matrix): Matrix => relations.classesOf(exchanged(rows, m, n));
      return { relations: exchanged(relations.basis(), n, m), width, valuesOf };
    }
    const products = above.coordinates(piece.basisVectors(), monomials);
    return { relations: leftKernel(products), width, valuesOf: (rows) => rows.mul(products) };
  });
}

/** Subspaces of V x V, or of its dual, that every endomorphism preserves, and the subspaces of V that they give. */
export class Correspondences {
  readonly field: Field;
  readonly size: number;
  readonly list: Correspondence[];
  private derived = 0;
  private readonly subspaces = new WeakMap<readonly SubspaceCertificate[], Map<number, Matrix>>();

  constructor(module: GradedModule, pencils: readonly PencilCertificate[], transposed: boolean) {
    this.field = module.ring.field;
    this.size = topPiece(module).piece.dimension;
    this.list = pencils.flatMap((pencil) => correspondencesAlong(module, pencil, transposed));
  }

  /** Those that are maps. */
  get operators(): Matrix[] {
    return this.list.filter(({ defect }) => defect === 0).map(({ operator }) => operator);
  }

  /** Appends those of these that are not in the list yet. Whatever preserves their ingredients preserves them. */
  derive(recipes: readonly DerivedCertificate[], subspaces: readonly SubspaceCertificate[]): void {
    for (; this.derived < recipes.length; this.derived++) {
      const recipe = recipes[this.derived];
      this.list.push(
        recipe.kind === 'composite'
          ? this.at(recipe.first).followedBy(this.at(recipe.second))
          : this.at(recipe.correspondence).withZerosOn(this.sum(subspaces, recipe.along)),
      );
    }
  }

  private sum(recipes: readonly SubspaceCertificate[], indices: readonly number[]): Matrix {
    const bases = indices.map((index) => this.subspace(recipes, index));
    return Matrix.stack([Matrix.zero(this.field, 0, this.size), ...bases]);
  }

  at(index: number): Correspondence {
    insist(index < this.list.length, 'a correspondence is missing');
    return this.list[index];
  }

  /** A basis, as rows, of one subspace of a list. */
  subspace(recipes: readonly SubspaceCertificate[], index: number): Matrix {
    insist(index < recipes.length, 'a subspace is missing');
    const known = getOrCreate(this.subspaces, recipes, () => new Map());
    return getOrCreate(known, index, () => {
      const recipe = recipes[index];
      if (recipe.kind === 'image') {
        insist(
          recipe.of.every((earlier) => earlier < index),
          'a subspace is missing',
        );
        const { domainEquations, operator, indeterminacy } = this.at(recipe.correspondence);
        const sum = this.sum(recipes, recipe.of);
        const values = leftKernel(sum.mul(domainEquations)).mul(sum).mul(operator);
        return RowSpace.of(Matrix.stack([values, indeterminacy])).basis();
      }
      if (recipe.kind === 'kernel')
        return leftKernel(evaluateAt(readScalars(this.field, recipe.polynomial), this.combination(recipe)));
      const equations = this.list.slice(0, recipe.correspondences).map(({ domainEquations }) => domainEquations);
      return leftKernel(Matrix.beside([Matrix.zero(this.field, this.size, 0), ...equations]));
    });
  }

  combination({ products, coefficients }: { products: readonly number[][]; coefficients: readonly string[] }): Matrix {
    const words = this.operators;
    for (const [left, right] of products) {
      insist(Math.max(left, right) < words.length, 'an operator is missing');
      words.push(words[left].mul(words[right]));
    }
    insist(words.length > 0, 'an operator is missing');
    return readRows(this.field, [[...coefficients]], words.length)
      .mul(Matrix.flattened(words))
      .reshape(this.size, this.size);
  }
}

const regrouped = new WeakMap<Matrix, Matrix>();

/** A relation is a sum of monomials times vectors. A linear form on the monomials turns it into a vector. */
function correspondencesAlong(module: GradedModule, pencil: PencilCertificate, transposed: boolean): Correspondence[] {
  const { monomials, zeros, forms } = pencil;
  if (forms.length < 2) return [];
  const { relations } = pencilOf(module, pencil);
  const size = relations.columns / monomials.length;
  const byMonomial = getOrCreate(regrouped, relations, () =>
    relations.regroup(1, relations.rows, monomials.length, size),
  );
  const values = (form: string[]): Matrix =>
    readRows(module.ring.field, [form], monomials.length).mul(byMonomial).reshape(relations.rows, size);
  const usable = zeros.length > 0 ? leftKernel(Matrix.beside(zeros.map(values))) : undefined;
  const [inputs, ...outputs] = forms.map((form) => usable?.mul(values(form)) ?? values(form));
  const list = outputs.map((each) => new Correspondence(inputs, each));
  return transposed ? list.map((each) => each.dual()) : list;
}

const built = new WeakMap<readonly PencilCertificate[], WeakMap<PolyMatrix, Map<FineGrading, Correspondences[]>>>();

/** Those that were built from these pencils are kept. */
export function correspondencesOf(
  module: GradedModule,
  pencils: readonly PencilCertificate[],
  transposed: boolean,
): Correspondences {
  const ofPencils = getOrCreate(built, pencils, () => new WeakMap());
  const ofModule = getOrCreate(ofPencils, module.presentation.relations, () => new Map());
  const sides = getOrCreate(ofModule, module.grading, (): Correspondences[] => []);
  return (sides[Number(transposed)] ??= new Correspondences(module, pencils, transposed));
}
