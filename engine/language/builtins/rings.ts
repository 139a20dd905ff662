import { freshName } from '../../field/extension.ts';
import type { Field } from '../../field/field.ts';
import { independentRows } from '../../linalg/echelon.ts';
import { preimage } from '../../module/change-of-rings/ring-map.ts';
import { freeModule } from '../../module/presentation.ts';
import { freeAround } from '../../module/submodules.ts';
import { inAmbient } from '../../module/subquotient-maps.ts';
import { jacobian } from '../../ring/calculus.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { grassmannian } from '../../ring/grassmannian.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { complement, range } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';
import { asField, asRing, asSmallInteger, flattened, mismatch } from '../evaluator/expect.ts';
import { asSubquotientMap } from '../evaluator/maps.ts';
import { moduleValue } from '../evaluator/modules.ts';
import { commonRing } from '../evaluator/promotion.ts';
import { equationsOf, quotientOf } from '../evaluator/quotient-rings.ts';
import { nameOf } from '../evaluator/ranges.ts';
import { renaming } from '../evaluator/renaming.ts';
import type { Session } from '../evaluator/session.ts';
import { fieldRing, idealValue, isField, isModule, matrixValue, ringValue, type Value } from '../evaluator/values.ts';
import { unary, type Builtin, type Call } from './builtin.ts';
import { degreesOf, ringOver } from './declaration.ts';
import { fieldValue } from './fields.ts';
import { mapOfRings } from './ring-maps.ts';

/** The product of two rings, graded by the product of their groups. With a field, only the scalars grow. */
export function tensorRings(session: Session, first: Ring, second: Ring): Value {
  const factors = [first, second].filter((ring) => !isField(ring));
  const { field } = commonRing([first, second].map((ring) => ({ kind: 'ring', ring: fieldRing(ring.field) })));
  session.check('variables', first.names.length + second.names.length, 'The number of variables');
  const taken = [...first.names, ...second.names];
  const names = first.names.map((name) => {
    if (!second.names.includes(name)) return name;
    taken.push(freshName(name, taken));
    session.notes.add(
      'In a product of rings, a variable of the first that is named like one of the second gets a prime.',
    );
    return taken[taken.length - 1];
  });
  const degrees = factors.flatMap((ring, k) =>
    ring.degrees.map((degree) => factors.flatMap((other, l) => (k === l ? degree : other.zeroDegree))),
  );
  const skew = [...first.monomials.skew, ...second.monomials.skew.map((v) => v + names.length)];
  const ring = ringOver(session, field, [...names, ...second.names], degrees, skew);
  const generators = [first, second].flatMap((factor, k) =>
    factor.equations.map(
      renaming(
        factor,
        ring,
        factor.names.map((_, v) => v + k * names.length),
      ),
    ),
  );
  return quotientOf(session, { ring, generators });
}

function plueckerIdeal({ session, options }: Call, values: readonly Value[]): Value {
  const [k, n] = values.map((value) => asSmallInteger(value, 'a dimension', 0));
  const coefficients = options.get('CoefficientRing');
  if (!coefficients) throw new Refusal(`Name the field, as in Grassmannian(${k}, ${n}, CoefficientRing => ZZ/3).`);
  session.check('variables', binomial(n + 1, k + 1), 'The number of Plücker coordinates');
  const variable = options.get('Variable');
  const stem = variable && nameOf(variable.declared());
  if (stem?.includes('_'))
    throw new Refusal('The Plücker coordinates need a name with no subscript, as in Variable => p.');
  const { ring: own, generators } = grassmannian(asField(coefficients.value()), k, n, stem);
  const ring = ringOver(session, own.field, own.names);
  return idealValue({
    ring,
    generators: generators.map(
      renaming(
        own,
        ring,
        own.names.map((_, v) => v),
      ),
    ),
  });
}

/** The quotient of a polynomial ring by the equations of another ring, with its variables at these positions. */
function withEquationsOf(session: Session, given: Ring, ring: Ring, positions: readonly number[]): Ring {
  if (given.equations.length === 0) return ring;
  const generators = equationsOf(session, given).map(renaming(given, ring, positions));
  return asRing(quotientOf(session, { ring, generators }));
}

