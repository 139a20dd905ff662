import { jacobian } from '../../ring/calculus.ts';
import { trimIdeal } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { isStandardGraded, type Ring } from '../../ring/ring.ts';
import { dual } from '../constructions/hom.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { kernelOfMap, presentationOf } from '../subquotient.ts';
import { isSmoothFan } from '../toric/faces.ts';

/** A module whose sheaf is that of the Kaehler differentials. Where the torus is not known to act freely, their reflexive hull. */
export function cotangentModule(ring: Ring): Presentation {
  const isFreeAction = isStandardGraded(ring) || (ring.fan !== undefined && isSmoothFan(ring.fan));
  return isFreeAction ? differentials(ring) : presentationOf(dual(tangentModule(ring)));
}

export function tangentModule(ring: Ring): Presentation {
  return presentationOf(dual(differentials(ring)));
}

/** The differentials of the cone that vanish on the Euler vector field of each grading. */
function differentials(ring: Ring): Presentation {
  const { degrees, field, heft } = ring;
  const equations = trimIdeal({ ring: ring.ambient, generators: ring.ideal }).generators;
  const euler = PolyMatrix.build(ring, heft.length, degrees.length, (k, v) =>
    ring.scale(ring.variable(v), field.fromInteger(degrees[v][k])),
  );
  const target = freeModule(
    ring,
    heft.map(() => ring.zeroDegree),
  );
  return presentationOf(
    kernelOfMap({ source: { ring, degrees, relations: jacobian(ring, equations) }, target, matrix: euler }),
  );
}
