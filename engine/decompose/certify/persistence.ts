import type { Matrix } from '../../linalg/matrix.ts';
import { denseRows } from '../../linalg/sparse-vector.ts';
import { sortedByGrade } from '../../module/persistence/grades.ts';
import { Quotient } from '../../module/persistence/presentation.ts';
import { zeroVector } from '../../module/persistence/vectors.ts';
import { printSquare } from '../../result/scalar-text.ts';
import type { SparseTextMatrix } from '../../ring/text-matrix.ts';
import { range } from '../../support/lists.ts';
import type { Conditions } from '../../verify/bounds/bound.ts';
import type { PersistenceModule } from '../../verify/bounds/persistence.ts';
import type { Prover } from '../../verify/prover.ts';
import { GeneratorAlgebra } from '../persistence/endomorphisms.ts';
import { proverOf, type Attempt, type TrueMaps } from './prover.ts';

/** The verifier solves for the maps between persistence modules with no help, so only true endomorphisms are sought. */
export function persistenceProver(conditions: Conditions<PersistenceModule>): Prover<PersistenceModule> {
  const exact = (): Attempt[] => [{ method: {}, isExact: true }];
  return proverOf(conditions, { methods: exact, distinctions: exact, trueMaps: (module) => [endomorphismsOf(module)] });
}

function endomorphismsOf({ field, generators, relations }: PersistenceModule): TrueMaps {
  const module = new Quotient(field, generators);
  for (const relation of sortedByGrade(relations)) module.impose(relation);
  const all = range(0, generators.length);
  const algebra = new GeneratorAlgebra(module, all);
  const print = (element: Matrix): SparseTextMatrix => {
    const map = algebra.lift(element);
    const images = all.map((generator) => map.get(generator) ?? zeroVector);
    return printSquare(denseRows(field, images, all.length).transpose());
  };
  return { basis: algebra.matrices(), print };
}
