import { denominator, numerator } from '../../field/rationals.ts';
import { bettiArray } from '../../formats/latex/invariants.ts';
import { arrayLatex, idealLatex, matrixLatex, polynomialLatex } from '../../formats/latex/polynomial.ts';
import { fieldLatex, ringLatex, twistSuffix } from '../../formats/latex/rings.ts';
import { symbolLatex, textInMath } from '../../formats/latex/symbols.ts';
import { describeRing } from '../../result/describe-ring.ts';
import { degreeKey, scaleDegree, type Degree } from '../../ring/grading.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { formatMatrix, formatPolynomial } from '../../ring/text.ts';
import { groupBy } from '../../support/lists.ts';
import { keyOf } from '../core/keys.ts';
import { normalForm } from '../evaluator/maps.ts';
import { frozen } from '../evaluator/mutable-matrix.ts';
import type { Session } from '../evaluator/session.ts';
import { isField, isToric, isModule, type ModuleValue, type Value } from '../evaluator/values.ts';
import { vectorColumn } from '../evaluator/vectors.ts';
import { bettiRows, cohomologyRows, factorisationText, hilbertPolynomialText, seriesTexts } from './invariants.ts';
import { moduleShape, shownTerms } from './mathematics.ts';
import { netOf } from './print.ts';

/** What is larger does not fit a page, and is named by its size. */
const LARGEST_MATRIX = { rows: 12, columns: 12, characters: 1500 };
const MOST_ITEMS = 40;

function ringDefinitionLatex(ring: Ring): string {
  return isField(ring) ? fieldLatex(ring.field.name) : ringLatex(describeRing(ring), ring.field.name);
}

function ringSymbol(session: Session, ring: Ring): string {
  const name = session.ringNames.get(ring);
  return name
    ? symbolLatex(name)
    : isField(ring)
      ? ringDefinitionLatex(ring)
      : `\\left(${ringDefinitionLatex(ring)}\\right)`;
}

function sizedLatex(matrix: PolyMatrix): string {
  const { rowCount, columnCount } = matrix;
  const rows = rowCount <= LARGEST_MATRIX.rows && columnCount <= LARGEST_MATRIX.columns && formatMatrix(matrix);
  if (rows && rows.join().length <= LARGEST_MATRIX.characters) return matrixLatex(rows);
  return `\\left(${rowCount} \\times ${columnCount} \\text{ matrix}\\right)`;
}

function freeLatex(base: string, degrees: readonly Degree[]): string {
  const terms = [...groupBy(degrees, degreeKey).values()].map(
    (alike) => `${base}${twistSuffix(scaleDegree(alike[0], -1))}${alike.length > 1 ? `^{${alike.length}}` : ''}`,
  );
  return terms.join(' \\oplus ') || '0';
}

function moduleLatex(session: Session, value: ModuleValue): string {
  const isSheaf = value.kind === 'sheaf';
  const base = isSheaf ? '\\mathcal{O}' : ringSymbol(session, value.ring);
  const { frobenius } = value;
  if (frobenius) {
    const of = frobenius.of().presentation();
    const inner = of.relations.isZero()
      ? freeLatex(base, of.degrees)
      : `\\operatorname{coker} ${sizedLatex(of.relations)}`;
    return `F${frobenius.iterate > 1 ? `^{${frobenius.iterate}}` : ''}_{*}\\left(${inner}\\right)`;
  }
  const { word, matrices } = moduleShape(value.module());
  if (matrices.length === 0) return freeLatex(base, value.module().ambient.degrees);
  const listed = matrices.map(sizedLatex).join(', ');
  const text = `\\operatorname{${word === 'cokernel' ? 'coker' : word}} ${matrices.length > 1 ? `\\left(${listed}\\right)` : listed}`;
  return isSheaf ? `\\left(${text}\\right)^{\\sim}` : text;
}

function seriesPartLatex(text: string): string {
  return text
    .replace(/\^\(?(-?\d+)(?:(?<=-\d+)\))?/g, '^{$1}')
    .replace(/_(\d+)/g, '_{$1}')
    .replaceAll('*', '');
}

