import { Refusal } from '../../support/errors.ts';

/** It is made when it is needed, because Unicode's classes are slow to compile. */
const piece = (): RegExp => /\s+|(\p{L}'*(?:_\d+|_\([\d,]+\)|\[[\d,\s]+\])?)|(\d+)|([-+*/^(),;])|([^])/gu;

/**
 * The rows of a string in Macaulay2's short notation, written out: `x2y,3z;..` becomes `{{x^2*y,3*z},{..}}`.
 * Each letter is a name, `x[1]` is `x_1`, and a number after a name or a bracket is an exponent.
 */
export function expandShortNotation(text: string): string {
  let written = '';
  let last: 'factor' | 'number' | 'sign' = 'sign';
  for (const [, name, digits, sign, stray] of text.matchAll(piece())) {
    if (stray)
      throw new Refusal(`The character ${stray} has no meaning in a string of polynomials, such as "x2,xy;y,z".`);
    if (name || sign === '(') written += last === 'sign' ? ' ' : '*';
    if (name) written += name.replace(/\[(.*)\]/s, '_($1)');
    if (digits) written += { factor: '^', number: '*', sign: '' }[last as 'sign'] + digits;
    if (sign) written += sign === ';' ? '},{' : `${sign} `;
    if (name || digits || sign) last = digits ? 'number' : name || sign === ')' ? 'factor' : 'sign';
  }
  return `{{${written}}}`;
}
