import { summandsOf } from '../../engine/api/splitting.ts';
import { Interpreter } from '../../engine/language/evaluator/interpreter.ts';
import { Session } from '../../engine/language/evaluator/session.ts';
import { runStatement } from '../../engine/language/script/statement.ts';
import { parseScript } from '../../engine/language/syntax/script.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { presented } from '../../engine/language/evaluator/modules.ts';
import { withLastValue } from '../../engine/language/script/subject.ts';
import { describe } from '../../engine/language/evaluator/values.ts';
import { evaluateScript } from '../../engine/language/evaluate.ts';
import { isHomogeneous } from '../../engine/module/presentation.ts';
import { prune } from '../../engine/module/minimal/prune.ts';
import { assemble } from '../../engine/module/blocks.ts';
import { formatMatrix, formatPolynomial } from '../../engine/ring/text.ts';
import { Refusal } from '../../engine/support/errors.ts';

const degreesText = (degrees) => degrees.map((degree) => degree.join('.')).join(' ');

/** The degrees of the minimal generators, and the number of minimal relations. */
function shape(module) {
  const minimal = isHomogeneous(module) ? prune(module) : module;
  const sorted = minimal.degrees.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return `[${degreesText(sorted)}] / ${minimal.relations.columnCount}`;
}

function show(value) {
  const polynomials = (list) => list.map((f) => formatPolynomial(value.ring, f)).join();
  switch (value.kind) {
    case 'number':
      return rationals.format(value.value);
    case 'polynomial':
      return polynomials([value.value]);
    case 'list':
    case 'sequence':
      return `{${value.items.map(show)}}`;
    case 'symbol':
      return value.name;
    case 'ideal':
      return `ideal(${polynomials(value.generators)})`;
    case 'matrix':
      return formatMatrix(value.map.matrix).join(';');
    case 'module':
    case 'sheaf':
      return `${value.kind} ${shape(presented(value))}`;
    case 'ring': {
      const { field, names, degrees, ideal } = value.ring;
      const standard = degrees.every((degree) => degree.join() === '1');
      const variables = names.length > 0 ? `[${names}${standard ? '' : `; ${degreesText(degrees)}`}]` : '';
      return `${field.name}${variables}${ideal.length > 0 ? `/(${polynomials(ideal)})` : ''}`;
    }
    default:
      return describe(value);
  }
}

/** The last value of a script in a line of text. */
export function valueOf(script) {
  const ignore = () => undefined;
  const session = new Session({}, { answersAll: false, write: ignore, leave: ignore, ask: ignore, split: summandsOf });
  const { source, statements } = parseScript(script);
  const interpreter = new Interpreter(session, source);
  const values = statements.map((statement) => runStatement(interpreter, source, statement));
  return show(values.findLast(({ kind }) => kind !== 'nothing'));
}

/** The value that `decompose` would take as its subject. */
export const lastValueOf = (script) => withLastValue(script, {}, show);

export function subjectOf(script) {
  const { setting, blocks } = evaluateScript(script).subject;
  return `${setting} ${shape(assemble(blocks))}`;
}

/** `line:column message` of the refusal of a script. */
export function refusalOf(script, limits = {}) {
  try {
    evaluateScript(script, { limits });
  } catch (error) {
    if (error instanceof Refusal) return `${error.place!.line}:${error.place!.column} ${error.message}`;
    throw error;
  }
  return 'accepted';
}
