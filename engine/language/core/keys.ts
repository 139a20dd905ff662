import { rationals } from '../../field/rationals.ts';
import type { Presentation } from '../../module/presentation.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { printSparse } from '../../ring/text-matrix.ts';
import { formatPolynomial } from '../../ring/text.ts';
import { LimitPassed } from '../../support/limits.ts';
import { getOrCreate, sumOf } from '../../support/lists.ts';
import { invariantText } from '../display/invariants.ts';
import type { ModuleValue, Value } from '../evaluator/values.ts';

const numbers = new WeakMap<object, number>();
let count = 0;

function identity(object: object): number {
  return getOrCreate(numbers, object, () => count++);
}

const LONGEST_KEY = 50_000_000;
const moduleKeys = new WeakMap<object, string>();

/** A text that is equal for two values exactly when they are the same under `===`: written alike, or one mutable thing. */
export function keyOf(value: Value): string {
  switch (value.kind) {
    case 'number':
      return rationals.format(value.value);
    case 'string':
      return JSON.stringify(value.text);
    case 'boolean':
      return String(value.value);
    case 'list':
    case 'sequence':
      return `${value.kind}(${listKey(value.items)})`;
    case 'array':
      return `[${listKey(value.entries)}]`;
    case 'option':
      return `(${keyOf(value.key)}=>${keyOf(value.value())})`;
    case 'table':
      if (value.type === 'MutableHashTable') return `#${identity(value.table)}`;
      return `${value.type}(${value.table
        .pairs()
        .map((pair) => pair.map(keyOf).join(':'))
        .sort()})`;
    case 'function':
      return value.body ? `#${identity(value.body)}` : `function ${value.name}`;
    case 'symbol':
    case 'type':
    case 'file':
      return `${value.kind} ${value.name}`;
    case 'infinity':
      return `infinity ${value.sign}`;
    case 'net':
      return JSON.stringify(value.net);
    case 'nothing':
    case 'ZZ':
    case 'OO':
    case 'id':
      return value.kind;
    case 'ring':
    case 'variety':
      return `${value.kind} ${identity(value.ring)}`;
    case 'divisor':
      return `divisor ${identity(value.ring)}(${value.coefficients})`;
    case 'polynomial':
      return `in ${identity(value.ring)}(${formatPolynomial(value.ring, value.value)})`;
    case 'ideal':
      return `ideal ${identity(value.ring)}(${value.generators.map((f) => formatPolynomial(value.ring, f))})`;
    case 'matrix':
      return `map(${[value.map.target, value.map.source].map(presentationKey)},${matrixKey(value.map.matrix)})`;
    case 'module':
    case 'sheaf':
      return getOrCreate(moduleKeys, value.subject, () => moduleKey(value));
    case 'vector':
      return `vector(${keyOf(value.of)},${matrixKey(value.column)})`;
    case 'ring map':
      return `map ${identity(value.source)}(${keyOf({ kind: 'ideal', ring: value.ring, generators: value.images })})`;
    case 'Betti table':
    case 'cohomology table':
    case 'Hilbert series':
    case 'Hilbert polynomial':
    case 'factorisation':
      return `${value.kind} ${invariantText(value)}`;
    default:
      return `#${identity(value)}`;
  }
}

function listKey(items: readonly Value[]): string {
  const keys = items.map(keyOf);
  if (sumOf(keys, (key) => key.length) <= LONGEST_KEY) return keys.join();
  throw new LimitPassed('This list is too large to be a key, or to be compared with ===.');
}

/** A pushforward is known by what was pushed, so that it need not be built. */
function moduleKey({ kind, frobenius, module }: ModuleValue): string {
  if (frobenius) return `${kind} F${frobenius.iterate}(${presentationKey(frobenius.of().presentation())})`;
  const { ambient, generators } = module();
  return `${kind}(${presentationKey(ambient)},${generators ? matrixKey(generators) : ''})`;
}

function presentationKey({ ring, degrees, relations }: Presentation): string {
  return `${identity(ring)};${degrees.join(' ')};${matrixKey(relations)}`;
}

function matrixKey(matrix: PolyMatrix): string {
  return JSON.stringify(printSparse(matrix));
}
