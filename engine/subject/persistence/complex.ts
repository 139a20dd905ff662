import type { Field, Scalar } from '../../field/field.ts';
import { readScalar } from '../../field/read-scalar.ts';
import { isAtMost } from '../../module/persistence/grades.ts';
import type { Element } from '../../module/persistence/presentation.ts';
import { vectorOf, zeroVector, type Vector } from '../../module/persistence/vectors.ts';
import { Refusal } from '../../support/errors.ts';
import { range, sumOf } from '../../support/lists.ts';
import { Axis } from './axis.ts';
import { readPersistenceHeader, type Header } from './header.ts';
import { LineReader, placeOf, quoted, wordsOf, type Line } from './lines.ts';

/** A basis element of a free module, with its boundary. */
export interface ComplexCell extends Element {
  readonly grade: number[];
  readonly line: Line;
  /** The indices as they are written, also those whose coefficient is zero in the field. */
  readonly faces: readonly number[];
}

export interface Complex {
  readonly header: Header;
  readonly axes: Axis[];
  /** In the order of the file. The last module has no block if the file leaves out its grades. */
  readonly blocks: ComplexCell[][];
  readonly hasCoefficients: boolean;
}

/** Reads an scc2020 or firep file, and checks that its maps respect the grades. */
export function readComplex(source: string, field: Field): Complex {
  const lines = new LineReader(source);
  const header = readPersistenceHeader(lines);
  const axes = range(0, header.parameters).map(() => new Axis());
  const body: Line[] = [];
  while (lines.next) body.push(lines.take('a line'));
  let start = 0;
  const blocks = listedSizes(header, body).map((size, k) =>
    body.slice(start, (start += size)).map((line) => readCell(line, axes, field, header.sizes[k + 1] ?? 0)),
  );
  axes.forEach((axis, k) => axis.rank(header.reversed.includes(k)));
  for (const block of blocks) {
    for (const { grade } of block) for (let k = 0; k < axes.length; k++) grade[k] = axes[k].ranks[grade[k]];
  }
  for (let k = 1; k < blocks.length; k++) for (const cell of blocks[k - 1]) checkFaces(cell, blocks[k], axes.length);
  return { header, axes, blocks, hasCoefficients: body.some(({ text }) => text.includes(':')) };
}

/** The sizes of the blocks that have lines. Those of the last module may be left out. */
function listedSizes({ sizes, sizesLine }: Header, body: readonly Line[]): number[] {
  const all = sumOf(sizes, (size) => size);
  const short = sizes.length > 1 ? all - sizes[sizes.length - 1] : all;
  if (body.length === all) return sizes;
  if (body.length === short) return sizes.slice(0, -1);
  const second = body.find(({ text }) => /^\s*(scc2020|firep)\s*$/i.test(text));
  if (second) throw new Refusal('A second module starts here. Put each module in a file of its own.', placeOf(second));
  const expected = short === all ? `${all}` : `${short}, or ${all} with the grades of the last block`;
  const counts = `The number of lines after the sizes ${quoted(sizesLine.text)} is ${body.length}`;
  throw new Refusal(`${counts}, but these sizes call for ${expected}.`, placeOf(sizesLine));
}

function readCell(line: Line, axes: readonly Axis[], field: Field, targets: number): ComplexCell {
  const words = wordsOf(line.text);
  const semicolon = words.indexOf(';');
  const coordinates = semicolon < 0 ? words.length : semicolon;
  if (coordinates !== axes.length) throw wrongGradeLength(line, coordinates, axes.length, semicolon >= 0);
  const grade = axes.map((axis, k) => {
    const number = axis.collect(words[k]);
    if (number !== undefined) return number;
    const expected = 'a finite grade such as 2, -0.25, 1e-3 or 1/3';
    throw new Refusal(`Expected ${expected}, got ${quoted(words[k])}.`, placeOf(line, k));
  });
  if (words.length <= coordinates + 1) return { grade, vector: zeroVector, line, faces: zeroVector.indices };
  const { indices, values } = readEntries(line, words, coordinates + 1, field, targets);
  return { grade, vector: vectorOf(field, indices, values), line, faces: indices };
}

function wrongGradeLength(line: Line, found: number, parameters: number, closed: boolean): Refusal {
  const several = closed && found > parameters && found % parameters === 0;
  const advice = several ? ' A cell with several grades does not give a free module: resolve it first.' : '';
  const message = closed
    ? `The number of coordinates before ";" is ${found}, but that of parameters is ${parameters}.${advice}`
    : `Expected a grade with ${parameters} coordinates and then ";", got ${quoted(line.text)}.`;
  return new Refusal(message, placeOf(line, Math.min(found, parameters)));
}

function readEntries(line: Line, words: readonly string[], first: number, field: Field, targets: number): Vector {
  const indices = new Array<number>(words.length - first);
  const values = new Array<Scalar>(words.length - first);
  for (let k = first; k < words.length; k++) {
    const word = words[k];
    const colon = word.indexOf(':');
    const index = colon < 0 ? word : word.slice(0, colon);
    if (!/^\d+$/.test(index)) {
      throw new Refusal(`Expected an index or index:coefficient, got ${quoted(word)}.`, placeOf(line, k));
    }
    if (Number(index) >= targets) {
      const allowed = targets > 0 ? `has the indices 0 to ${targets - 1}` : 'is empty. Check the sizes of the blocks';
      throw new Refusal(`The index ${quoted(index)} is out of range: the next block ${allowed}.`, placeOf(line, k));
    }
    const value = colon < 0 ? field.one : readScalar(field, word.slice(colon + 1));
    if (value === undefined) {
      const message = `The coefficient ${quoted(word.slice(colon + 1))} is not an element of ${field.name}.`;
      throw new Refusal(`${message} Write an integer or a fraction, or choose another field.`, placeOf(line, k));
    }
    indices[k - first] = Number(index);
    values[k - first] = value;
  }
  return { indices, values };
}

function checkFaces(cell: ComplexCell, targets: readonly ComplexCell[], parameters: number): void {
  const position = cell.faces.findIndex((face) => !isAtMost(targets[face].grade, cell.grade));
  if (position < 0) return;
  const face = cell.faces[position];
  const written = ({ line }: ComplexCell): string => `(${wordsOf(line.text).slice(0, parameters).join(', ')})`;
  throw new Refusal(
    `This relation at ${written(cell)} is below its generator ${face} at ${written(targets[face])}, on line ` +
      `${targets[face].line.number}. A relation must be at or above each of its generators in every parameter.`,
    placeOf(cell.line, parameters + 1 + position),
  );
}
