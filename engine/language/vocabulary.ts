import { mathematicsWords } from './words/mathematics.ts';
import { programmingWords } from './words/programming.ts';
import { summandsWords } from './words/summands.ts';

export interface Word {
  readonly name: string;
  readonly kind: 'function' | 'constant' | 'option' | 'keyword';
  readonly signature: string;
  readonly help: string;
}

const functions = { ...mathematicsWords, ...summandsWords, ...programmingWords };

const constants = {
  ZZ: ['ZZ/p', 'The prime field with p elements, for p below 2^31.'],
  QQ: ['QQ', 'The rational numbers.'],
  OO: ['OO_X(d)', 'The structure sheaf of a variety, twisted by d.'],
  id: ['id_F', 'The identity matrix of a free module.'],
  oo: ['oo', 'The value of the previous statement.'],
} as const;

const options = {
  Degrees: ['Degrees => {1, 1, 2}', 'The degrees of the variables: integers, or lists of integers.'],
  DegreeRank: ['DegreeRank => r', 'Grade a ring by ZZ^r, with the unit vectors as degrees.'],
  Variable: ['Variable => t', 'The name of the generator of GF, or of the Plücker coordinates.'],
  CoefficientRing: ['CoefficientRing => K', 'The field of a Grassmannian.'],
  LengthLimit: ['LengthLimit => n', 'The last step of a resolution.'],
} as const;

const keywords = {
  end: ['end', 'Nothing after this is read.'],
  restart: ['restart', 'Passed over.'],
  needsPackage: ['needsPackage "Name"', 'Passed over.'],
  loadPackage: ['loadPackage "Name"', 'Passed over.'],
  time: ['time x', 'Passed over: the value is x.'],
  elapsedTime: ['elapsedTime x', 'Passed over: the value is x.'],
  symbol: ['symbol x', 'The name x itself, whatever is assigned to it.'],
} as const;

export type FunctionName = keyof typeof functions;

function words(kind: Word['kind'], table: Record<string, readonly [string, string]>): Word[] {
  return Object.entries(table).map(([name, [signature, help]]) => ({ name, kind, signature, help }));
}

/** Every name of the language, for completion and help. */
export const vocabulary: readonly Word[] = [
  ...words('function', functions),
  ...words('constant', constants),
  ...words('option', options),
  ...words('keyword', keywords),
];
