import { power, type Field, type Scalar } from './field.ts';
import { fraction } from './rationals.ts';
import { fromRational } from './reconstruct.ts';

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
