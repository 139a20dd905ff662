import { inverse } from '../linalg/echelon.ts';
import { constantMatrix, constantPart } from './coefficients.ts';
import { PolyMatrix } from './poly-matrix.ts';
import { multiply } from './poly-product.ts';

/**
 * The inverse of a map of degree 0 between graded free modules of the same rank, if it has one.
 *
 * Up to its constant part the map is 1 - N, where N lowers the degree of the generator and so is nilpotent.
 */
export function gradedInverse(map: PolyMatrix): PolyMatrix | undefined {
  const constant = inverse(constantPart(map));
  if (!constant) return undefined;
  let result = constantMatrix(map.ring, constant);
  let power = PolyMatrix.identity(map.ring, map.rowCount).sub(multiply(result, map));
  while (!power.isZero()) {
    result = result.add(multiply(power, result));
    power = multiply(power, power);
  }
  return result;
}
