import { Refusal } from '../../engine/support/errors.ts';
import type { JobInput } from './job.ts';
import type { JobKind } from './kind.ts';

/** Every kind of job. Each is loaded when it is first needed. */
const jobKinds: Record<JobInput['kind'], () => Promise<JobKind>> = {
  decomposition: async () => (await import('./kinds/decomposition.ts')).decomposition,
  verification: async () => (await import('./kinds/verification.ts')).verification,
  macaulay2: async () => (await import('./kinds/macaulay2.ts')).macaulay2,
  isomorphy: async () => (await import('./kinds/isomorphy.ts')).isomorphy,
  fields: async () => (await import('../studies/kinds.ts')).fields,
  iterates: async () => (await import('../studies/kinds.ts')).iterates,
  sweep: async () => (await import('../studies/kinds.ts')).sweep,
};

export async function loadKind(name: JobInput['kind']): Promise<JobKind> {
  if (!Object.hasOwn(jobKinds, name)) throw new Refusal(`This version cannot compute a run of the kind "${name}".`);
  return jobKinds[name]();
}