/** The same ring in one floor, and the map to it. */
function flattenRing(value: Value, session: Session): Value {
  const given = asRing(value);
  const flat = ringOver(session, given.field, given.names, given.degrees, given.monomials.skew);
  const ring = withEquationsOf(session, given, flat, range(0, given.names.length));
  return { kind: 'sequence', items: [ringValue(ring), mapOfRings(session, ring, given, undefined)] };
}

/** The same ring with other degrees or names. */
export function newRing({ session, options }: Pick<Call, 'session' | 'options'>, [value]: readonly Value[]): Value {
  const given = asRing(value);
  const count = given.names.length;
  const listed = options.get('Variables')?.declared();
  const names = listed ? flattened(session.limits, [listed]).map(nameOf) : given.names;
  if (new Set(names).size !== count || names.length !== count)
    throw new Refusal(`newRing needs ${count} different variables.`);
  const isRegraded = options.has('Degrees') || options.has('DegreeRank');
  const flat = ringOver(
    session,
    given.field,
    names,
    isRegraded ? degreesOf(session, options, count) : given.degrees,
    given.monomials.skew,
  );
  return ringValue(withEquationsOf(session, given, flat, range(0, count)));
}

/** A graded ring without the variables that its equations express in the others. */
export function prunedRing(session: Session, value: Extract<Value, { kind: 'ring' }>): Value {
  const { ring } = value;
  const S = ring.ambient;
  const linear = jacobian(S, ring.ideal);
  const dropped = ring.base ? [] : independentRows(constantPart(linear));
  if (dropped.length === 0) return value;
  const kept = complement(dropped, ring.names.length);
  if (kept.length === 0) return fieldValue(ring.field);
  const [names, degrees] = [kept.map((v) => ring.names[v]), kept.map((v) => ring.degrees[v])];
  const inclusion = {
    target: ring,
    source: ringOver(session, ring.field, names, degrees),
    images: kept.map((v) => ring.variable(v)),
  };
  return quotientOf(session, preimage(inclusion, { ring, generators: [] }));
}

/** An extension of fields as the quotient that it was made from. */
function ambientOfField({ extension }: Field, session: Session): Value | undefined {
  if (!extension) return undefined;
  const ring = ringOver(session, extension.base, [extension.generator.name]);
  const modulus = ring.sum(extension.modulus.map((a, power) => ring.scale(ring.power(ring.variable(0), power), a)));
  return quotientOf(session, { ring, generators: [modulus] });
}

function ambient(value: Value, session: Session): Value {
  if (value.kind === 'matrix') {
    const { target, source, matrix } = asSubquotientMap(value);
    if (source.generators) throw new Refusal('ambient f needs a map from a free module or a cokernel.');
    return matrixValue({ target: freeAround(target), source: freeAround(source), matrix: inAmbient(target, matrix) });
  }
  if (!isModule(value)) {
    const ring = asRing(value);
    return (isField(ring) && ambientOfField(ring.field, session)) || ringValue(session.definingIdeal(ring).ring);
  }
  return moduleValue(value.kind, freeModule(value.ring, value.module().ambient.degrees));
}

export const ringFunctions = {
  monoid: unary((value) => {
    if (value.kind === 'array') return value;
    throw mismatch('variables in square brackets, as in QQ(monoid [x, y])', value);
  }),
  Grassmannian: { arity: [2, 2], options: ['CoefficientRing', 'Variable'], run: plueckerIdeal },
  ambient: unary(ambient),
  use: unary((ring, session) => {
    session.use(asRing(ring));
    return ring;
  }),
  ring: unary((value) => {
    if (value.kind === 'number') return ringValue(commonRing([value]));
    if (!('ring' in value)) throw mismatch('a polynomial, an ideal, a matrix, a module or a variety', value);
    return ringValue(value.ring);
  }),
  flattenRing: unary(flattenRing),
  newRing: { arity: [1, 1], options: ['Degrees', 'DegreeRank', 'Variables', 'Heft', 'Weights'], run: newRing },
} satisfies Record<string, Builtin>;
