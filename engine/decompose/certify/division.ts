import { divideBy, integralSolutions, shortening } from '../../algebra/rational/lattice.ts';
import { maximalIdealsAbove, maximalOrder } from '../../algebra/rational/maximal-order.ts';
import { balance, elementOfOrder, stabiliserOrder, type Order } from '../../algebra/rational/order.ts';
import { SemisimplePart } from '../../algebra/rational/semisimple-part.ts';
import { finiteRamification } from '../../algebra/rational/schur-index.ts';
import { MatrixSpan } from '../../algebra/span.ts';
import { rationals } from '../../field/rationals.ts';
import { Matrix } from '../../linalg/matrix.ts';
import type { DivisionCertificate, Locality } from '../../result/certificates.ts';
import { printRows } from '../../result/scalar-text.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { ResidueAlgebra } from '../../verify/classes/division.ts';
import type { TrueMaps } from './prover.ts';

/** About one draw in eight succeeds above 2, and more above larger primes. */
const MOST_DRAWS = 300;

/**
 * An order in the division algebra E/J, with the places at which it stays one. There is nothing if it stays one at no
 * single place, which can happen only if its degree is no power of a prime.
 */
export function findDivisionAlgebra({ basis, print }: TrueMaps): Locality | undefined {
  const random = new Random(0);
  const part = new SemisimplePart(MatrixSpan.of(basis).reduced());
  const start = balance(stabiliserOrder(part.top, part.socleVector()));
  const isReal = new ResidueAlgebra(elementsOf(start)).isQuaternionAtRealPlace();
  const maximal = isReal ? undefined : maximalOrder(start, random);
  const elements = elementsOf(maximal?.order ?? start);
  const algebra = new ResidueAlgebra(elements);
  const draw = (rows: Matrix): Matrix =>
    Matrix.build(rationals, 1, rows.rows, () => BigInt(random.below(16) - 8)).mul(rows);
  const draws = range(0, MOST_DRAWS);
  const central = draws.map(() => draw(algebra.centre)).find((element) => algebra.generatesCentre(element));

  const degree = Math.sqrt(algebra.dimension / algebra.centre.rows);
  const whole = Matrix.identity(rationals, algebra.dimension);
  const placeAbove = (prime: bigint, ideals: readonly Matrix[]): DivisionCertificate['places'] => {
    for (const ideal of draws.flatMap(() => ideals)) {
      const [u, generator] = [draw(ideal), draw(whole)];
      if (algebra.hasValuation(prime, u, generator))
        return [{ prime: String(prime), uniformiser: printRows(u)[0], generator: printRows(generator)[0] }];
    }
    return [];
  };
  const places = (maximal ? finiteRamification(maximal, degree) : []).flatMap(({ prime, index }) => {
    if (!maximal || !prime || index < degree) return [];
    const lattices = maximalIdealsAbove(maximal.order, prime, random).map((each) =>
      integralSolutions(divideBy(each, prime)),
    );
    return placeAbove(
      prime,
      lattices.map((lattice) => shortening(lattice).mul(lattice)),
    );
  });
  if (!central || (!isReal && places.length === 0)) return undefined;
  return { division: { basis: elements.map(print), central: printRows(central)[0], places } };
}

function elementsOf(order: Order): Matrix[] {
  const units = Matrix.identity(rationals, order.table.count);
  return range(0, units.rows).map((k) => elementOfOrder(order, units.selectRows([k])));
}
