import { persistenceProver } from '../decompose/certify/persistence.ts';
import { createContext, type RunSettings } from '../decompose/context.ts';
import { krullSchmidt } from '../decompose/krull-schmidt.ts';
import { PersistenceCategory } from '../decompose/persistence/category.ts';
import { persistenceResult } from '../decompose/persistence/report.ts';
import { uncheckedNotes } from '../result/notes.ts';
import type { PersistenceResult } from '../result/result.ts';
import type { PersistenceInput } from '../subject/persistence/input.ts';
import { present } from '../support/errors.ts';
import { Audit } from '../verify/audit.ts';
import { faultOf } from '../verify/claim.ts';
import { checkPersistenceResult } from '../verify/persistence.ts';

/** The verified decomposition of a persistence module. `script` is only recorded. */
export function decomposePersistence(
  input: PersistenceInput,
  script: string,
  settings: RunSettings & { readonly witness?: boolean } = {},
): PersistenceResult {
  const context = createContext(settings);
  const audit = new Audit();
  let printed: PersistenceResult | undefined;
  // The verifier reads the summands and the maps as they are printed.
  const category: PersistenceCategory = new PersistenceCategory(input.presentation, context, () => {
    const result = context.monitor.during('describe', () => persistenceResult(input, script, category));
    printed = result;
    return faultOf(() => checkPersistenceResult(audit, result, input, persistenceProver));
  });
  krullSchmidt(category).decompose([input.presentation]);
  const { witness, ...result } = present(printed, 'a result');
  return {
    ...result,
    verified: true,
    notes: [...result.notes, ...uncheckedNotes(audit.unchecked)],
    ...(settings.witness && witness && { witness: { ...witness, certificates: audit.certificates } }),
  };
}
