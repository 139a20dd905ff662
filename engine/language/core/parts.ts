import { Refusal } from '../../support/errors.ts';
import { plainText } from '../display/text.ts';
import { asSmallInteger, mismatch } from '../evaluator/expect.ts';
import type { Session } from '../evaluator/session.ts';
import { integerValue, NOTHING, type Value } from '../evaluator/values.ts';
import { hasItems, itemsOf } from './function.ts';
import { bettiTally } from './tables.ts';

/** `holder#key`, if there is such an entry. A negative index counts from the end. */
export function entryOf(holder: Value, key: Value): Value | undefined {
  if (holder.kind === 'table') return holder.table.get(key);
  if (holder.kind === 'Betti table') return bettiTally(holder).table.get(key);
  if (holder.kind === 'cohomology table' && key.kind === 'sequence' && key.items.length === 2) {
    const [i, d] = key.items.map((item) => asSmallInteger(item, 'an index'));
    const dimension = holder.rows[i]?.[d + i - holder.from];
    return dimension === undefined ? undefined : integerValue(dimension);
  }
  if (holder.kind === 'option') return [holder.key, holder.value()].at(asSmallInteger(key, 'an index'));
  if (hasItems(holder)) return itemsOf(holder).at(asSmallInteger(key, 'an index'));
  throw mismatch('a list, a string or a hash table before #', holder);
}

export function requireEntry(session: Session, holder: Value, key: Value): Value {
  const entry = entryOf(holder, key);
  if (entry) return entry;
  const shown = key.kind === 'symbol' ? key.name : plainText(session, key).slice(0, 60);
  if (['table', 'Betti table', 'cohomology table'].includes(holder.kind))
    throw new Refusal(`The key ${shown} is not in this table. Test for a key with #?.`);
  throw new Refusal(`The index ${shown} is out of range: there are ${countOf(holder)}, counted from 0.`);
}

/** `#holder`. */
export function countOf(holder: Value): number {
  if (holder.kind === 'table') return holder.table.size;
  if (holder.kind === 'option') return 2;
  if (holder.kind === 'net') return holder.net.lines.length;
  if (hasItems(holder)) return itemsOf(holder).length;
  throw mismatch('a list, a string or a hash table after #', holder);
}

/** `holder#key = value`. A mutable list grows as far as need be. */
export function store(session: Session, holder: Value, key: Value, value: Value): Value {
  if (holder.kind === 'table' && holder.type === 'MutableHashTable') {
    session.check('list', holder.table.size + 1, 'The size of this table');
    holder.table.set(key.kind === 'symbol' ? { ...key, isQuoted: true } : key, value);
  } else if (holder.kind === 'mutable list') {
    const { entries } = holder;
    const index = asSmallInteger(key, 'an index', -entries.length);
    session.check('list', index + 1, 'The length of this list');
    while (entries.length <= index) entries.push(NOTHING);
    entries[index < 0 ? index + entries.length : index] = value;
  } else throw mismatch('a MutableHashTable or a MutableList, since no other value can be changed', holder);
  return value;
}
