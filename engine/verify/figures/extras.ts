import { embedding } from '../../field/embedding.ts';
import { factor } from '../../field/factor/factor.ts';
import type { Embedding, Field } from '../../field/field.ts';
import { characteristicPolynomial } from '../../linalg/polynomials.ts';
import { killingUnit } from '../../module/local/units.ts';
import type { Presentation } from '../../module/presentation.ts';
import { canonicalJson } from '../../result/checksum.ts';
import type { Invariants } from '../../result/result.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { readMatrix, type SparseTextMatrix } from '../../ring/text-matrix.ts';
import { range } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { withinReach, type Audit } from '../audit.ts';
import { coarselyGraded, readEndomorphism } from '../bounds/graded.ts';
import { topOfEndomorphism } from '../bounds/local.ts';
import { basisByReduction } from '../bounds/modular.ts';
import { boundByRelations } from '../bounds/relations.ts';
import { boundBySpin } from '../bounds/spin.ts';
import { insist } from '../claim.ts';
import type { Listed } from '../classes/classes.ts';
import type { ModuleProver } from '../prover.ts';
import { annihilatorAtOrigin, invariants } from './invariants.ts';
import { sameIdeal } from './names.ts';

/** What the checks of the optional figures need beside the summand. */
export interface ExtrasContext {
  readonly audit: Audit;
  readonly prover: ModuleProver;
  readonly atOrigin: boolean;
  /** Reads a field in the input language. */
  readField(text: string): Field;
}

/** Checks the figures that are computed on request. `residueDegree` is given if it has been checked. */
export function checkInvariants(
  { index, module, residueDegree }: Listed<Presentation>,
  claimed: Invariants,
  context: ExtrasContext,
): void {
  const { audit, atOrigin } = context;
  const actual = once(
    () => (atOrigin ? { annihilator: annihilatorAtOrigin(module) } : invariants(module)) as Invariants,
  );
  const check = <Key extends keyof Invariants>(
    key: Key,
    what: string,
    test: (value: Required<Invariants>[Key]) => void,
  ): void => {
    const value = claimed[key] as Required<Invariants>[Key] | undefined;
    if (value !== undefined && audit.claim([index], `has the stated ${what}`, () => test(value)))
      audit.pass(`the ${what} is right`, [index]);
  };
  const computed = <Key extends keyof Invariants>(key: Key): NonNullable<Invariants[Key]> => {
    const value = actual()[key];
    withinReach(value, 'it could not be computed again');
    return value;
  };
  const proved = (): number => {
    withinReach(residueDegree, 'the summand is not shown to be indecomposable');
    return residueDegree;
  };
  const dimension = once(() => endomorphismDimension({ index, module, residueDegree }, context));

  check('hilbertSeries', 'Hilbert series', (series) =>
    insist(canonicalJson(series) === canonicalJson(computed('hilbertSeries')), 'it has another'),
  );
  check('betti', 'Betti table', ({ steps, complete }) => {
    const found = computed('betti');
    const common = Math.min(steps.length, found.steps.length);
    insist(canonicalJson(steps.slice(0, common)) === canonicalJson(found.steps.slice(0, common)), 'it has another');
    insist(
      !(complete && found.steps.length > common) && !(found.complete && steps.length > common),
      'its resolution has another length',
    );
    withinReach(steps.length === common && (found.complete || !complete), 'it could not be computed again');
  });
  check('annihilator', 'annihilator', (ideal) => {
    const [stated, found] = [ideal, computed('annihilator')].map((list) => readMatrix(module.ring, [list]));
    insist(
      atOrigin ? killingUnit(stated, found) && killingUnit(found, stated) : sameIdeal(stated, found),
      'it has another',
    );
  });
  check('endomorphismDimension', 'dimension of End_0', (value) =>
    insist(value === dimension(), `that is ${dimension()}`),
  );
  check('radicalDimension', 'dimension of the radical', (value) =>
    insist(value === dimension() - proved(), `that is ${dimension() - proved()}`),
  );
  check('splitsOver', 'splitting field', (name) => checkSplittingField({ index, module }, proved(), name, context));
}

function endomorphismDimension(
  { index, module, residueDegree = 0 }: Listed<Presentation>,
  { audit, prover, atOrigin }: ExtrasContext,
): number {
  insist(!atOrigin, 'there is no degree at the origin');
  const graded = coarselyGraded(module);
  const { spin, reduction } = audit.certificate('endomorphisms', [index], () =>
    prover.endomorphisms(module, residueDegree),
  );
  if (reduction) return basisByReduction(graded, reduction, spin, readEndomorphism).length;
  if (!spin) return boundByRelations(graded, graded, 0).solutions;
  // A spin gives an upper bound, and the residue degree a lower one.
  insist(boundBySpin(graded, graded, spin, residueDegree).dimension === residueDegree, 'its spin leaves more');
  return residueDegree;
}

/** A division algebra of dimension d stays one over every extension whose degree is coprime to d. */
function checkSplittingField(
  { index, module }: Pick<Listed<Presentation>, 'index' | 'module'>,
  residueDegree: number,
  name: string | null,
  { audit, prover, atOrigin, readField }: ExtrasContext,
): void {
  insist((name === null) === (residueDegree === 1), `its residue degree is ${residueDegree}`);
  if (name === null) return;
  const { field } = module.ring;
  const larger = readField(name);
  const least = range(2, residueDegree + 1).find((divisor) => residueDegree % divisor === 0) as number;
  insist(
    larger.characteristic === field.characteristic && larger.degree === least * field.degree,
    `a smallest one has degree ${least}`,
  );
  if (field.order) return;
  const extension = embedding(field, larger);
  const text = audit.certificate('splitting', [index], () => prover.splitting(module, extension));
  checkSplits(module, text, extension, atOrigin);
}

/** An endomorphism whose characteristic polynomial has coprime factors over a field splits the module there. */
export function checkSplits(
  module: Presentation,
  map: SparseTextMatrix,
  extension: Embedding,
  atOrigin: boolean,
): void {
  const top = atOrigin ? topOfEndomorphism(module, map) : constantPart(readEndomorphism(coarselyGraded(module), map));
  insist(
    factor(extension.target, characteristicPolynomial(top).map(extension.apply)).length > 1,
    'its endomorphism does not split it there',
  );
}
