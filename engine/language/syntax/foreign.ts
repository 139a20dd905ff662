import { Refusal } from '../../support/errors.ts';
import { ScriptFailure } from '../errors.ts';

const ring = 'write a ring as R = QQ[x,y] or R = ZZ/7[x,y]/(x*y)';
const matrix = 'write a matrix as A = matrix{{x,y},{y,x}}';

/** What gives away a line from another system, and how it is spelt here. The first that fits is taken. */
const dialects: [sign: RegExp, system: string, advice: string][] = [
  [/^\{\\rtf|^%PDF-|^PK\W/, 'a formatted document', 'save the script as plain text'],
  [/^\{"format":/, 'a result of Summands', 'check it with "summands verify"'],
  [/^\s*```/, 'Markdown', 'remove the lines of backticks'],
  [/^\s*#(\s|!|\w+\s+\w+\s+\w)/, 'a Python comment', 'start a comment with --'],
  [/^\s*\/\/|\/\*|;\s*\/\//, 'a Singular or Magma comment', 'start a comment with --, or put it between -* and *-'],
  [/\w\.<\w|\[\s*['"]/, 'Sage', ring],
  [/\w<[\w ,[\]]+>\s*:=/, 'Magma', `${ring}, and a number field as toField(QQ[i]/(i^2+1))`],
  [/^\s*q?ring\s+\w+\s*=/, 'Singular', ring],
  [/^\s*matrix\s+\w+\s*[[=]/, 'Singular', matrix],
  [/^\s*ideal\s+\w+\s*=/, 'Singular', 'write an ideal as I = ideal(x^2, y)'],
  [/^\s*module\s+\w+\s*=/, 'Singular', 'write a module as M = image matrix{{x,y},{y,x}}'],
  [/^\s*(poly|int|number|vector|list|def)\s+\w+\s*=/, 'Singular', 'assign without a type, as in f = x^2 + y'],
  [/^\s*(LIB\s*"|setring\b|option\()/, 'Singular', 'no library is needed, and a ring is chosen with use R'],
  [/^\s*(import\s+\w|from\s+[\w.]+\s+import\b)/, 'Python', `nothing is imported; ${ring}`],
  [/\b(ideal|quo|sub)\s*</, 'Magma', 'write an ideal as ideal(x^2, y) and a quotient ring as S/I'],
  [/\b(PolynomialRing|polynomial_ring|symbols|var)\s*\(/, 'Sage, Magma or Python', ring],
  [
    /\b(Rationals|RationalField|FiniteField|GaloisField|Integers|Zmod)\s*\(/,
    'Sage or Magma',
    'write QQ, ZZ/7 or GF 49',
  ],
  [/\b(Number|Quadratic|Cyclotomic)Field\s*\(/, 'Sage or Magma', 'write a number field as toField(QQ[i]/(i^2+1))'],
  [/\[\s*\[|\b(Matrix|array)\s*\(|\bmatrix\s*\([^{}]*\[/, 'Python, Sage or Magma', matrix],
  [/\bideal\s*\(?\s*\[/, 'Python or Sage', 'write an ideal as ideal(x^2, y)'],
  [/\w\.[a-z_]+\(/, 'Python or Sage', 'put the function first, as in coker A or transpose A'],
  [/\\(begin|frac|mathbb|cdot|oplus|otimes)\b/, 'LaTeX', `${matrix}, and a fraction as 1/2`],
  [/\b[a-z][_^]\{\d+\}/, 'LaTeX', 'write x_1^2 without braces'],
  [
    /^\s*(def\s+\w+\(|(for|while|if)\s.*:\s*$)/,
    'Python',
    'write a function as f = x -> x^2, and a loop as for x in L do print x',
  ],
];

/** Adds our spelling to a refusal whose line looks like that of another system. */
export function withDialectAdvice(refusal: Refusal, script: string, firstLine = 1): Refusal {
  const { place } = refusal;
  if (!place || refusal instanceof ScriptFailure) return refusal;
  const kind = refusal.constructor as typeof Refusal;
  const line = script.split(/\r\n?|\n/, place.line)[place.line - firstLine] ?? '';
  const code = line.slice(0, 300).replace(/--.*/, '');
  const found = dialects.find(([sign]) => sign.test(code));
  if (found) return new kind(`This looks like ${found[1]}: ${found[2]}. ${refusal.message}`, place);
  return /\s(#|\/\/)\s*[A-Za-z]{2}/.test(code)
    ? new kind(`${refusal.message} A comment starts with --.`, place)
    : refusal;
}
