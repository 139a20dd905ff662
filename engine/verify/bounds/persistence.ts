import type { Field, Scalar } from '../../field/field.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { sparseRows } from '../../linalg/sparse-vector.ts';
import { compareGrades, isAtMost, sameGrade, type Grade } from '../../module/persistence/grades.ts';
import { submoduleOf, type SparsePresentation } from '../../module/persistence/presentation.ts';
import { mapVector, unitVector } from '../../module/persistence/vectors.ts';
import { readSquare } from '../../result/scalar-text.ts';
import type { SparseTextMatrix } from '../../ring/text-matrix.ts';
import { once } from '../../support/once.ts';
import { insist } from '../claim.ts';
import type { Bound, Conditions } from './bound.ts';
import { boundByUnknowns, type SparseUnknown } from './sparse.ts';

/** A minimally presented summand of a persistence module. */
export type PersistenceModule = SparsePresentation;

/** Persistence modules. A map sends each generator to an element of its own grade, and every relation must hold. */
export function persistenceConditions(field: Field): Conditions<PersistenceModule> {
  const grades = (list: readonly Grade[]): string => list.toSorted(compareGrades).join(' ');
  return {
    field,
    invariants: [({ generators, relations }) => `${grades(generators)};${grades(relations.map(({ grade }) => grade))}`],
    generators: ({ generators }) => generators.length,
    endomorphisms: (module) => ({ ...boundByGrades(module, module), actionOf: (text) => actionOf(module, text) }),
    isomorphisms: ({ first, second }) => ({
      forth: boundByGrades(first, second),
      back: once(() => boundByGrades(second, first)),
    }),
  };
}

function boundByGrades(source: PersistenceModule, target: PersistenceModule): Bound {
  const { field } = source;
  const relations = submoduleOf(target);
  const occurrences = source.generators.map((): { relation: number; scalar: Scalar }[] => []);
  source.relations.forEach(({ vector: { indices, values } }, relation) =>
    indices.forEach((generator, k) => occurrences[generator].push({ relation, scalar: values[k] })),
  );
  const unknowns: SparseUnknown[] = [];
  source.generators.forEach((grade, generator) =>
    target.generators.forEach((born, image) => {
      // The generators that lead no relation at a grade are a basis there.
      if (!isAtMost(born, grade) || relations.reducer(image, grade)) return;
      const values = occurrences[generator].map((each) => ({
        ...each,
        image: relations.reduce(unitVector(field, image), source.relations[each.relation].grade),
      }));
      unknowns.push({ generator, top: sameGrade(born, grade) ? image : undefined, values });
    }),
  );
  return boundByUnknowns(field, unknowns, source.generators.length);
}

function actionOf(module: PersistenceModule, text: SparseTextMatrix): Matrix {
  const { field, generators } = module;
  const map = readSquare(field, text, generators.length);
  const top = Matrix.zero(field, map.rows, map.columns);
  map.forEachNonZero((row, column, value) => {
    insist(isAtMost(generators[row], generators[column]), 'an endomorphism is not of degree 0');
    if (sameGrade(generators[row], generators[column])) top.set(row, column, value);
  });
  const [images, relations] = [sparseRows(map.transpose()), submoduleOf(module)];
  for (const { grade, vector } of module.relations) {
    const image = mapVector(field, vector, (generator) => images[generator]);
    insist(relations.reduce(image, grade).indices.length === 0, 'an endomorphism is not well defined');
  }
  return top;
}
