import { isCore } from '../evaluator/core-values.ts';
import type { Session } from '../evaluator/session.ts';
import type { Value } from '../evaluator/values.ts';
import { mathText } from './mathematics.ts';

/** A value as `toString` gives it; with `isExternal`, as `toExternalString` does, so that it can be read back. */
export function plainText(session: Session, value: Value, isExternal = false): string {
  session.step();
  if (!isCore(value)) return mathText(session, value, isExternal);
  const text = (item: Value): string => plainText(session, item, isExternal);
  const listed = (items: readonly Value[], separator = isExternal ? ',' : ', '): string =>
    items.map((item) => (item.kind === 'nothing' ? '' : text(item))).join(separator);
  switch (value.kind) {
    case 'string':
      return isExternal ? JSON.stringify(value.text) : value.text;
    case 'symbol':
      if (!value.isQuoted) throw value.unknown();
      return value.name;
    case 'boolean':
      return String(value.value);
    case 'infinity':
      return value.sign > 0 ? 'infinity' : '-infinity';
    case 'nothing':
      return 'null';
    case 'net':
      return value.net.lines.join('\n');
    case 'list':
      return `${value.isVertical ? 'VerticalList' : ''}{${listed(value.items)}}`;
    case 'sequence':
      return `${value.items.length !== 1 ? '' : isExternal ? '1:' : '1 : '}(${listed(value.items, ',')})`;
    case 'array':
      return `[${listed(value.entries)}]`;
    case 'mutable list':
      return `MutableList{...${value.entries.length}...}`;
    case 'option':
      return `${text(value.key)} => ${text(value.value())}`;
    case 'table':
      if (value.type === 'MutableHashTable') return `MutableHashTable{...${value.table.size}...}`;
      if (value.type === 'Set') return `set {${listed(value.table.keys())}}`;
      return `new ${value.type} from {${value.table
        .pairs()
        .map((pair) => pair.map(text).join(' => '))
        .join(', ')}}`;
    default:
      return value.name || 'a function';
  }
}
