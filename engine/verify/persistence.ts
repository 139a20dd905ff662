import type { PersistenceResult } from '../result/result.ts';
import type { PersistenceInput } from '../subject/persistence/input.ts';
import { getOrCreate } from '../support/lists.ts';
import type { Audit } from './audit.ts';
import { remembering, type Conditions } from './bounds/bound.ts';
import { persistenceConditions, type PersistenceModule } from './bounds/persistence.ts';
import { insist } from './claim.ts';
import { checkProof, claimedDegree, ClassCheck } from './classes/classes.ts';
import { checkPersistence } from './maps/persistence.ts';
import type { Prover } from './prover.ts';

/** Checks every claim of a result about a persistence module. */
export function checkPersistenceResult(
  audit: Audit,
  result: PersistenceResult,
  input: PersistenceInput,
  lend: (conditions: Conditions<PersistenceModule>) => Prover<PersistenceModule>,
): void {
  const modules = checkPersistence(audit, result, input);
  const conditions = remembering(persistenceConditions(input.presentation.field));
  const check = new ClassCheck(audit, conditions, lend(conditions));
  const families = new Map<number, number>();
  const listed = result.summands.map((summand, index) => {
    const entry = { index, module: modules[index], residueDegree: claimedDegree(summand, index) };
    const earlier = getOrCreate(families, summand.family, () => index);
    insist(earlier === index, `summands ${earlier + 1} and ${index + 1} share a family, though each class has its own`);
    check.indecomposable(entry);
    checkProof(audit, index, summand.proof, check.shown.get(index));
    return entry;
  });
  if (check.allDistinct(listed) && listed.length > 1) audit.pass('No two of the listed summands are isomorphic.');
}
