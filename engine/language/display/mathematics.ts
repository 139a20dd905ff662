import { rationals } from '../../field/rationals.ts';
import { divisorText, fanText, toricVarietyText } from '../../formats/toric-variety.ts';
import { isWhole } from '../../module/submodules.ts';
import type { Subquotient } from '../../module/subquotient.ts';
import { scaleDegree, type Degree } from '../../ring/grading.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { formatDegree, formatMatrix, formatPolynomial, formatRing, skewOption } from '../../ring/text.ts';
import { present } from '../../support/errors.ts';
import { termsOf, type Terms } from '../evaluator/complexes.ts';
import { normalForm } from '../evaluator/maps.ts';
import { frozen } from '../evaluator/mutable-matrix.ts';
import type { Session } from '../evaluator/session.ts';
import {
  describe,
  isField,
  isToric,
  ownVariableCount,
  ringName,
  type MathValue,
  type ModuleValue,
  type ResolutionValue,
} from '../evaluator/values.ts';
import { vectorColumn, vectorEntries } from '../evaluator/vectors.ts';
import { gridOf } from './grid.ts';
import { bettiRows, cohomologyRows, invariantText, seriesTexts } from './invariants.ts';
import { beside, fractionNet, padded, raised, stacked, textNet, type Net } from './net.ts';

/** A ring in the input language. */
function ringDefinition(ring: Ring): string {
  if (isField(ring)) return ringName(ring);
  return ring.base ? towerDefinition(ring, ring.base) : formatRing(ring);
}

function towerDefinition(ring: Ring, base: Ring): string {
  const isJoined = ring.heft.length > base.heft.length;
  const own = ring.degrees
    .slice(0, ownVariableCount(ring))
    .map((degree) => (isJoined ? degree.slice(0, -base.heft.length) : degree));
  const degrees = own.every((degree) => degree.join() === '1')
    ? ''
    : `, Degrees => {${own.map(formatDegree).join(', ')}}`;
  const below = new Set(base.ideal.map((f) => formatPolynomial(base, f)));
  const ideal = ring.equations.map((f) => formatPolynomial(ring, f)).filter((text) => !below.has(text));
  const names = ring.names.slice(0, own.length);
  return `(${ringDefinition(base)})[${[...names, ...skewOption(names, ring.monomials.skew)].join(', ')}${degrees}${isJoined ? '' : ', Join => false'}]${ideal.length > 0 ? `/(${ideal.join(', ')})` : ''}`;
}

function ringText(session: Session, ring: Ring): string {
  return (
    session.ringNames.get(ring) ??
    (ring.field === rationals && isField(ring) ? ringName(ring) : `(${ringDefinition(ring)})`)
  );
}

function toricText(session: Session, ring: Ring, isExternal: boolean): string {
  const fan = present(ring.fan, 'the fan of a toric variety');
  if (!isExternal) return session.varietyNames.get(ring) ?? fanText(fan);
  return toricVarietyText(fan, ring.degrees, ring.field.definition, ring.names[0].split('_')[0]);
}

const isUntwisted = (degrees: readonly Degree[]): boolean => degrees.every((degree) => degree.every((d) => d === 0));

function freeText(session: Session, ring: Ring, degrees: readonly Degree[]): string {
  const twists = `{${degrees.map((degree) => formatDegree(scaleDegree(degree, -1))).join(', ')}}`;
  return `${ringText(session, ring)}^${isUntwisted(degrees) ? degrees.length : twists}`;
}

function matrixText(session: Session, matrix: PolyMatrix, degrees: readonly Degree[], isExternal: boolean): string {
  const rows = `{${formatMatrix(matrix)
    .map((row) => `{${row.join(', ')}}`)
    .join(', ')}}`;
  const target = freeText(session, matrix.ring, degrees);
  if (matrix.rowCount * matrix.columnCount === 0)
    return `map(${target}, ${ringText(session, matrix.ring)}^${matrix.columnCount}, 0)`;
  return isExternal ? `map(${target}, , ${rows})` : `matrix ${rows}`;
}

/** Which of its generators and relations show a module, under which word. A free module has neither. */
export function moduleShape(M: Subquotient): { word: string; matrices: PolyMatrix[] } {
  const [{ relations }, generators] = [M.ambient, isWhole(M) ? undefined : M.generators];
  const matrices = [...(generators ? [generators] : []), ...(relations.isZero() ? [] : [relations])];
  return { word: matrices.length === 2 ? 'subquotient' : generators ? 'image' : 'cokernel', matrices };
}

function moduleText(session: Session, value: ModuleValue, isExternal: boolean): string {
  const { degrees } = value.module().ambient;
  const { word, matrices } = moduleShape(value.module());
  const texts = matrices.map((matrix) => matrixText(session, matrix, degrees, isExternal));
  const text =
    texts.length === 0
      ? freeText(session, value.ring, degrees)
      : texts.length === 1
        ? `${word} ${texts[0]}`
        : `${word}(${texts.join(', ')})`;
  return value.kind === 'sheaf' ? `sheaf(${text})` : text;
}

