import { idealOf } from '../../module/subquotient.ts';
import type { Ideal } from '../../ring/ideal.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import { flattened, mismatch } from './expect.ts';
import { checkShape } from './matrix-arithmetic.ts';
import { checkGenerators } from './modules.ts';
import { elementIn, promoter } from './promotion.ts';
import type { Session } from './session.ts';
import { isElement, type Value } from './values.ts';

/** The ideal of a ring that a value generates: polynomials, ideals and matrices, alone or in lists. */
export function idealIn(session: Session, ring: Ring, value: Value): Ideal {
  const generators: Polynomial[] = [];
  for (const item of flattened(session.limits, [value])) {
    if (isElement(item)) generators.push(elementIn(ring, item));
    else {
      const own = generatorsOf(session, item);
      const promote = promoter(own.ring, ring);
      checkGenerators(session, generators.length + own.generators.length, 'this ideal');
      for (const f of own.generators) generators.push(promote(f));
    }
  }
  return { ring, generators };
}

function generatorsOf(session: Session, value: Value): Ideal {
  if (value.kind === 'ideal') return value;
  if (value.kind === 'Groebner basis') return generatorsOf(session, value.of);
  if (value.kind === 'module') return idealOf(value.module());
  if (value.kind !== 'matrix') throw mismatch('polynomials, an ideal or a matrix', value);
  const { matrix } = value.map;
  checkShape(session, 1, matrix.rowCount * matrix.columnCount);
  const generators = matrix.columns.flatMap((_, column) =>
    range(0, matrix.rowCount).map((row) => matrix.get(row, column)),
  );
  return { ring: value.ring, generators };
}
