import { Refusal } from '../../support/errors.ts';
import { declareRing } from '../builtins/declaration.ts';
import { valueAt } from '../builtins/replacement.ts';
import { structureSheaf, twisted } from '../builtins/sheaves.ts';
import { imageUnder, noteTensorProduct } from '../builtins/substitution.ts';
import { classOfDivisor } from '../builtins/toric/divisors.ts';
import { isBinary, isName, type Binary } from '../syntax/tree.ts';
import { multiplyElements } from './arithmetic.ts';
import { adviceOn, asDegree, asInteger } from './expect.ts';
import { hilbertPolynomialAt } from './invariant-values.ts';
import { mapValue, sourceOf, targetOf } from './maps.ts';
import type { Session } from './session.ts';
import { describe, integerValue, isElement, isModule, type Value } from './values.ts';
import { timesVector } from './vectors.ts';

/** Two values side by side, of which the first is no function: a twist, a value of a map, or a product as in print. */
export function applyValue(session: Session, head: Value, argument: Value, { left, right }: Binary): Value {
  if (argument.kind === 'symbol') throw argument.unknown();
  if (isModule(head) && (argument.kind === 'number' || argument.kind === 'sequence')) {
    if (isBinary(right, '^') && right.left.kind === '(') {
      session.notes.add('As in Macaulay2, F(d)^n is the twist of F by d^n. For n copies of F(d), write (F(d))^n.');
    }
    return twisted(head, asDegree(session.limits, argument, head.ring));
  }
  if (head.kind === 'ring' && argument.kind === 'array') return declareRing(session, head, argument.entries);
  if (head.kind === 'sheaf' && argument.kind === 'sum of twists' && !argument.sheaf)
    return { ...argument, sheaf: head };
  if (head.kind === 'matrix' && head.ends?.target.kind === 'sheaf' && argument.kind === 'number') {
    const degree = asDegree(session.limits, argument, head.ring);
    return mapValue(twisted(targetOf(head), degree), twisted(sourceOf(head), degree), head.map.matrix);
  }
  if (head.kind === 'OO' && argument.kind === 'divisor')
    return twisted(structureSheaf({ kind: 'variety', ring: argument.ring }), classOfDivisor(argument));
  if (head.kind === 'ring map') {
    noteTensorProduct(session, argument);
    return imageUnder(session, head, argument);
  }
  if (head.kind === 'Hilbert polynomial')
    return integerValue(hilbertPolynomialAt(head, asInteger(argument, 'a degree')));
  if (head.kind === 'polynomial' && argument.kind === 'sequence') return valueAt(session, head, argument.items);
  const image = head.kind === 'matrix' && argument.kind === 'vector' && timesVector(session, head, argument);
  if (image) return image;
  if (isElement(head) && argument.kind === 'polynomial') {
    // With a name for a polynomial, f(x) is more likely meant as a value of f than as a product.
    const applied = head.kind === 'polynomial' && head.variable === undefined && isName(left) && right.kind === '(';
    if (!applied) return multiplyElements(session, head, argument);
  }
  const advice = adviceOn(head) || adviceOn(argument) || ' Put an operator such as * or a comma between them.';
  throw new Refusal(`Here ${describe(head)} is followed by ${describe(argument)}.${advice}`);
}