function bettiTableLatex(rows: readonly (readonly string[])[]): string {
  const cell = (text: string): string =>
    text === '.' ? '\\cdot' : text === 'total:' ? '\\text{total}' : text.replace(':', '');
  return bettiArray(rows.map((row) => row.map(cell)));
}

/** A run of equal modules, as in a list of summands, is written once. */
function itemsLatex(session: Session, items: readonly Value[]): string {
  const runs: { item: Value; count: number }[] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && isModule(item) && isModule(last.item) && keyOf(item) === keyOf(last.item)) last.count++;
    else if (runs.push({ item, count: 1 }) > MOST_ITEMS) break;
  }
  const shown = runs
    .slice(0, MOST_ITEMS)
    .map(({ item, count }) => (count > 1 ? `${count} : ` : '') + latexOf(session, item));
  return [...shown, ...(runs.length > MOST_ITEMS ? [`\\ldots \\text{ (${items.length} in all)}`] : [])].join(',\\; ');
}

/** A value for math mode. No text of the user's acts as a command there. */
export function latexOf(session: Session, value: Value): string {
  switch (value.kind) {
    case 'number': {
      const [top, bottom] = [numerator(value.value), denominator(value.value)];
      return bottom === 1n ? String(top) : `${top < 0n ? '-' : ''}\\frac{${top < 0n ? -top : top}}{${bottom}}`;
    }
    case 'infinity':
      return value.sign > 0 ? '\\infty' : '-\\infty';
    case 'list':
      return `\\left\\{${itemsLatex(session, value.items)}\\right\\}`;
    case 'sequence':
      return `\\left(${itemsLatex(session, value.items)}\\right)`;
    case 'option':
      return `${latexOf(session, value.key)} \\Rightarrow ${latexOf(session, value.value())}`;
    case 'table': {
      if (value.type === 'Set') return `\\left\\{${itemsLatex(session, value.table.keys())}\\right\\}`;
      if (value.type === 'MutableHashTable' || value.table.size === 0 || value.table.size > MOST_ITEMS) break;
      return arrayLatex(
        value.table
          .pairs()
          .map(([key, entry]) => [latexOf(session, key), '\\Rightarrow', latexOf(session, entry)])
          .sort(([a], [b]) => Number(a) - Number(b) || 0),
      );
    }
    case 'polynomial':
      return polynomialLatex(formatPolynomial(value.ring, value.value));
    case 'ideal':
      return idealLatex(value.generators.map((f) => formatPolynomial(value.ring, f)));
    case 'matrix':
      return sizedLatex(normalForm(value));
    case 'ring':
      return ringDefinitionLatex(value.ring);
    case 'variety':
      if (isToric(value)) break;
      return `\\operatorname{Proj} ${ringSymbol(session, value.ring)}`;
    case 'module':
    case 'sheaf':
      return moduleLatex(session, value);
    case 'mutable matrix':
      return sizedLatex(frozen(value).map.matrix);
    case 'vector':
      return sizedLatex(vectorColumn(value));
    case 'Betti table':
      return bettiTableLatex(bettiRows(value, session));
    case 'cohomology table':
      return bettiTableLatex(cohomologyRows(value));
    case 'Hilbert series': {
      const [top, bottom] = seriesTexts(value).map((text = '') => seriesPartLatex(text));
      return bottom ? `\\frac{${top}}{${bottom}}` : top;
    }
    case 'Hilbert polynomial':
      return polynomialLatex(hilbertPolynomialText(value));
    case 'factorisation':
      return polynomialLatex(factorisationText(value));
    case 'resolution': {
      const terms = shownTerms(value).map(([, degrees]) => freeLatex(ringSymbol(session, value.ring), degrees));
      if (terms.length > 0 && terms.length <= LARGEST_MATRIX.columns) return terms.join(' \\longleftarrow ');
    }
  }
  const { lines } = netOf(session, value);
  return lines.length === 1
    ? textInMath(lines[0])
    : `\\begin{array}{l}${lines.map((line) => `{}${textInMath(line)}`).join(' \\\\ ')}\\end{array}`;
}
