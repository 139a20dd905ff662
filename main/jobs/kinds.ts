import { Refusal } from '../../engine/entries/basics.ts';
import type { JobInput } from './job.ts';
import type { JobKind } from './kind.ts';

/** Every kind of job. Each is loaded when it is first needed. */
const jobKinds: Record<JobInput['kind'], () => Promise<JobKind>> = {
  decomposition: async () => (await import('./kinds/decomposition.ts')).decomposition,
  session: async () => (await import('./kinds/session.ts')).sessionKind,
  verification: async () => (await import('./kinds/verification.ts')).verification,
  block: async () => (await import('./kinds/block.ts')).blockKind,
  matching: async () => (await import('./kinds/matching.ts')).matchingKind,
  macaulay2: async () => (await import('./kinds/macaulay2.ts')).macaulay2,
  isomorphy: async () => (await import('./kinds/isomorphy.ts')).isomorphy,
  protocol: async () => (await import('../bridge/kind.ts')).protocol,
  fields: async () => (await import('../studies/kinds.ts')).fieldsKind,
  iterates: async () => (await import('../studies/kinds.ts')).iteratesKind,
  sweep: async () => (await import('../studies/kinds.ts')).sweepKind,
};

export async function loadKind(name: JobInput['kind']): Promise<JobKind> {
  if (!Object.hasOwn(jobKinds, name)) throw new Refusal(`This version cannot compute a run of the kind "${name}".`);
  return jobKinds[name]();
}
