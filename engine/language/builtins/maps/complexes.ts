import { homology, koszulMap, tensorWith } from '../../../module/constructions/complex.ts';
import { columnDegrees } from '../../../module/grading/degrees.ts';
import { compose, type Homomorphism } from '../../../module/homomorphism.ts';
import { placedIn } from '../../../module/subquotient.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { Refusal } from '../../../support/errors.ts';
import { binomial } from '../../../support/subsets.ts';
import { finiteComplex, mappedComplex } from '../../evaluator/complexes.ts';
import { mathEquals } from '../../evaluator/equality.ts';
import { asMatrix, asSmallInteger, flattened, mismatch } from '../../evaluator/expect.ts';
import { idealIn } from '../../evaluator/ideals.ts';
import { mapInto, sourceOf } from '../../evaluator/maps.ts';
import { multiplyMatrices, rowMatrix } from '../../evaluator/matrix-arithmetic.ts';
import { checkGenerators, generatorCount, gradedMap, moduleValue, presented } from '../../evaluator/modules.ts';
import { differentRings, mapIn } from '../../evaluator/promotion.ts';
import type { Session } from '../../evaluator/session.ts';
import {
  integerValue,
  matrixValue,
  type MatrixValue,
  type ModuleValue,
  type ResolutionValue,
  type Value,
} from '../../evaluator/values.ts';
import type { Builtin, Call } from '../builtin.ts';
import { cohomologyOf } from '../questions/cohomology.ts';

export function tensorComplex(complex: ResolutionValue, module: ModuleValue): Value {
  if (complex.ring !== module.ring) throw differentRings(complex.ring, module.ring);
  return mappedComplex(complex, complex.ring, (map) => tensorWith(map, presented(module)));
}

/** The complex with these maps at the steps 1, 2 and so on. Free modules are twisted so that the maps have degree 0. */
function complexOf({ session }: Call, values: readonly Value[]): Value {
  const [first, ...others] = flattened(session.limits, values);
  if (first?.kind === 'resolution') return first;
  if (first?.kind === 'module') {
    const zero = PolyMatrix.zero(first.ring, generatorCount(first), 0);
    return finiteComplex(first.ring, 0, 1, () => mapInto(first, zero).map);
  }
  if (!first) throw new Refusal('A complex needs at least one map.');
  const { ring, map } = asMatrix(first);
  const maps = [map];
  for (const other of others) {
    const [earlier, next] = [maps[maps.length - 1], mapIn(ring, asMatrix(other))];
    maps.push({ ...next, target: earlier.source, source: compose(earlier, next).source });
  }
  return finiteComplex(ring, 0, maps.length, (step) => maps[step - 1]);
}

function koszul({ session }: Call, values: readonly Value[]): Value {
  const given = values[values.length - 1];
  const { ring, map } = given.kind === 'ideal' ? rowMatrix(session, given.ring, given.generators) : asMatrix(given);
  if (map.matrix.rowCount !== 1) throw mismatch('a matrix of one row', given);
  const elements = idealIn(session, ring, given).generators;
  const degrees = columnDegrees(map.matrix, [ring.zeroDegree], map.source.degrees);
  const mapAt = (step: number): Homomorphism => {
    checkGenerators(
      session,
      Math.max(...[step - 1, step].map((k) => binomial(elements.length, k))),
      'this Koszul complex',
    );
    return koszulMap(ring, elements, degrees, step);
  };
  if (values.length === 2) return matrixValue(mapAt(asSmallInteger(values[0], 'the number of a map')));
  return finiteComplex(ring, 0, elements.length, mapAt);
}

/** The kernel of g modulo the image of f, in the module between them. */
function homologyOfMaps(session: Session, g: MatrixValue, f: MatrixValue): Value {
  const product = multiplyMatrices(session, g, f);
  if (!mathEquals(session, product, integerValue(0))) {
    throw new Refusal('homology(g, f) needs maps whose composite g * f is zero.');
  }
  const middle = sourceOf(g);
  const onwards = gradedMap(session, g.map);
  const into = { ...mapIn(g.ring, f), target: onwards.source };
  return moduleValue(middle.kind, placedIn(middle.module(), homology(into, onwards)));
}

function homologyOf(call: Call, values: readonly Value[]): Value {
  const { session, superscript } = call;
  const [first, second] = values;
  if (first.kind === 'matrix' && second) return homologyOfMaps(session, first, asMatrix(second));
  const complex = second ?? first;
  if (superscript && complex.kind !== 'resolution') return cohomologyOf(call, superscript, values);
  if (complex.kind !== 'resolution') throw mismatch('a complex, two maps, or a sheaf as in HH^1 F', complex);
  if (!second && !superscript) throw new Refusal('Say which homology is meant, as in HH_1 C or HH^1 C.');
  const index = asSmallInteger(superscript ?? first, 'the degree of the homology');
  const step = superscript ? 0 - index : index;
  const [g, f] = [step, step + 1].map((n) => matrixValue(complex.differential(n)));
  return homologyOfMaps(session, g, f);
}

const complex: Builtin = { arity: [1, Infinity], run: complexOf };

export const complexFunctions = {
  complex,
  chainComplex: complex,
  koszul: { arity: [1, 2], run: koszul },
  koszulComplex: { arity: [1, 1], run: koszul },
  homology: { arity: [2, 2], run: homologyOf },
  HH: { arity: [1, 2], options: ['Degree'], run: homologyOf },
} satisfies Record<string, Builtin>;
