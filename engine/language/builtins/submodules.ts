import { eliminate } from '../../module/change-of-rings/ring-map.ts';
import { matrixMap } from '../../module/homomorphism.ts';
import { annihilator } from '../../module/invariants/annihilator.ts';
import { prune } from '../../module/minimal/prune.ts';
import {
  colon,
  conductor,
  idealIntersection,
  intersection,
  onIdeal,
  saturation,
  tidied,
} from '../../module/submodules.ts';
import { generatorMap, trim, type Subquotient } from '../../module/subquotient.ts';
import { minors } from '../../ring/determinants.ts';
import { normalised } from '../../ring/division.ts';
import { GroebnerBasis } from '../../ring/groebner/basis.ts';
import type { Ideal } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { asIdeal, asSmallInteger, asVariable, flattened, mismatch, requireField } from '../evaluator/expect.ts';
import { idealIn } from '../evaluator/ideals.ts';
import { rowMatrix } from '../evaluator/matrix-arithmetic.ts';
import { blocksOf, measured } from '../evaluator/measures.ts';
import { asModule, asModules, cokernelValue, moduleValue, presented } from '../evaluator/modules.ts';
import { quotientOf } from '../evaluator/quotient-rings.ts';
import type { Session } from '../evaluator/session.ts';
import { requireUsualOrder } from '../evaluator/term-order.ts';
import {
  idealValue,
  isElement,
  isModule,
  matrixValue,
  ownVariableCount,
  type MatrixValue,
  type Value,
} from '../evaluator/values.ts';
import { submoduleGenerated } from '../evaluator/vectors.ts';
import { binary, unary, type Builtin, type Call } from './builtin.ts';
import { checkMinors } from './ideals.ts';

function asIdealOf(session: Session, ring: Ring, value: Value): Ideal {
  if (value.kind !== 'ideal' && !isElement(value) && value.kind !== 'list')
    throw mismatch('an ideal or a polynomial', value);
  return idealIn(session, ring, value);
}

/** An operation on the submodules of a module, which for an ideal gives an ideal. */
function onSubmodule(value: Value, operation: (N: Subquotient, ring: Ring) => Subquotient): Value {
  const { kind, ring, module } = asModule(value);
  requireField(ring);
  if (value.kind === 'ideal') return idealValue(onIdeal(value, (N) => operation(N, ring)));
  return moduleValue(kind, operation(module(), ring));
}

/** `I : J` and `N : I`, and the ideal `N : M`. */
export function colonOf(session: Session, left: Value, right: Value): Value {
  if (!isModule(right)) return onSubmodule(left, (N, ring) => colon(N, asIdealOf(session, ring, right)));
  const [N, M] = asModules([left, right]);
  requireField(N.ring);
  return idealValue(tidied(conductor(N.module(), M.module())));
}

function saturate({ session }: Call, [value, by]: readonly Value[]): Value {
  return onSubmodule(value, (N, ring) => {
    const variables = range(0, ownVariableCount(ring)).map((v) => ring.variable(v));
    const ideals = by?.kind === 'list' ? by.items : [by ?? idealValue({ ring, generators: variables })];
    return ideals.reduce((M, ideal) => saturation(M, asIdealOf(session, ring, ideal)), N);
  });
}

function intersect({ session }: Call, values: readonly Value[]): Value {
  const items = flattened(session.limits, values);
  if (items.length === 0) throw new Refusal('intersect needs at least one ideal or module.');
  const others = asModules(items).slice(1);
  return onSubmodule(items[0], (N) => others.reduce((M, other) => intersection(M, other.module()), N));
}

const ann = unary((value, session) => {
  const generated =
    value.kind === 'vector'
      ? submoduleGenerated(session, value)
      : value.kind === 'polynomial'
        ? idealValue(idealIn(session, value.ring, value))
        : value;
  const module = measured(session, asModule(generated));
  let ideal: Ideal = { ring: module.ring, generators: [module.ring.one] };
  for (const block of blocksOf(module)) {
    ideal = idealIntersection(ideal, annihilator(block));
    if (ideal.generators.length === 0) break;
  }
  return idealValue(ideal);
});

function fittingIdeal(index: Value, value: Value, session: Session): Value {
  const i = asSmallInteger(index, 'the number of the Fitting ideal');
  const module = value.kind === 'matrix' ? cokernelValue(session, value) : measured(session, asModule(value));
  const { relations } = prune(presented(module));
  const size = relations.rowCount - i;
  checkMinors(session, size, relations);
  return idealValue(tidied(minors(size, relations)));
}

/** The generators as the columns of a map to the free module around them. */
function generatorsAsMatrix(session: Session, value: Value): MatrixValue {
  if (value.kind === 'Groebner basis') return generatorsAsMatrix(session, value.of);
  if (value.kind === 'ideal') return rowMatrix(session, value.ring, value.generators);
  return value.kind === 'matrix' ? value : matrixValue(generatorMap(asModule(value).module()));
}

function noteOrder(session: Session, value: Value): void {
  const ofRows = value.kind !== 'ideal' && generatorsAsMatrix(session, value).map.matrix.rowCount > 1;
  if (ofRows)
    session.notes.add(
      'Terms of a module are ordered by their degrees first, so lead terms may differ from those of Macaulay2.',
    );
}

export function groebnerBasis(value: Value, session: Session): Extract<Value, { kind: 'Groebner basis' }> {
  const { ring, map } = generatorsAsMatrix(session, value);
  const { degrees, relations } = isModule(value) ? value.module().ambient : map.target;
  requireUsualOrder(ring, 'A Groebner basis');
  noteOrder(session, value);
  const { columns } = new GroebnerBasis(map.matrix, { degrees, relations }).reduced();
  const simple = columns.map(({ rows, entries }) => ({
    rows,
    entries: rows.length > 1 ? entries : [normalised(ring, entries[0])],
  }));
  return {
    kind: 'Groebner basis',
    ring,
    of: matrixValue(matrixMap(new PolyMatrix(ring, degrees.length, simple), degrees)),
  };
}

function eliminateVariables(first: Value, second: Value, session: Session): Value {
  const [ideal, variables] = first.kind === 'ideal' ? [first, second] : [asIdeal(second), first];
  if (ideal.ring.ideal.length > 0)
    throw new Refusal('eliminate needs an ideal of a polynomial ring, not of a quotient.');
  const indices = flattened(session.limits, [variables]).map((variable) => asVariable(ideal.ring, variable));
  return idealValue(eliminate(indices, ideal));
}

export const submoduleFunctions = {
  intersect: { arity: [1, Infinity], run: intersect },
  quotient: {
    arity: [1, 2],
    run: ({ session }, [first, second]) =>
      second ? colonOf(session, first, second) : quotientOf(session, asIdeal(first)),
  },
  saturate: { arity: [1, 2], run: saturate },
  ann,
  annihilator: ann,
  fittingIdeal: binary(fittingIdeal),
  mingens: unary((value, session) =>
    generatorsAsMatrix(
      session,
      value.kind === 'ideal' ? idealValue(tidied(value)) : moduleValue('module', trim(asModule(value).module())),
    ),
  ),
  gb: unary(groebnerBasis),
  eliminate: binary(eliminateVariables),
} satisfies Record<string, Builtin>;
