import type { Field } from '../../field/field.ts';
import { persistentHomology } from '../../module/persistence/homology.ts';
import { isZeroVector, mapVector } from '../../module/persistence/vectors.ts';
import { Refusal } from '../../support/errors.ts';
import { readComplex, type Complex, type ComplexCell } from './complex.ts';
import { choicesOf, type Header } from './header.ts';
import type { PersistenceInput } from './input.ts';
import { placeOf } from './lines.ts';

/** The homology in one degree of the complex in an scc2020 or firep file. A presentation is a complex of two terms. */
export function readPersistenceModule(source: string, field: Field, degree?: number): PersistenceInput {
  const complex = readComplex(source, field);
  const { header, axes, blocks } = complex;
  const chosen = chooseDegree(header, degree);
  const position = header.sizes.length - 1 - (chosen - header.lowestDegree);
  if (position >= blocks.length) {
    const message = `Homology in degree ${chosen} needs the grades of the last block, which this file leaves out.`;
    throw new Refusal(message, placeOf(header.sizesLine));
  }
  const [incoming, outgoing] = [blocks[position - 1] ?? [], blocks[position]];
  for (const cell of incoming) checkCycle(complex, field, cell, outgoing);
  const presentation = persistentHomology(field, incoming, outgoing);
  const { reversed, labels } = header;
  return { presentation, axes, reversed, labels, homology: chosen, notes: notesOn(complex, field, chosen) };
}

function chooseDegree(header: Header, degree: number | undefined): number {
  const { degrees, standard } = choicesOf(header);
  if (degree === undefined || degrees.includes(degree)) return degree ?? standard;
  const offered = degrees.length === 1 ? `only in degree ${degrees[0]}` : `in the degrees 0 to ${degrees.length - 1}`;
  throw new Refusal(`This file has homology ${offered}, not in degree ${degree}.`, placeOf(header.sizesLine));
}

function checkCycle(
  { hasCoefficients }: Complex,
  field: Field,
  cell: ComplexCell,
  outgoing: readonly ComplexCell[],
): void {
  if (isZeroVector(mapVector(field, cell.vector, (face) => outgoing[face].vector))) return;
  const unsigned = !hasCoefficients && field.characteristic !== 2;
  const advice = unsigned ? ' The file has no signs: take ZZ/2, or write the entries as index:coefficient.' : '';
  const message = `This is not a chain complex over ${field.name}: the boundary of this boundary is not zero.`;
  throw new Refusal(message + advice, placeOf(cell.line));
}

function notesOn({ header, hasCoefficients }: Complex, field: Field, degree: number): string[] {
  const notes: string[] = [];
  const { degrees } = choicesOf(header);
  if (header.format === 'firep' && header.sizes[2] > 0)
    notes.push('This is the homology at the middle of the complex.');
  if (header.format === 'scc2020' && (degrees.length > 2 || degree > 0)) {
    notes.push(`This is the homology in degree ${degree} of a complex in the degrees 0 to ${degrees.length - 1}.`);
  }
  if (header.isCoarsened) {
    notes.push('The file asks RIVET to round the grades to a grid. Here they are taken exactly as written.');
  }
  if (!hasCoefficients && field.characteristic !== 2) {
    notes.push(`The file has no coefficients, so every entry is taken as 1 in ${field.name}.`);
  }
  return notes;
}
