import { preimage } from '../../module/change-of-rings/ring-map.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import { generatorDegrees, idealModule } from '../../module/subquotient.ts';
import { entriesIdeal, type Ideal } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { polynomialRing } from '../../ring/ring.ts';
import { substitute } from '../../ring/substitute.ts';
import { Refusal } from '../../support/errors.ts';
import { asIdeal, asItems, asRing, asSmallInteger, flattened } from '../evaluator/expect.ts';
import { asModule, presented } from '../evaluator/modules.ts';
import { promoter } from '../evaluator/promotion.ts';
import { quotientOf } from '../evaluator/quotient-rings.ts';
import { indexedName, nameOf } from '../evaluator/ranges.ts';
import { byNames } from '../evaluator/renaming.ts';
import type { Session } from '../evaluator/session.ts';
import { idealValue, isField, type IdealValue, type Value } from '../evaluator/values.ts';
import { binary, type Builtin, type Call } from './builtin.ts';
import { ringOver, towerWithDegrees } from './declaration.ts';

/** The ideal of the curve (s^d : s^(d-a) t^a : ...) for the listed exponents a, of which d is the largest. */
function monomialCurveIdeal(given: Value, list: Value, session: Session): Value {
  const ring = asRing(given);
  const exponents = [
    0,
    ...asItems(session.limits, list, 'the exponents').map((a) => asSmallInteger(a, 'an exponent', 1)),
  ];
  if (exponents.length > ring.names.length) {
    throw new Refusal(`This curve needs ${exponents.length} variables, but the ring has only ${ring.names.length}.`);
  }
  const degree = Math.max(...exponents);
  session.check('exponent', degree, 'The degree of this curve');
  const line = polynomialRing(ring.field, ['s', 't']);
  const images = exponents.map((a) => line.term(line.monomials.fromExponents([degree - a, a]), ring.field.one));
  const source = polynomialRing(ring.field, ring.names.slice(0, exponents.length));
  const { generators } = preimage({ target: line, source, images }, { ring: line, generators: [] });
  return idealValue({ ring, generators: generators.map(byNames(source, ring)) });
}

/** The tower over the ring of a module with a variable for each generator, and its relations as linear forms there. */
function linearForms({ session, options }: Call, module: Presentation, stem: string): Ideal {
  const { ring: base, degrees, relations } = module;
  const listed = options.get('Variables')?.declared();
  const own = listed ? flattened(session.limits, [listed]).map(nameOf) : degrees.map((_, v) => indexedName(stem, [v]));
  const names = [...own, ...base.names];
  if (own.length !== degrees.length || new Set(names).size < names.length) {
    throw new Refusal(`This algebra needs ${degrees.length} new variables. Name them, as in Variables => {u, v}.`);
  }
  const all = [...degrees.map((degree) => [1, ...degree]), ...base.degrees.map((degree) => [0, ...degree])];
  const ring = isField(base) ? ringOver(session, base.field, names) : towerWithDegrees(session, base, names, all);
  const variables = PolyMatrix.fromRows(ring, [own.map((_, v) => ring.variable(v))]);
  return entriesIdeal(multiply(variables, relations.map(promoter(base, ring), ring)));
}

/** The kernel of the map from the symmetric algebra of the generators to R[t] that sends each to its product with t. */
function reesIdeal(call: Call, [value]: readonly Value[]): IdealValue {
  const { ring: base, generators } = asIdeal(value);
  const degrees = generatorDegrees(idealModule({ ring: base, generators }));
  const { ring: source } = linearForms(call, freeModule(base, degrees), 'w');
  const weights = [1, ...base.monomials.weights].map((weight) => [weight]);
  const target = polynomialRing(
    base.field,
    weights.map((_, v) => `t_${v}`),
    weights,
  );
  const variables = base.names.map((_, v) => target.variable(v + 1));
  const moved = (f: Polynomial): Polynomial => substitute(base, f, target, variables);
  const images = [...generators.map((f) => target.mul(target.variable(0), moved(f))), ...variables];
  return idealValue(preimage({ target, source, images }, { ring: target, generators: base.ideal.map(moved) }));
}

export const algebraFunctions = {
  monomialCurveIdeal: binary(monomialCurveIdeal),
  symmetricAlgebra: {
    arity: [1, 1],
    options: ['Variables'],
    run: (call, [value]) => quotientOf(call.session, linearForms(call, presented(asModule(value)), 'p')),
  },
  reesIdeal: { arity: [1, 1], options: ['Variables'], run: reesIdeal },
  reesAlgebra: {
    arity: [1, 1],
    options: ['Variables'],
    run: (call, values) => quotientOf(call.session, reesIdeal(call, values)),
  },
} satisfies Record<string, Builtin>;
