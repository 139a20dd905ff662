import { canonicalJson } from '../result/checksum.ts';
import type { PersistenceResult, PersistenceSummand } from '../result/result.ts';
import type { PersistenceInput } from '../subject/persistence/input.ts';
import { getOrCreate } from '../support/lists.ts';
import type { Audit } from './audit.ts';
import { remembering, type Conditions } from './bounds/bound.ts';
import { persistenceConditions, type PersistenceModule } from './bounds/persistence.ts';
import { insist } from './claim.ts';
import { claimedDegree, ClassCheck } from './classes/classes.ts';
import { checkMultiplicities, countCopies } from './maps/blocks.ts';
import { checkPersistence } from './maps/persistence.ts';
import type { Prover } from './prover.ts';

/** The engine's search for the certificates that are missing. */
export type PersistenceLender = (conditions: Conditions<PersistenceModule>) => Prover<PersistenceModule>;

/** Checks every claim of a result about a persistence module. */
export function checkPersistenceResult(
  audit: Audit,
  result: PersistenceResult,
  input: PersistenceInput,
  lend: PersistenceLender,
): void {
  const { summands, witness } = result;
  insist(result.parameters === input.axes.length, 'the number of parameters is not that of the file');
  insist(String(result.reversed ?? []) === String(input.reversed), 'the directions are not those of the file');
  insist(!result.labels || canonicalJson(result.labels) === canonicalJson(input.labels), 'the file has other labels');
  insist(witness?.blocks.length === 1 && !witness.subject, 'the result has no witness with one block');
  const modules = checkPersistence(audit, summands, witness.blocks[0], input);
  checkMultiplicities(summands, countCopies(witness.blocks, summands.length));
  insist(
    result.complete === summands.every(({ status }) => status === 'indecomposable'),
    'the result is marked complete, or incomplete, against its own summands',
  );
  audit.pass('The file was read again, and its summands occur with the stated multiplicities.');
  checkPersistenceClasses(audit, summands, modules, lend);
}

/** Checks the statuses, and that the classes differ. `modules` are those as they are printed. */
export function checkPersistenceClasses(
  audit: Audit,
  summands: readonly PersistenceSummand[],
  modules: readonly PersistenceModule[],
  lend: PersistenceLender,
): void {
  if (modules.length === 0) return;
  const conditions = remembering(persistenceConditions(modules[0].field));
  const check = new ClassCheck(audit, conditions, lend(conditions));
  const families = new Map<number, number>();
  const listed = summands.map((summand, index) => {
    const { family, status, proof } = summand;
    const entry = { index, module: modules[index], residueDegree: claimedDegree(summand, index), proof };
    const earlier = getOrCreate(families, family, () => index);
    insist(earlier === index, `summands ${earlier + 1} and ${index + 1} share a family, though each class has its own`);
    insist(status !== 'splits-formally', `summand ${index + 1} has no completion in which it could split`);
    check.indecomposable([entry]);
    return entry;
  });
  if (check.allDistinct(listed) && listed.length > 1) audit.pass('No two of the listed summands are isomorphic.');
}
