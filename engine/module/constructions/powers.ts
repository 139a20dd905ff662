import {
  combinationMatrix,
  exterior,
  inducedOnPower,
  symmetric,
  timesColumn,
  type PowerAlgebra,
} from '../../ring/determinants.ts';
import { addDegrees, type Degree } from '../../ring/grading.ts';
import { requireCommutative } from '../../ring/skew.ts';
import { matrixMap, requireFreeModules, type Homomorphism } from '../homomorphism.ts';
import type { Presentation } from '../presentation.ts';

export function exteriorPower(power: number, M: Presentation): Presentation {
  return powerOfModule(exterior, power, M);
}

export function symmetricPower(power: number, M: Presentation): Presentation {
  return powerOfModule(symmetric, power, M);
}

export function exteriorPowerOfMap(power: number, f: Homomorphism): Homomorphism {
  return powerOfMap(exterior, power, f);
}

export function symmetricPowerOfMap(power: number, f: Homomorphism): Homomorphism {
  return powerOfMap(symmetric, power, f);
}

/** The algebra of a cokernel is that of the free module modulo the ideal that the relations generate. */
function powerOfModule(algebra: PowerAlgebra, power: number, M: Presentation): Presentation {
  const { ring } = M;
  requireCommutative(ring, 'An exterior or a symmetric power of a module');
  const basis = algebra.basis(M.degrees.length, power);
  const { columns } = M.relations;
  const cofactors = columns.length > 0 && basis.length > 0 ? algebra.basis(M.degrees.length, power - 1) : [];
  const products = columns.flatMap((relation) =>
    cofactors.map((factors) => timesColumn(ring, algebra, [{ factors, coefficient: ring.one }], relation)),
  );
  const relations = combinationMatrix(ring, basis, products).withoutZeroColumns();
  return { ring, degrees: productDegrees(M, basis), relations };
}

function powerOfMap(algebra: PowerAlgebra, power: number, f: Homomorphism): Homomorphism {
  requireFreeModules(f, 'a power of a map');
  const [rows, columns] = [f.target, f.source].map((F) => productDegrees(F, algebra.basis(F.degrees.length, power)));
  return matrixMap(inducedOnPower(algebra, power, f.matrix), rows, columns);
}

function productDegrees({ ring, degrees }: Presentation, basis: readonly number[][]): Degree[] {
  return basis.map((factors) => factors.reduce((total, i) => addDegrees(total, degrees[i]), ring.zeroDegree));
}
