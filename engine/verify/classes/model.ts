import type { BlockSum } from '../../module/blocks.ts';
import { frobeniusPushforward } from '../../module/frobenius/pushforward.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import type { CertificateOf } from '../../result/certificates.ts';
import type { FormalPart, Summand } from '../../result/result.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { isFormalModelOf, type FormalModel } from '../../ring/coordinates/formal-model.ts';
import { jetSubstitution } from '../../ring/coordinates/jets.ts';
import { quotientRing } from '../../ring/groebner/basis.ts';
import { parsePolynomial } from '../../ring/polynomial-reader.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { polynomialRing, type Ring } from '../../ring/ring.ts';
import { readMatrix, readSparse } from '../../ring/text-matrix.ts';
import { sumOf } from '../../support/lists.ts';
import { Audit, withinReach } from '../audit.ts';
import { insist } from '../claim.ts';
import { ratioOfMultiplicities } from '../figures/rank.ts';
import { checkBlocks, countCopies } from '../maps/blocks.ts';
import type { ModuleProver } from '../prover.ts';
import { checkFamilies, conditionsOf } from './families.ts';

/** Checks the formal parts and the ranks of the summands that come with a model, and returns their indices. */
export function checkModels(
  audit: Audit,
  blocks: BlockSum,
  summands: readonly Summand[],
  modules: readonly Presentation[],
  prover: ModuleProver,
): number[] {
  const indices = [...summands.keys()].filter((index) => audit.wasGiven('model', [index]));
  for (const index of indices) {
    const certificate = audit.certificate('model', [index], () => undefined);
    const check = (): void => checkByModel(blocks, summands, modules, index, certificate, prover);
    if (audit.claim([index], 'has the stated formal parts and rank', check))
      audit.pass('the completion has the stated summands and rank, as a graded ring with the same completion shows', [
        index,
      ]);
  }
  return indices;
}

/**
 * Checks the formal parts and the rank of the one summand of a Frobenius pushforward that is not free.
 *
 * After completion the ring is that of a graded model, and the pushforward is the model's. That is split here once more.
 * By the Krull-Schmidt theorem equally many free summands cancel, and what is left is the completion of the summand.
 */
function checkByModel(
  { ring, pushedFree }: BlockSum,
  summands: readonly Summand[],
  modules: readonly Presentation[],
  index: number,
  certificate: CertificateOf<'model'>,
  prover: ModuleProver,
): void {
  const { formal: parts = [], rank } = summands[index];
  insist(
    pushedFree && parts.length > 0 && certificate.parts.length === parts.length,
    'its model is one of another subject',
  );
  const [{ precision = 2 }] = parts;
  const model = readModel(ring, certificate);
  insist(isFormalModelOf(ring, model, precision), 'its graded model does not describe the completion of the ring');
  const graded = quotientRing(model.graded, [model.equation]);
  const free = (size: number): Presentation => freeModule(graded, new Array(size).fill([0]));
  const classes = certificate.parts.map((text, k) => {
    insist(text.rows === parts[k].generators, `formal part ${k + 1} has other generators`);
    const relations = readSparse(graded, text);
    insist(constantPart(relations).isZero(), `the generators of formal part ${k + 1} are not minimal`);
    return { ...free(text.rows), relations };
  });
  const all = [...classes, free(1)];
  checkBlocks(frobeniusPushforward(free(pushedFree.rank), pushedFree.iterate, 'all'), certificate.blocks, all, true);
  const freeRank = sumOf([...summands.entries()], ([k, { multiplicity, generators }]) =>
    modules[k].relations.isZero() ? multiplicity * generators : 0,
  );
  insist(
    String(countCopies(certificate.blocks, all.length)) ===
      String([...parts.map((part) => part.multiplicity), freeRank]) &&
      !modules[index].relations.isZero() &&
      sumOf(parts, (part) => part.multiplicity * part.generators) === modules[index].degrees.length,
    'its model has other multiplicities',
  );

  const audit = new Audit();
  const listed = classes.map((module, k) => ({ index: k, family: k, module, residueDegree: parts[k].residueDegree }));
  checkFamilies(audit, listed, {}, conditionsOf(ring.field, 'local'), prover);
  withinReach(audit.unchecked.length === 0, 'the summands of its model are too large');
  parts.forEach((part, k) =>
    insist(isPrintedAs(ring, model, classes[k], part, precision), `formal part ${k + 1} has another presentation`),
  );
  const ranks = classes.map((module) => ratioOfMultiplicities(module, true));
  withinReach(rank === null || !ranks.includes(null), 'the ranks of its formal parts are too large');
  insist(
    rank === null || rank === sumOf([...parts.entries()], ([k, part]) => part.multiplicity * (ranks[k] as number)),
    'the ranks of its formal parts have another sum',
  );
}

function readModel(
  { field, names }: Ring,
  { weights, equation, unit, substitution }: CertificateOf<'model'>,
): FormalModel {
  insist(weights.length === names.length && weights.every((weight) => weight > 0), 'its weights do not fit');
  const graded = polynomialRing(
    field,
    names,
    weights.map((weight) => [weight]),
  );
  const read = (text: string): Polynomial => parsePolynomial(graded, text);
  return { graded, equation: read(equation), unit: read(unit), substitution: substitution.map(read) };
}

/** Whether the substitution takes the printed matrix to that of the graded summand, entry by entry, below the precision. */
function isPrintedAs(
  { ambient, field, names }: Ring,
  { graded, substitution }: FormalModel,
  { relations }: Presentation,
  part: FormalPart,
  precision: number,
): boolean {
  if (!part.presentation) return true;
  const plain = polynomialRing(field, names);
  const variables = names.map((_, v) => plain.variable(v));
  const cut = jetSubstitution(graded, plain, variables, precision - 1);
  const printed = readMatrix(ambient, part.presentation).map(
    jetSubstitution(ambient, plain, substitution.map(cut), precision - 1),
    plain,
  );
  return part.precision === precision && printed.equals(relations.map(cut, plain));
}
