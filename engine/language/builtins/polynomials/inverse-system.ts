import { inverseSystem } from '../../../module/constructions/inverse-system.ts';
import { isStandardGraded } from '../../../ring/ring.ts';
import { Refusal } from '../../../support/errors.ts';
import { binomial } from '../../../support/subsets.ts';
import { flag } from '../../evaluator/expect.ts';
import { idealIn } from '../../evaluator/ideals.ts';
import { checkGenerators } from '../../evaluator/modules.ts';
import { commonRing } from '../../evaluator/promotion.ts';
import { idealValue, type Value } from '../../evaluator/values.ts';
import type { Builtin, Call } from '../builtin.ts';

function annihilatorOfForms({ session, options }: Call, [value]: readonly Value[]): Value {
  const ring = commonRing([value]);
  const forms = idealIn(session, ring, value).generators.filter((f) => f.monomials.length > 0);
  if (
    value.kind === 'ideal' ||
    ring.ideal.length > 0 ||
    !isStandardGraded(ring) ||
    !forms.every((f) => ring.isHomogeneous(f))
  )
    throw new Refusal(
      'inverseSystem takes a form or a row of forms, in a polynomial ring whose variables have degree 1.',
    );
  const degree = forms.reduce((most, f) => Math.max(most, ring.monomials.order(f.monomials[0])), 0);
  const isDivided = flag(options, 'DividedPowers', false);
  const { characteristic } = ring.field;
  if (!isDivided && characteristic > 0 && characteristic <= degree)
    throw new Refusal(`In characteristic ${characteristic}, forms of degree ${degree} need DividedPowers => true.`);
  checkGenerators(session, binomial(ring.names.length + degree, degree + 1), 'this ideal');
  return idealValue(inverseSystem(ring, forms, isDivided));
}

export const inverseSystemFunctions = {
  inverseSystem: { arity: [1, 1], options: ['DividedPowers'], run: annihilatorOfForms },
} satisfies Record<string, Builtin>;
