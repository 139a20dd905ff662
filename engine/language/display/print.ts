import { abs } from '../../field/integers.ts';
import { denominator, numerator } from '../../field/rationals.ts';
import { sumOf } from '../../support/lists.ts';
import { isCore, type TableValue } from '../evaluator/core-values.ts';
import type { Session } from '../evaluator/session.ts';
import type { Value } from '../evaluator/values.ts';
import { mathNet } from './mathematics.ts';
import { beside, enclosed, fractionNet, padded, stacked, textNet, widthOf, type Net } from './net.ts';
import { compareTexts } from './text-order.ts';
import { plainText } from './text.ts';

/** A value as `print` writes it. */
export function netOf(session: Session, value: Value): Net {
  const inner = (item: Value): Net => (item.kind === 'nothing' ? textNet('') : netOf(session, item));
  session.step();
  if (value.kind === 'number') {
    const [top, bottom] = [numerator(value.value), denominator(value.value)];
    return bottom === 1n
      ? textNet(String(top))
      : beside([top < 0n ? '- ' : '', fractionNet(String(abs(top)), String(bottom))]);
  }
  if (!isCore(value)) return mathNet(session, value);
  switch (value.kind) {
    case 'net':
      return value.net;
    case 'list':
      return value.isVertical ? column(value.items.map(inner)) : enclosed('{', value.items.map(inner), '}');
    case 'sequence':
      return enclosed(value.items.length === 1 ? '1 : (' : '(', value.items.map(inner), ')');
    case 'array':
      return enclosed('[', value.entries.map(inner), ']');
    case 'mutable list':
      return textNet(`MutableList{${value.entries.length > 0 ? `...${value.entries.length}...` : ''}}`);
    case 'option':
      return beside([netOf(session, value.key), ' => ', netOf(session, value.value())]);
    case 'table':
      if (value.type !== 'MutableHashTable') return tableNet(session, value);
      return textNet(`MutableHashTable{${value.table.size > 0 ? `...${value.table.size}...` : ''}}`);
    default:
      return textNet(plainText(session, value));
  }
}

/** The same, with the entries of what is mutable. */
export function peekNet(session: Session, value: Value): Net {
  if (value.kind === 'mutable list')
    return enclosed(
      'MutableList{',
      value.entries.map((item) => netOf(session, item)),
      '}',
    );
  return value.kind === 'table' ? tableNet(session, value) : quotedNet(session, value);
}

export function netValue(session: Session, net: Net): Value {
  session.check(
    'size',
    sumOf(net.lines, (line) => line.length + 1),
    'The size of this text',
  );
  return { kind: 'net', net };
}

function quotedNet(session: Session, value: Value): Net {
  return value.kind === 'string' ? textNet(plainText(session, value, true)) : netOf(session, value);
}

function column(items: readonly Net[]): Net {
  const net = stacked(items.length > 0 ? items : [textNet('')]);
  const width = widthOf(net);
  return { lines: net.lines.map((line) => `{${padded(line, width)}}`), above: net.above };
}

/** A tally is sorted by the look of its lines, and a hash table by the text of its keys. */
function tableNet(session: Session, { type, table }: TableValue): Net {
  if (type === 'Set')
    return enclosed(
      'set {',
      table.keys().map((key) => netOf(session, key)),
      '}',
    );
  const rows = table.pairs().map(([key, value]) => {
    const net = beside([(type === 'Tally' ? netOf : quotedNet)(session, key), ' => ', netOf(session, value)]);
    return type === 'Tally'
      ? { net, above: net.above, text: net.lines.join('\n') }
      : { net, above: 0, text: plainText(session, key) };
  });
  rows.sort((a, b) => a.above - b.above || compareTexts(a.text, b.text));
  return beside([`${type}{`, stacked(rows.map(({ net }) => net)), '}']);
}
