import { Refusal } from '../../support/errors.ts';
import { sumOf } from '../../support/lists.ts';
import type { Call } from '../builtins/builtin.ts';
import { gridOf, type Alignment } from '../display/grid.ts';
import { latexOf } from '../display/latex.ts';
import { beside, stacked, textNet, widthOf, type Net } from '../display/net.ts';
import { netOf, netValue, peekNet } from '../display/print.ts';
import { plainText } from '../display/text.ts';
import { listValue, stringValue } from '../evaluator/core-values.ts';
import { asSmallInteger, flattened, mismatch } from '../evaluator/expect.ts';
import type { Session } from '../evaluator/session.ts';
import { integerValue, isCollection, type Value } from '../evaluator/values.ts';
import { asBoolean, asText, itemsOf, ofWhole, taking, type CoreFunction } from './function.ts';

function checkedString(session: Session, texts: readonly string[], separator = ''): Value {
  session.check(
    'size',
    sumOf(texts, (text) => text.length + separator.length),
    'The length of this string',
  );
  return stringValue(texts.join(separator));
}

function spaces(session: Session, count: number): string {
  session.check('size', count, 'The length of this string');
  return ' '.repeat(Math.max(0, count));
}

/** In `concatenate` a number stands for so many spaces. */
function piece(session: Session, value: Value): string {
  if (value.kind === 'number') return spaces(session, asSmallInteger(value, 'a number of spaces'));
  if (value.kind === 'symbol' && value.isQuoted) return value.name;
  return value.kind === 'nothing' ? '' : asText(value);
}

function joining(join: (nets: readonly Net[]) => Net): CoreFunction {
  return ofWhole((value, { session }) => {
    const parts = flattened(session.limits, [value]).filter(({ kind }) => kind !== 'nothing');
    return netValue(session, join(parts.map((part) => netOf(session, part))));
  });
}

function asAlignment(value: Value): Alignment {
  if (value.kind === 'symbol' && ['Left', 'Center', 'Right'].includes(value.name)) return value.name as Alignment;
  throw new Refusal('An alignment is Left, Center or Right.');
}

function netList({ session, options }: Call, values: readonly Value[]): Value {
  const rows = (values.length === 1 ? itemsOf(values[0]) : values).map((row) =>
    row.kind === 'list' ? row.items : [row],
  );
  const read = <T>(name: string, as: (value: Value) => T, otherwise: T): T => {
    const value = options.get(name)?.value();
    return value ? as(value) : otherwise;
  };
  const space = (name: string): number =>
    spaces(
      session,
      read(name, (value) => asSmallInteger(value, name, 0), 0),
    ).length;
  const style = {
    boxes: read('Boxes', asBoolean, true),
    alignments: read('Alignment', (value) => (isCollection(value) ? value.items : [value]).map(asAlignment), []),
    across: space('HorizontalSpace'),
    down: space('VerticalSpace'),
  };
  return netValue(
    session,
    gridOf(
      rows.map((row) => row.map((cell) => netOf(session, cell))),
      style,
    ),
  );
}

const toString = ofWhole((value, { session }) => checkedString(session, [plainText(session, value)]));
const net = ofWhole((value, { session }) =>
  value.kind === 'string' ? value : netValue(session, netOf(session, value)),
);

export const stringFunctions = {
  toString,
  toExternalString: ofWhole((value, { session }) => checkedString(session, [plainText(session, value, true)])),
  format: ofWhole((value, { session }) => checkedString(session, [plainText(session, value, true)])),
  texMath: ofWhole((value, { session }) => stringValue(latexOf(session, value))),
  tex: ofWhole((value, { session }) => stringValue(`$${latexOf(session, value)}$`)),
  net,
  describe: ofWhole((value, { session }) => netValue(session, textNet(plainText(session, value, true)))),
  peek: ofWhole((value, { session }) => netValue(session, peekNet(session, value))),
  concatenate: ofWhole((value, { session }) =>
    checkedString(
      session,
      flattened(session.limits, [value]).map((part) => piece(session, part)),
    ),
  ),
  demark: taking(2, 2, ([separator, list], { session }) =>
    checkedString(session, itemsOf(list).map(asText), asText(separator)),
  ),
  substring: taking(2, 3, (values) => {
    const text = [...asText(values.find(({ kind }) => kind === 'string') ?? values[values.length - 1])];
    const [start, length = Infinity] = values
      .filter(({ kind }) => kind !== 'string')
      .map((each) => asSmallInteger(each, 'a position'));
    return stringValue(text.slice(start).slice(0, Math.max(0, length)).join(''));
  }),
  lines: taking(1, 1, ([text]) =>
    listValue(
      asText(text)
        .replace(/\r?\n$/, '')
        .split(/\r?\n/)
        .map(stringValue),
    ),
  ),
  separate: taking(2, 2, ([separator, text]) => {
    if (!/^[^\\^$.|?*+()[\]{}]+$/.test(asText(separator)))
      throw new Refusal('separate takes a plain separator such as ", ", since there are no regular expressions.');
    return listValue(asText(text).split(asText(separator)).map(stringValue));
  }),
  toUpper: taking(1, 1, ([text]) => stringValue(asText(text).toUpperCase())),
  toLower: taking(1, 1, ([text]) => stringValue(asText(text).toLowerCase())),
  pad: taking(2, 2, ([first, second], { session }) => {
    const [text, width] = first.kind === 'number' ? [second, first] : [first, second];
    const filler = spaces(session, asSmallInteger(width, 'the width') - [...asText(text)].length);
    return stringValue(text === first ? asText(text) + filler : filler + asText(text));
  }),
  width: taking(1, 1, ([value], { session }) => {
    if (value.kind !== 'string' && value.kind !== 'net') throw mismatch('a string or a net', value);
    return integerValue(widthOf(netOf(session, value)));
  }),
  stack: joining(stacked),
  horizontalJoin: joining(beside),
  netList: { arity: [0, Infinity], options: ['Boxes', 'Alignment', 'HorizontalSpace', 'VerticalSpace'], run: netList },
} satisfies Record<string, CoreFunction>;
