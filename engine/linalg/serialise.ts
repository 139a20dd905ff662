import type { Field, Scalar } from '../field/field.ts';
import { denominator, fraction, numerator } from '../field/rationals.ts';
import { invariant } from '../support/errors.ts';
import { modulusOf, zeroResidues } from './entries.ts';
import type { Entries, Residues } from './entries.ts';
import { Matrix } from './matrix.ts';

/** One line of ASCII without spaces: the shape, then the coordinates of the entries over the prime field. */
export function serialise(A: Matrix): string {
  const { field } = A;
  const coordinates = A.modulus ? A.entries : Array.from<Scalar>(A.entries).flatMap((a) => field.coordinates(a));
  const body = field.characteristic
    ? encodeResidues(coordinates as Residues)
    : encodeRationals(coordinates as Scalar[]);
  return `${A.rows}x${A.columns}=${body}`;
}

/** The inverse of `serialise`. Throws on text that is not of that form. */
export function deserialise(field: Field, text: string): Matrix {
  const header = /^(\d+)x(\d+)=/.exec(text);
  invariant(header, 'a stored matrix without its shape');
  const [rows, columns, body] = [Number(header[1]), Number(header[2]), text.slice(header[0].length)];
  const { characteristic: p, degree } = field;
  const count = rows * columns * degree;
  const coordinates: Entries = p ? decodeResidues(body, count, p) : decodeRationals(body, count);
  if (modulusOf(field)) return new Matrix(field, rows, columns, coordinates);
  return Matrix.build(field, rows, columns, (i, j) => {
    const start = (i * columns + j) * degree;
    return field.fromCoordinates([...coordinates.slice(start, start + degree)]);
  });
}

function encodeRationals(values: readonly Scalar[]): string {
  return values.map((a) => (denominator(a) === 1n ? numerator(a) : `${numerator(a)}/${denominator(a)}`)).join(',');
}

function decodeRationals(body: string, count: number): Scalar[] {
  const words = body === '' ? [] : body.split(',');
  invariant(words.length === count, 'a stored matrix with the wrong number of entries');
  return words.map((word) => {
    const [top, bottom = '1'] = word.split('/');
    return fraction(BigInt(top), BigInt(bottom));
  });
}

/** A number is written in base 32, low digit first. Its last digit counts from '#', and the others from ']'. */
const [lastDigit, innerDigit] = [35, 93];

/** A zero is followed by the number of further zeros, which are left out. */
function encodeResidues(residues: Residues): string {
  const chunks: string[] = [];
  let codes: number[] = [];
  const write = (value: number): void => {
    for (; value >= 32; value >>>= 5) codes.push(innerDigit + (value & 31));
    codes.push(lastDigit + value);
  };
  for (let k = 0; k < residues.length; k++) {
    const first = k;
    write(residues[first]);
    if (residues[first] === 0) {
      while (k + 1 < residues.length && residues[k + 1] === 0) k++;
      write(k - first);
    }
    if (codes.length > 4096 || k === residues.length - 1) {
      chunks.push(String.fromCharCode(...codes));
      codes = [];
    }
  }
  return chunks.join('');
}

function decodeResidues(body: string, count: number, p: number): Residues {
  const residues = zeroResidues(p, count);
  let position = 0;
  const read = (): number => {
    for (let value = 0, weight = 1; ; weight *= 32) {
      const code = body.charCodeAt(position++);
      invariant(code >= lastDigit, 'a stored matrix that is cut short');
      if (code < innerDigit) return value + weight * (code - lastDigit);
      value += weight * (code - innerDigit);
    }
  };
  let k = 0;
  while (k < count) {
    const value = read();
    invariant(value < p, 'a stored matrix over another field');
    residues[k++] = value;
    if (value === 0) k += read();
  }
  invariant(k === count && position === body.length, 'a stored matrix with the wrong number of entries');
  return residues;
}
