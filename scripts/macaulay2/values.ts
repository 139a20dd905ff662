import { rationals } from '../../engine/field/rationals.ts';
import { summandsOf } from '../../engine/api/splitting.ts';
import { Interpreter } from '../../engine/language/evaluator/interpreter.ts';
import { Session } from '../../engine/language/evaluator/session.ts';
import { runStatement } from '../../engine/language/script/statement.ts';
import { parseScript } from '../../engine/language/syntax/script.ts';
import { describe, type Value } from '../../engine/language/evaluator/values.ts';
import { generatorsOf } from '../../engine/module/subquotient.ts';
import type { Laurent } from '../../engine/ring/hilbert-numerator.ts';
import type { PolyMatrix } from '../../engine/ring/poly-matrix.ts';
import { formatMatrix, formatPolynomial } from '../../engine/ring/text.ts';
import { list } from './inputs.ts';

export function printed(matrix: PolyMatrix, ring = 'R'): string {
  return `ours(${ring}, ${matrix.rowCount}, ${matrix.columnCount}, ${list(formatMatrix(matrix).map(list))})`;
}

export function termSet(terms: Laurent): string {
  return `set ${list(terms.map(({ degree, coefficient }) => `(${list(degree)}, ${coefficient})`))}`;
}

/** A Macaulay2 expression that is true if its value X is this one. Ideals and modules may have other generators. */
function equals(X: string, value: Value): string {
  const inRing = (test: string): string => `(use ring ${X}; ${test})`;
  switch (value.kind) {
    case 'number':
      return `${X} == ${rationals.format(value.value)}`;
    case 'boolean':
      return `${X} === ${value.value}`;
    case 'infinity':
      return `${X} === ${value.sign < 0 ? '-' : ''}infinity`;
    case 'list':
    case 'sequence':
      return [`#${X} == ${value.items.length}`, ...value.items.map((item, k) => equals(`(${X}#${k})`, item))].join(
        ' and ',
      );
    case 'polynomial':
      return inRing(`${X} == ${formatPolynomial(value.ring, value.value)}`);
    case 'ideal':
      return inRing(
        `${X} == ideal matrix(ring ${X}, {${list([0, ...value.generators.map((f) => formatPolynomial(value.ring, f))])}})`,
      );
    case 'matrix':
      return inRing(`entries ${X} == entries ${printed(value.map.matrix, `ring ${X}`)}`);
    case 'module': {
      const M = value.module();
      const [generators, relations] = [generatorsOf(M), M.ambient.relations].map(
        (matrix) => `map(ambient ${X}, , ${printed(matrix, `ring ${X}`)})`,
      );
      const degrees = `degrees ambient ${X} === ${list(M.ambient.degrees.map(list))}`;
      return inRing(`(${X} == 0 or ${degrees}) and ${X} == subquotient(${generators}, ${relations})`);
    }
    case 'Betti table':
      return `set select(pairs ${X}, p -> p#1 != 0) === set ${list(value.numbers.map((n) => `((${n.step}, ${list(n.degree)}, ${n.weight}), ${n.count})`))}`;
    case 'Hilbert series':
      return `set listForm ${value.denominator ? 'numerator ' : ''}${X} === ${termSet(value.numerator)}`;
    case 'Hilbert polynomial':
      return `set pairs ${X} === set ${list(value.coefficients.flatMap((c, n) => (c === 0n ? [] : `(${n}, ${c})`)))}`;
    case 'factorisation': {
      const factors = value.factors.map(({ base, exponent }) =>
        base.kind === 'number'
          ? `(${base.value}, ${exponent})`
          : `((${formatPolynomial(base.ring, base.value)})*1_S, ${exponent})`,
      );
      return `(use S; primes ${X} === primes ${list(factors)})`;
    }
    default:
      throw new Error(`There is no comparison for ${describe(value)}.`);
  }
}

/** Compares the value itself. */
export function sameValue(script: string): string {
  const ignore = (): void => undefined;
  const session = new Session({}, { answersAll: true, write: ignore, leave: ignore, ask: ignore, split: summandsOf });
  const { source, statements } = parseScript(script);
  const interpreter = new Interpreter(session, source);
  return equals(
    'X',
    statements.map((statement) => runStatement(interpreter, source, statement))[statements.length - 1],
  );
}
