import { invariant, present } from '../../support/errors.ts';
import type { Field, Scalar } from '../field.ts';
import { degreeOf, univariates, type Univariate } from '../univariate.ts';
import { equalDegreeParts, factorOverFiniteField, splitEqualDegree } from './finite.ts';
import { factorOverRationals } from './rational.ts';
import { squarefreeFactors, type Factor } from './squarefree.ts';
import { factorOverNumberField } from './trager.ts';

export type { Factor };

/** The monic irreducible factors of a non-zero polynomial, in a fixed order that starts with the lowest degree. */
export function factor(field: Field, f: Univariate): Factor[] {
  invariant(f.length > 0, 'the zero polynomial has no factorisation');
  const ring = univariates(field);
  if (f.length === 2) return [{ factor: ring.monic(f), multiplicity: 1 }];
  return squarefreeFactors(ring, ring.monic(f))
    .flatMap((part) => factorSquarefree(field, part.factor).map((g) => ({ ...part, factor: g })))
    .sort((first, second) => compare(field, first.factor, second.factor));
}

/** The first of the factors of a polynomial of positive degree. Over a finite field the others are not computed. */
export function lowestFactor(field: Field, f: Univariate): Univariate {
  if (field.order === undefined) return factor(field, f)[0].factor;
  const ring = univariates(field);
  const part = present(equalDegreeParts(ring, ring.monic(f)).next().value, 'a factor');
  return splitEqualDegree(ring, part).sort((g, h) => compare(field, g, h))[0];
}

export function isIrreducible(field: Field, f: Univariate): boolean {
  if (f.length < 2) return false;
  if (field.order === undefined) return lowestFactor(field, f).length === f.length;
  const ring = univariates(field);
  return equalDegreeParts(ring, ring.monic(f)).next().value?.degree === degreeOf(f);
}

/** The distinct roots of a non-zero polynomial in the field, in a fixed order. */
export function roots(field: Field, f: Univariate): Scalar[] {
  const ring = univariates(field);
  const splitPart = field.order ? ring.gcd(f, ring.sub(ring.power(ring.x, field.order, f), ring.x)) : f;
  return factor(field, splitPart)
    .filter((part) => part.factor.length === 2)
    .map((part) => field.neg(part.factor[0]));
}

function factorSquarefree(field: Field, f: Univariate): Univariate[] {
  if (f.length === 2) return [f];
  if (field.order !== undefined) return factorOverFiniteField(univariates(field), f);
  const { extension } = field;
  if (!extension || field.degree === 1) return factorOverRationals(f);
  return factorOverNumberField(field, extension, f, (norm) => factorSquarefree(extension.base, norm));
}

/** By degree, then by the text of the coordinates, which does not depend on the names of the generators. */
function compare(field: Field, f: Univariate, g: Univariate): number {
  if (f.length !== g.length) return f.length - g.length;
  const place = f.findLastIndex((c, i) => !field.equals(c, g[i]));
  if (place < 0) return 0;
  const text = (c: Scalar): string => String(field.coordinates(c).map((x) => field.primeField.format(x)));
  return text(f[place]) < text(g[place]) ? -1 : 1;
}
