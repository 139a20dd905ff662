import { power } from '../../field/field.ts';
import type { Field, Scalar } from '../../field/field.ts';
import { fraction } from '../../field/rationals.ts';
import { fromRational } from '../../field/reconstruct.ts';
import { Refusal } from '../../support/errors.ts';
import { parseField } from '../evaluate.ts';
import type { Limits } from '../../support/limits.ts';
import { quoted } from './lines.ts';

/** The field of a file is named outside it, so a refusal must not point into the file. */
export function readField(text: string, limits?: Partial<Limits>): Field {
  try {
    return parseField(text, { limits });
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`The field ${quoted(text)} cannot be used. ${error.message}`) : error;
  }
}

/** Reads what `Field.format` writes: a sum of signed products of fractions and powers of the field's generators. */
export function readScalar(field: Field, text: string): Scalar | undefined {
  if (text === '1') return field.one;
  if (text === '') return undefined;
  let sum = field.zero;
  for (const term of text.split(/(?=[-+])/)) {
    let product = term.startsWith('-') ? field.neg(field.one) : field.one;
    for (const word of term.replace(/^[-+]/, '').split('*')) {
      const factor = readFactor(field, word);
      if (factor === undefined) return undefined;
      product = field.mul(product, factor);
    }
    sum = field.add(sum, product);
  }
  return sum;
}

function readFactor(field: Field, word: string): Scalar | undefined {
  const number = /^(\d+)(?:\/(0*[1-9]\d*)|\.0*)?$/.exec(word);
  if (number) return fromRational(field, fraction(BigInt(number[1]), BigInt(number[2] ?? 1)));
  const [, name, exponent = '1'] = /^([^^]+)(?:\^(\d{1,4}))?$/.exec(word) ?? [];
  const generator = field.generators.find((candidate) => candidate.name === name);
  return generator && power(field, generator.value, Number(exponent));
}
