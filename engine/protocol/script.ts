import type { ModuleValue } from '../api/module-value.ts';
import { freshName } from '../field/extension.ts';
import { toricVarietyText } from '../formats/toric-variety.ts';
import { vocabulary } from '../language/vocabulary.ts';
import { components } from '../module/minimal/components.ts';
import type { Presentation } from '../module/presentation.ts';
import type { Degree } from '../ring/grading.ts';
import type { Ring } from '../ring/ring.ts';
import { formatMatrix, formatPolynomial, skewOption } from '../ring/text.ts';
import { isValidName } from '../subject/rings.ts';

/** A larger matrix is written as the sum of its connected components, without the zeros between them. */
const MOST_ENTRIES_WHOLE = 10_000;

const namePattern = /\p{L}[\p{L}\p{M}\d']*(?:_(?:\d+|\([^()]*\)))?/gu;
const reserved = new Set(vocabulary().map(({ name }) => name));
const stemOf = (name: string): string => name.split('_')[0];

/**
 * A script with this value as its subject. A pushforward stays a call, of the module over the final field.
 * `wishes` has names to be shown for those of the ring; one that a script could not use is replaced.
 */
export function scriptOfModule(value: ModuleValue, wishes: Readonly<Record<string, string>>): string {
  const { ring, kind, frobenius } = value;
  const { field, names, degrees, fan } = ring;
  const all = [...names, ...field.generators.map(({ name }) => name)];
  const shown = usableNames(all, fan ? { ...wishes, ...coxNames(ring, wishes) } : wishes);
  const rename = (text: string): string => text.replace(namePattern, (name) => shown.get(name) ?? name);
  const stems = [...shown.values()].map(stemOf);
  const [K, R, M] = ['K', 'R', 'M'].map((name) => freshName(name, stems));
  const isStandard = degrees.every((degree) => String(degree) === '1');
  const variables = [...names.map(rename), ...(isStandard ? [] : [`Degrees => ${degreeList(degrees, 1)}`])];
  variables.push(...skewOption(names.map(rename), ring.monomials.skew));
  const equations = ring.equations.map((f) => rename(formatPolynomial(ring, f)));
  const quotient = equations.length > 0 ? ` / ideal(${equations.join(', ')})` : '';

  const cokernel = ({ degrees: own, relations }: Presentation): string => {
    const free = own.length === 0 ? `${R}^0` : `${R}^${degreeList(own, -1)}`;
    if (relations.isZero()) return free;
    const rows = formatMatrix(relations).map((row) => `  {${row.map(rename).join(', ')}}`);
    return `(coker map(${free}, , {\n${rows.join(',\n')}}))`;
  };
  const module = (frobenius?.of() ?? value).presentation();
  const isLarge = module.degrees.length * module.relations.columnCount > MOST_ENTRIES_WHOLE;
  const parts = isLarge ? components(module).map((part) => part.module) : [module];
  const base = kind === 'sheaf' ? `sheaf ${M}` : M;
  return [
    `${K} = ${rename(field.definition)};`,
    ...(fan
      ? [
          `${R} = ring ${toricVarietyText(fan, degrees, K, stems[0])};`,
          ...(quotient ? [`${R} = ${R}${quotient};`] : []),
        ]
      : [`${R} = ${K}[${variables.join(', ')}]${quotient};`]),
    `${M} = ${parts.map(cokernel).join(' ++ ')};`,
    `summands ${frobenius ? `frobeniusPushforward(${frobenius.iterate}, ${base})` : base}`,
    '',
  ].join('\n');
}

/** The variables of a Cox ring are one name with the subscripts 0, 1 and so on. */
function coxNames({ names, field }: Ring, wishes: Readonly<Record<string, string>>): Record<string, string> {
  const wish = stemOf(Object.hasOwn(wishes, names[0]) ? wishes[names[0]] : 'x');
  const taken = field.generators.map(({ name }) => stemOf(name));
  const stem = freshName(isValidName(wish) && !reserved.has(wish) ? wish : 'x', taken);
  return Object.fromEntries(names.map((name, j) => [name, `${stem}_${j}`]));
}

function degreeList(degrees: readonly Degree[], sign: number): string {
  const texts = degrees.map((degree) => degree.map((value) => sign * value).join(','));
  return `{${texts.map((text) => (text.includes(',') ? `{${text}}` : text)).join(', ')}}`;
}

/** No name may be a word of the language, or be taken, or stand both with and without a subscript. */
function usableNames(names: readonly string[], wishes: Readonly<Record<string, string>>): Map<string, string> {
  const shown = new Map<string, string>();
  for (const name of names) {
    const taken = [...shown.values()];
    const clashes = (wish: string): boolean =>
      taken.some((other) => other === wish || other === stemOf(wish) || stemOf(other) === wish);
    const usable = [Object.hasOwn(wishes, name) ? wishes[name] : name, name].find(
      (wish) => isValidName(wish) && !reserved.has(stemOf(wish)) && !clashes(wish),
    );
    shown.set(name, usable ?? freshName('v', taken.map(stemOf)));
  }
  return shown;
}
