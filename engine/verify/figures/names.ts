import { Truncation } from '../../module/local/truncation.ts';
import { hasDegree, type Presentation } from '../../module/presentation.ts';
import type { Recognition } from '../../result/result.ts';
import { addDegrees, type Degree } from '../../ring/grading.ts';
import { GroebnerBasis } from '../../ring/groebner/basis.ts';
import { withinBudget, type Budget } from '../../ring/groebner/budget.ts';
import { syzygies } from '../../ring/groebner/syzygies.ts';
import { entriesIdeal } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { readMatrix } from '../../ring/text-matrix.ts';
import { formatPolynomial } from '../../ring/text.ts';
import { withinReach } from '../audit.ts';
import { insist } from '../claim.ts';

/** Field operations. The engine names a summand only if a thousandth of this is enough. */
const NAME_BUDGET = 1e9;

/** Checks that a summand is R, k, R/I, m or I, with its twist. `embedding` gives the images of the generators in I. */
export function checkName(module: Presentation, name: Recognition, atOrigin: boolean, embedding: () => string[]): void {
  const { ring, degrees, relations } = module;
  const isIdeal = name.kind === 'ideal' || name.kind === 'maximal-ideal';
  insist(isIdeal || degrees.length === 1, 'it has several generators');
  const row = isIdeal ? readEmbedding(module, embedding()) : relations;
  if (name.kind === 'ideal' || name.kind === 'quotient')
    insist(sameIdeal(row, readMatrix(ring, [name.ideal])), 'it belongs to another ideal');
  else if (name.kind === 'free') insist(row.isZero(), 'it has relations');
  // By Nakayama's lemma a proper ideal is m as soon as it is so modulo m^2.
  else
    insist(
      new Truncation({ ring, degrees: [ring.zeroDegree], relations: row }, 2).basis.length === 1,
      'its ideal is not m',
    );

  if (atOrigin) return insist(name.twist.length === 0, 'there are no twists at the origin');
  // In M(d) an element of degree e of M has degree e - d.
  const images = isIdeal ? row : PolyMatrix.identity(ring, 1);
  const fits = (degree: Degree, j: number): boolean =>
    hasDegree(ring, [ring.zeroDegree], images.columns[j], addDegrees(degree, name.twist));
  insist(name.twist.length === ring.heft.length && degrees.every(fits), 'it has another twist');
}

/** A row whose syzygies are the relations. */
function readEmbedding({ ring, degrees, relations }: Presentation, images: string[]): PolyMatrix {
  insist(images.length === degrees.length, 'its embedding has the wrong length');
  const row = readMatrix(ring, [images]);
  insist(multiply(row, relations).isZero(), 'its embedding is not well defined');
  insist(
    decided((budget) => new GroebnerBasis(relations, { budget }).contains(syzygies(row, { budget }))),
    'its embedding has a kernel',
  );
  return row;
}

/** The distinct generators of the ideal of a row, each with the leading coefficient 1. */
export function monicEntries(row: PolyMatrix): string[] {
  const { ring, generators } = entriesIdeal(row);
  return generators.map((f) => formatPolynomial(ring, ring.scale(f, ring.field.inv(f.coefficients[0]))));
}

export function sameIdeal(first: PolyMatrix, second: PolyMatrix): boolean {
  if (String(monicEntries(first)) === String(monicEntries(second))) return true;
  return decided(
    (budget) =>
      new GroebnerBasis(first, { budget }).contains(second) && new GroebnerBasis(second, { budget }).contains(first),
  );
}

function decided(test: (budget: Budget) => boolean): boolean {
  const answer = withinBudget(NAME_BUDGET, test);
  withinReach(answer !== undefined, 'its Groebner basis is too large');
  return answer;
}
