import { range } from '../../engine/support/lists.ts';
import type { Random } from '../../engine/support/random.ts';

interface Grading {
  readonly variables: readonly string[];
  readonly degrees: readonly (readonly number[])[];
  readonly skew?: readonly string[];
}

const STANDARD: Grading[] = [2, 3, 3, 3, 4].map((n) => ({
  variables: [...'xyzw'].slice(0, n),
  degrees: range(0, n).map(() => [1]),
}));
const WEIGHTED: Grading = { variables: [...'xyz'], degrees: [[1], [2], [1]] };
const BIGRADED: Grading = { variables: [...'xyzw'], degrees: range(0, 4).map((v) => (v < 2 ? [1, 0] : [0, 1])) };

/** In each the degree tells the number of skew variables, but for the last, where y and x*z are an odd and an even form. */
const EXTERIOR: Grading[] = [
  ...[[...'xyz'], [...'xyzw'], [...'xyzw'], [...'xyzwu']].map((variables) => ({
    variables,
    degrees: variables.map(() => [1]),
    skew: variables,
  })),
  { ...BIGRADED, skew: [...'xyzw'] },
  { ...BIGRADED, skew: [...'xy'] },
  { ...WEIGHTED, skew: [...'xyz'] },
];

/**
 * Each field as a line of a script, with the scalars other than integers that it has. There is no number field: over
 * `toField`, Macaulay2 1.21 can return syzygies that the matrix does not kill.
 */
const FIELDS = [
  ['K = ZZ/2'],
  ['K = ZZ/3'],
  ['K = ZZ/7'],
  ['K = ZZ/32003'],
  ['K = GF(ZZ/2[t]/(t^2+t+1))', 't', '(t+1)'],
  ['K = QQ', '(1/2)'],
];

export interface RingKind {
  readonly standard?: boolean;
  readonly smallPrimeField?: boolean;
  readonly primeField?: boolean;
  /** Set for an exterior algebra; `mixed` allows forms with both even and odd terms. */
  readonly skew?: 'pure' | 'mixed';
  /** The most equations that the ring may have. */
  readonly equations?: number;
  /** Set to give the entries of ideals and maps a term of another degree. */
  readonly inhomogeneous?: boolean;
}

export function list(items: readonly (string | number)[]): string {
  return `{${items.join(',')}}`;
}

/** Random pieces of a script over one ring, written so that Macaulay2 reads them too. */
export class Inputs {
  readonly random: Random;
  readonly grading: Grading;
  private readonly field: readonly string[];
  private readonly isInhomogeneous: boolean;

  constructor(random: Random, kind: RingKind) {
    this.random = random;
    this.isInhomogeneous = kind.inhomogeneous ?? false;
    this.field = random.pick(FIELDS.slice(0, kind.smallPrimeField ? 2 : kind.primeField ? 4 : undefined));
    const exterior = EXTERIOR.slice(0, kind.standard ? 4 : kind.skew === 'pure' ? -1 : undefined);
    this.grading = random.pick(kind.skew ? exterior : kind.standard ? STANDARD : [...STANDARD, WEIGHTED, BIGRADED]);
  }

  /** Defines K, the polynomial ring S, and R as its quotient by up to this many forms. */
  ring(equations = 2): string {
    const { variables, degrees, skew } = this.grading;
    const option = skew ? `, SkewCommutative => ${list(skew)}` : '';
    const forms = range(0, this.random.below(equations + 1)).map(() => this.form(this.degree(2, 3)));
    const quotient = forms.length > 0 ? `S/ideal(${forms.join(', ')})` : 'S';
    return `${this.field[0]}; S = K[${variables.join()}, Degrees => ${list(degrees.map(list))}${option}]; R = ${quotient};`;
  }

  /** The degree of a product of this many variables. */
  degree(least: number, most: number): number[] {
    const factors = range(0, least + this.random.below(most - least + 1)).map(() =>
      this.random.pick(this.grading.degrees),
    );
    return this.grading.degrees[0].map((_, k) => factors.reduce((total, factor) => total + factor[k], 0));
  }

  /** A sparse form, which may be zero. */
  form(degree: readonly number[]): string {
    const monomials = this.monomials(degree, 0);
    if (monomials.length === 0) return '0*x';
    const scalars = ['1', '1', '(-1)', '2', '5', ...this.field.slice(1)];
    const terms = range(0, 1 + this.random.below(3)).map(() => this.random.pick(scalars) + this.random.pick(monomials));
    return terms.join('+');
  }

  /** A sum of forms of different degrees. */
  polynomial(): string {
    return [this.degree(1, 2), this.degree(2, 3)].map((degree) => this.form(degree)).join('+');
  }

  entry(degree: readonly number[]): string {
    return this.isInhomogeneous ? `${this.form(degree)}+${this.form(this.degree(0, 1))}+0*x` : this.form(degree);
  }

  rowDegrees(): number[][] {
    return range(0, 1 + this.random.below(3)).map(() => this.degree(0, 1));
  }

  ideal(): string {
    return `ideal(${range(0, 2 + this.random.below(2))
      .map(() => this.entry(this.degree(1, 2)))
      .join(', ')})`;
  }

  /** A homogeneous map, which may have constant entries and zero columns. */
  map(rows = this.rowDegrees(), columnCount = 1 + this.random.below(3)): string {
    const columns = range(0, columnCount).map(() => this.degree(1, 2));
    const entries = rows.map((row) => list(columns.map((column) => this.entry(column.map((d, k) => d - row[k])))));
    const free = (degrees: number[][]): string => `R^${list(degrees.map((degree) => list(degree.map((d) => 0 - d))))}`;
    return `map(${free(rows)}, ${free(columns)}, ${list(entries)})`;
  }

  module(): string {
    const kind = this.random.below(6);
    return kind === 0 ? `module ${this.ideal()}` : `${kind === 1 ? 'image' : 'coker'} ${this.map()}`;
  }

  matrix(rowCount: number, columnCount: number, entry: () => string): string {
    return `matrix(R, ${list(range(0, rowCount).map(() => list(range(0, columnCount).map(entry))))})`;
  }

  /** The monomials in the variables from `first` on, each as factors that start with `*`. Skew ones come in any order. */
  private monomials(degree: readonly number[], first: number): string[] {
    const { variables, degrees } = this.grading;
    if (degree.some((d) => d < 0)) return [];
    if (degree.every((d) => d === 0)) return [''];
    if (first === variables.length) return [];
    const isSkew = this.grading.skew?.includes(variables[first]);
    const lower = this.monomials(
      degree.map((d, k) => d - degrees[first][k]),
      isSkew ? first + 1 : first,
    );
    const factor = `*${variables[first]}`;
    return [
      ...lower.map((rest) => (isSkew && this.random.below(2) ? rest + factor : factor + rest)),
      ...this.monomials(degree, first + 1),
    ];
  }
}