/** A value of algebra on one line, in the input language where it can be written there. */
export function mathText(session: Session, value: MathValue, isExternal: boolean): string {
  switch (value.kind) {
    case 'number':
      return rationals.format(value.value);
    case 'polynomial':
      return formatPolynomial(value.ring, value.value);
    case 'ring':
      return (!isExternal && session.ringNames.get(value.ring)) || ringDefinition(value.ring);
    case 'variety':
      return isToric(value) ? toricText(session, value.ring, isExternal) : `Proj ${ringText(session, value.ring)}`;
    case 'divisor':
      return divisorText(value.coefficients, toricText(session, value.ring, isExternal).replace(/.*\)$/, '($&)'));
    case 'ideal': {
      const listed = value.generators.map((f) => formatPolynomial(value.ring, f)).join(',');
      return /^[^-+*/,]+$/.test(listed) ? `ideal ${listed}` : `ideal(${listed})`;
    }
    case 'matrix':
      return matrixText(session, normalForm(value), value.map.target.degrees, isExternal);
    case 'module':
    case 'sheaf':
      return moduleText(session, value, isExternal);
    case 'ring map': {
      const images = value.images.map((f) => formatPolynomial(value.ring, f));
      return `map(${ringText(session, value.ring)},${ringText(session, value.source)},{${images.join(', ')}})`;
    }
    case 'mutable matrix':
      return `mutableMatrix ${mathText(session, frozen(value), false).replace(/^matrix /, '')}`;
    case 'vector':
      return `vector {${vectorEntries(value)
        .map((entry) => mathText(session, entry, isExternal))
        .join(', ')}}`;
    case 'sum of twists':
      return `${value.sheaf ? mathText(session, value.sheaf, isExternal) : ''}(${value.from === undefined ? '*' : `>=${value.from}`})`;
    case 'Betti table':
    case 'cohomology table':
    case 'Hilbert series':
    case 'Hilbert polynomial':
    case 'factorisation':
      return invariantText(value);
    case 'resolution':
      return (
        shownTerms(value)
          .map(([, degrees]) => `${ringText(session, value.ring)}^${degrees.length}`)
          .join(' <-- ') || describe(value)
      );
    default:
      return describe(value);
  }
}

function matrixNet(matrix: PolyMatrix, degrees: readonly Degree[]): Net {
  if (matrix.isZero()) return textNet('0');
  const rows = formatMatrix(matrix);
  const labels = isUntwisted(degrees) ? [] : degrees.map((degree) => `{${degree.map((d) => d + 0).join(', ')}} `);
  const widest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);
  const widths = rows[0].map((_, k) => widest(rows.map((row) => row[k])));
  const margin = widest(labels);
  const lines = rows.map(
    (row, i) => `${padded(labels[i] ?? '', margin)}| ${row.map((entry, k) => padded(entry, widths[k])).join(' ')} |`,
  );
  return { lines, above: 0 };
}

function moduleNet(session: Session, value: ModuleValue): Net {
  const { degrees } = value.module().ambient;
  const { word, matrices } = moduleShape(value.module());
  const [first, second] = matrices.map((matrix) => matrixNet(matrix, degrees));
  const prefix = value.kind === 'sheaf' ? 'sheaf ' : '';
  if (second) return beside([`${prefix}${word} (`, first, ', ', second, ')']);
  if (first) return beside([`${prefix}${word} `, first]);
  if (degrees.length === 0) return textNet('0');
  // Macaulay2 prints R^1 for every twist, which would make the summands of a pushforward all look alike.
  if (!isUntwisted(degrees)) return textNet(prefix + freeText(session, value.ring, degrees));
  return beside([prefix + ringText(session, value.ring), raised(String(degrees.length))]);
}

/** The terms of a complex, or none for a resolution whose end is not known. */
export function shownTerms(complex: ResolutionValue): Terms {
  return complex.isOpen ? [] : termsOf(complex);
}

function complexNet(session: Session, complex: ResolutionValue): Net {
  const terms = shownTerms(complex).map(([step, { length }]) =>
    stacked([
      length > 0 ? beside([ringText(session, complex.ring), raised(String(length))]) : textNet('0'),
      textNet(`\n${step}`),
    ]),
  );
  return terms.length > 0
    ? beside(terms.flatMap((term, k) => (k > 0 ? [' <-- ', term] : term)))
    : textNet(describe(complex));
}

/** A value of algebra as `print` writes it. */
export function mathNet(session: Session, value: MathValue): Net {
  if (value.kind === 'matrix') return matrixNet(normalForm(value), value.map.target.degrees);
  if (value.kind === 'module' || value.kind === 'sheaf') return moduleNet(session, value);
  if (value.kind === 'mutable matrix') return matrixNet(frozen(value).map.matrix, []);
  if (value.kind === 'vector') return matrixNet(vectorColumn(value), []);
  if (value.kind === 'resolution') return complexNet(session, value);
  if (value.kind === 'Betti table' || value.kind === 'cohomology table') {
    const cells = value.kind === 'Betti table' ? bettiRows(value, session) : cohomologyRows(value);
    const rows = cells.map((row) => row.map(textNet));
    return { ...gridOf(rows, { boxes: false, alignments: ['Right'], across: 1, down: 0 }), above: 1 };
  }
  const [top, bottom] = value.kind === 'Hilbert series' ? seriesTexts(value) : [];
  return top && bottom ? fractionNet(top, bottom) : textNet(mathText(session, value, false));
}
