import { once } from '../support/once.ts';
import { mathematicsWords } from './words/mathematics.ts';
import { programmingWords } from './words/programming.ts';
import { summandsWords } from './words/summands.ts';

export interface Word {
  readonly name: string;
  readonly kind: 'function' | 'constant' | 'option' | 'keyword';
  readonly signature: string;
  readonly help: string;
}

type Entry = readonly [signature: string, help: string];

/** A function on lists or numbers may also have a meaning in algebra. */
function functions(): Record<string, Entry> {
  const table: Record<string, Entry> = { ...programmingWords(), ...summandsWords() };
  for (const [name, [signature, help]] of Object.entries<Entry>(mathematicsWords())) {
    const other = Object.hasOwn(table, name) && table[name];
    table[name] = [
      signature,
      other ? `${help} Also ${other[0]}: ${other[1][0].toLowerCase()}${other[1].slice(1)}` : help,
    ];
  }
  return table;
}

const constants = {
  ZZ: ['ZZ/p', 'The prime field with p elements, for p below 2^31.'],
  QQ: ['QQ', 'The rational numbers.'],
  OO: ['OO_X(d)', 'The structure sheaf of a variety, twisted by d.'],
  id: ['id_F', 'The identity matrix of a free module.'],
  oo: ['oo', 'The value of the previous statement.'],
  true: ['true', 'The value of a question whose answer is yes.'],
  false: ['false', 'The value of a question whose answer is no.'],
  null: ['null', 'No value. As the answer to a question, it means undecided.'],
  infinity: ['infinity', 'What is greater than every number.'],
  endl: ['<< x << endl', 'The end of a line.'],
  stdio: ['stdio << x', 'Standard output, to which << x writes too.'],
  stderr: ['stderr << x', 'Standard error.'],
  MutableHashTable: ['new MutableHashTable', 'A table whose entries can be set, with H#key = value.'],
  MutableList: ['new MutableList from L', 'A list whose items can be set, with L#i = value.'],
} as const;

const options = {
  Degrees: ['Degrees => {1, 1, 2}', 'The degrees of the variables: integers, or lists of integers.'],
  DegreeRank: ['DegreeRank => r', 'Grade a ring by ZZ^r, with the unit vectors as degrees.'],
  SkewCommutative: ['SkewCommutative => true', 'The variables, or those in a list, anticommute and have square zero.'],
  Variable: [
    'Variable => t',
    'The name of the generator of GF, of the Plücker coordinates, or of the variables of a Cox ring.',
  ],
  CoefficientRing: ['CoefficientRing => K', 'The field of a Grassmannian or of a toric variety.'],
  WeilToClass: ['WeilToClass => A', 'The degrees of the variables of a Cox ring, as the columns of a matrix.'],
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
  local: ['local x', 'Declare a name in this function or loop, with no value. x := 1 declares it with one.'],
  ...Object.fromEntries(
    [
      ['if then else', 'if c then a else b', 'The value a if c is true, and otherwise b.'],
      [
        'for in from to when list do',
        'for i from a to b when c list x do y',
        'A loop; also for x in L. With list, its value is the list of the x.',
      ],
      ['while', 'while c list x do y', 'A loop that goes on as long as c is true.'],
      ['break', 'break', 'Leave the loop; break x gives it the value x.'],
      ['continue', 'continue', 'Go on with the next turn of the loop.'],
      ['return', 'return x', 'Leave the function with the value x.'],
      ['try', 'try x then y else z', 'The value z if x gives an error, and otherwise y or x.'],
      ['and or xor not', 'a and not b', 'Logic, on true and false and on functions that give them.'],
      ['new', 'new MutableHashTable from {..}', 'A table or a list of this type.'],
    ].flatMap(([names, signature, help]) => names.split(' ').map((name) => [name, [signature, help] as const])),
  ),
} as const;

function words(kind: Word['kind'], table: Record<string, Entry>): Word[] {
  return Object.entries(table).map(([name, [signature, help]]) => ({ name, kind, signature, help }));
}

/** Every name of the language, for completion and help. A script without a fault never needs them. */
export const vocabulary = once((): readonly Word[] => [
  ...words('function', functions()),
  ...words('constant', constants),
  ...words('option', options),
  ...words('keyword', keywords),
]);
