import { freshName } from '../../field/extension.ts';
import { freeModule } from '../../module/presentation.ts';
import { grassmannian } from '../../ring/grassmannian.ts';
import { quotientRing } from '../../ring/groebner/basis.ts';
import type { Ideal } from '../../ring/ideal.ts';
import { isZero } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { asField, asRing, asSmallInteger, mismatch } from '../evaluator/expect.ts';
import { asModule, generatorCount, moduleValue } from '../evaluator/modules.ts';
import { commonRing } from '../evaluator/promotion.ts';
import { nameOf } from '../evaluator/ranges.ts';
import type { Session } from '../evaluator/session.ts';
import { fieldRing, idealValue, integerValue, isField, isModule, type Value } from '../evaluator/values.ts';
import { binomial } from '../../support/subsets.ts';
import { unary, type Builtin, type Call } from './builtin.ts';
import { ringOver } from './declaration.ts';
import { renaming } from './substitution.ts';

export function quotientOf(session: Session, { ring, generators }: Ideal): Value {
  const quotient = quotientRing(ring, generators);
  if (isZero(quotient.one))
    throw new Refusal('The ideal contains 1, so the quotient is the zero ring. Check its generators.');
  return { kind: 'ring', ring: session.knownQuotient(quotient, { ring, generators }) };
}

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
  const ring = ringOver(session, field, [...names, ...second.names], degrees);
  const generators = [first, second].flatMap((factor, k) =>
    factor.ideal.map(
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

function ambient(value: Value, session: Session): Value {
  if (!isModule(value)) return { kind: 'ring', ring: session.definingIdeal(asRing(value)).ring };
  return moduleValue(value.kind, freeModule(value.ring, value.module().ambient.degrees));
}

export const ringFunctions = {
  Grassmannian: { arity: [2, 2], options: ['CoefficientRing', 'Variable'], run: plueckerIdeal },
  ambient: unary(ambient),
  quotient: unary((ideal, session) => {
    if (ideal.kind !== 'ideal') throw mismatch('an ideal', ideal);
    return quotientOf(session, ideal);
  }),
  use: unary((ring, session) => {
    session.use(asRing(ring));
    return ring;
  }),
  ring: unary((value) => {
    if (!('ring' in value)) throw mismatch('a polynomial, an ideal, a matrix, a module or a variety', value);
    return { kind: 'ring', ring: value.ring };
  }),
  numgens: unary((value) =>
    integerValue(value.kind === 'ring' ? value.ring.names.length : generatorCount(asModule(value))),
  ),
} satisfies Record<string, Builtin>;
