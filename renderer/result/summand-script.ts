import type { ModuleResult, RingDescription, Summand } from '../../engine/entries/basics.ts';
import { skewOption, toricVarietyText } from '../../engine/entries/formats.ts';
import { rowsText } from './matrices.ts';

const listText = (vectors: number[][]): string => `{${vectors.map((vector) => `{${vector.join(',')}}`).join(', ')}}`;

function ringText({ variables, degrees, skew = [], ideal }: RingDescription): string {
  const standard = degrees.every((degree) => degree.join() === '1');
  const grading = standard ? '' : `, Degrees => ${listText(degrees)}`;
  return `[${[...variables, ...skewOption(variables, skew)].join(', ')}${grading}]${ideal.length ? `/(${ideal.join(', ')})` : ''}`;
}

function ringStatements(ring: RingDescription): string {
  const { fan, field, degrees, variables, ideal } = ring;
  if (!fan) return `R = (${field.definition})${ringText(ring)}`;
  const cox = `R = ring ${toricVarietyText(fan, degrees, field.definition, variables[0].split('_')[0])}`;
  return ideal.length ? `${cox}\nR = R/(${ideal.join(', ')})` : cox;
}

function moduleText({ degrees, generators, presentation }: Omit<Summand, 'multiplicity'>): string {
  const free = `R^${degrees ? listText(degrees.map((degree) => degree.map((entry) => -entry))) : generators}`;
  if (!presentation[0]?.length) return free;
  return degrees ? `coker map(${free}, , ${rowsText(presentation)})` : `coker matrix(R, ${rowsText(presentation)})`;
}

/** A script whose subject is one summand of a result, in its own degrees. */
export function summandScript({ ring, setting }: ModuleResult, summand: Summand): string {
  const subject = setting === 'sheaf' ? 'X = Proj R\nsummands sheaf M' : 'summands M';
  return `${ringStatements(ring)}\nM = ${moduleText(summand)}\n${subject}`;
}

/** The beginning of a session in which the summand has the name E. */
export function summandNotebook(
  { ring, setting }: Pick<ModuleResult, 'ring' | 'setting'>,
  summand: Omit<Summand, 'multiplicity'>,
): string {
  const value = setting === 'sheaf' ? `X = Proj R\nE = sheaf(${moduleText(summand)})` : `E = ${moduleText(summand)}`;
  return `${ringStatements(ring)}\n${value}\n`;
}
