import type { SparseTextMatrix } from '../../result/result.ts';
import type { Degree } from '../../ring/grading.ts';
import type { Ring } from '../../ring/ring.ts';
import { formatPolynomial, skewOption } from '../../ring/text.ts';

const namePattern = /\p{L}[\p{L}\d']*(?:_(?:[\p{L}\d]+|[({][^(){}]*[)}]))?/gu;

/**
 * Other names for the variables that Macaulay2 could not take. A single letter is safe, with digits, primes or an
 * integer index, as long as it does not stand both with and without an index.
 */
function substitutes(names: readonly string[]): Map<string, string> {
  const isSafe = (name: string): boolean =>
    /^[A-Za-z]\d*'*(_(\d+|\(-?\d+(,-?\d+)*\)))?$/.test(name) &&
    !(name.includes('_') && names.includes(name.split('_')[0]));
  return new Map(names.filter((name) => !isSafe(name)).map((name, i) => [name, `var${i + 1}`]));
}

/** Writes objects over one ring. Every polynomial goes through `canonical`, so no other text reaches the script. */
export class MacaulayWriter {
  private readonly base: Ring;
  private readonly canonical: (polynomial: string) => string;
  private readonly substitutes: Map<string, string>;

  constructor(ring: Ring, canonical: (polynomial: string) => string) {
    this.base = ring;
    this.canonical = canonical;
    this.substitutes = substitutes([...ring.field.generators.map(({ name }) => name), ...ring.names]);
  }

  ring(): string {
    const { field, names, degrees, equations, heft } = this.base;
    const relations = equations.map((f) => this.renamed(formatPolynomial(this.base, f)));
    const grading = `Degrees => ${this.degrees(degrees)}, Heft => ${this.integers(heft)}`;
    const variables = names.map((name) => this.renamed(name));
    return [
      ...[...this.substitutes].map(([name, substitute]) => `-- ${substitute} stands for ${name}.`),
      `theField = ${this.renamed(field.definition)};`,
      `theRing = theField[${[...variables, grading, ...skewOption(variables, this.base.monomials.skew)].join(', ')}];`,
      ...(relations.length > 0 ? [`theRing = theRing / ideal(${relations.join(',\n  ')});`] : []),
    ].join('\n');
  }

  integers(values: readonly number[]): string {
    return `{${values.map(Number).join(',')}}`;
  }

  element(polynomial: string): string {
    return `promote(${this.renamed(this.canonical(polynomial))}, theRing)`;
  }

  matrix({ rows, columns, entries }: SparseTextMatrix): string {
    const texts = entries.map(
      ([i, j, entry], k) =>
        `${k % 6 === 5 ? '\n    ' : ' '}(${Number(i)},${Number(j)}) => ${this.renamed(this.canonical(entry))}`,
    );
    return `sparseMatrix(${Number(rows)}, ${Number(columns)}, {${texts.join(',').trimStart()}})`;
  }

  module(degrees: readonly Degree[], relations: SparseTextMatrix): string {
    return `presented(${this.degrees(degrees)}, ${this.matrix(relations)})`;
  }

  private degrees(degrees: readonly Degree[]): string {
    return `{${degrees.map((degree) => this.integers(degree)).join(',')}}`;
  }

  private renamed(text: string): string {
    return this.substitutes.size === 0 ? text : text.replace(namePattern, (name) => this.substitutes.get(name) ?? name);
  }
}
