import { Refusal } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { roots } from './factor/factor.ts';
import { divide, power, sameField, type Embedding, type Field, type Scalar } from './field.ts';
import { galoisField } from './galois.ts';
import { degreeOf, univariates, type Univariate } from './univariate.ts';

type FieldMap = (a: Scalar) => Scalar;

/** A fixed embedding: the inclusion of a lower floor of a tower, and Conway's between fields on his polynomials. */
export function embedding(source: Field, target: Field): Embedding {
  if (sameField(source, target)) return { source, target, apply: (a) => a, preimage: (b) => b };
  const refusal = (cause: string): Refusal => new Refusal(`${target.name} does not contain ${source.name}: ${cause}.`);
  if (source.characteristic !== target.characteristic) throw refusal('their characteristics differ');
  if (target.degree % source.degree !== 0) {
    throw refusal(`its degree ${target.degree} is not a multiple of ${source.degree}`);
  }
  const apply = homomorphisms(source, target).next().value;
  if (!apply) throw refusal('the equations of the generators have no solution in it');
  return withPreimage(source, target, apply);
}

/** The embedding that sends the generators of the source to these elements. */
export function embeddingWith(source: Field, target: Field, images: readonly Scalar[]): Embedding {
  const fits = (apply: FieldMap): boolean =>
    images.length === source.generators.length &&
    source.generators.every(({ value }, k) => target.equals(apply(value), images[k]));
  const usual = embedding(source, target);
  if (fits(usual.apply)) return usual;
  for (const apply of homomorphisms(source, target)) if (fits(apply)) return withPreimage(source, target, apply);
  throw new Refusal(`No embedding of ${source.name} in ${target.name} has these images of the generators.`);
}

function withPreimage(source: Field, target: Field, apply: FieldMap): Embedding {
  let preimage: Embedding['preimage'] | undefined;
  return { source, target, apply, preimage: (b) => (preimage ??= leftInverse(source, target, apply))(b) };
}

/** A finite field inside its extension of degree m. The generator of that has the name of the old one, or `a`. */
export function extendByDegree(field: Field, m: number): Embedding {
  if (!Number.isInteger(m) || m < 1) throw new Refusal(`The degree of an extension must be at least 1, not ${m}.`);
  if (m === 1) return embedding(field, field);
  if (field.order === undefined) {
    throw new Refusal(`${field.name} has many extensions of degree ${m}. Name one, as in toField(QQ[i]/(i^2+1)).`);
  }
  return embedding(field, galoisField(field.characteristic, field.degree * m, field.extension?.generator.name));
}

/** Generators of the group of automorphisms of the larger field that fix the smaller. */
export function automorphisms(inclusion: Embedding): Pick<Embedding, 'apply'>[] {
  const { source, target } = inclusion;
  const { order } = source;
  if (order) return [{ apply: (a) => power(target, a, order) }];
  const fixed = source.generators.map(({ value }) => inclusion.apply(value));
  const all = [...homomorphisms(target, target)].map((apply) => ({ apply }));
  return all.filter(({ apply }) => fixed.every((a) => target.equals(apply(a), a)));
}

/** All the homomorphisms, floor by floor. Not every one of a lower floor extends, so the search backtracks. */
function* homomorphisms(source: Field, target: Field): Generator<FieldMap, undefined> {
  const { extension } = source;
  if (!extension) {
    const padding = target.coordinates(target.zero).slice(1);
    yield (a) => target.fromCoordinates([a, ...padding]);
    return;
  }
  for (const lower of homomorphisms(extension.base, target)) {
    for (const root of imagesOfGenerator(source, target, extension.modulus.map(lower))) {
      yield (a) => univariates(target).evaluate(extension.coefficients(a).map(lower), root);
    }
  }
}

/** The roots of the modulus. First come the generators of the target, its namesake leading, and Conway's choice. */
function* imagesOfGenerator(source: Field, target: Field, modulus: Univariate): Generator<Scalar> {
  const name = source.extension?.generator.name;
  const namesakes = target.generators.filter((generator) => generator.name === name);
  const preferred = [...namesakes, ...target.generators].map(({ value }) => value);
  if (source.order && target.order && target.extension && degreeOf(modulus) > 1) {
    preferred.push(power(target, target.extension.generator.value, (target.order - 1n) / (source.order - 1n)));
  }
  yield* preferred.filter((value) => target.isZero(univariates(target).evaluate(modulus, value)));
  yield* roots(target, modulus);
}

/** Elimination over the prime field on the images of a basis, each carried with the element that it comes from. */
function leftInverse(source: Field, target: Field, apply: FieldMap): Embedding['preimage'] {
  const prime = source.primeField;
  const rows: { pivot: number; entries: Scalar[] }[] = [];
  const reduce = (vector: Scalar[]): Scalar[] =>
    rows.reduce((rest, { pivot, entries }) => {
      const factor = divide(prime, rest[pivot], entries[pivot]);
      return rest.map((entry, i) => prime.sub(entry, prime.mul(factor, entries[i])));
    }, vector);
  const firstNonZero = (vector: Scalar[]): number => vector.findIndex((entry) => !prime.isZero(entry));
  for (const index of range(0, source.degree)) {
    const unit = range(0, source.degree).map((i) => (i === index ? prime.one : prime.zero));
    const entries = reduce([...target.coordinates(apply(source.fromCoordinates(unit))), ...unit]);
    rows.push({ pivot: firstNonZero(entries), entries });
  }
  return (b) => {
    const rest = reduce([...target.coordinates(b), ...source.coordinates(source.zero)]);
    if (firstNonZero(rest.slice(0, target.degree)) >= 0) return undefined;
    return source.neg(source.fromCoordinates(rest.slice(target.degree)));
  };
}
