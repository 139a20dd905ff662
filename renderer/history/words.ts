import type { Failure, RunKind } from '../../main/api/index.ts';

export const kindNames: Record<RunKind, string> = {
  decomposition: 'Decomposition',
  session: 'Session',
  fields: 'Fields',
  iterates: 'Iterates',
  sweep: 'Sweep',
};

export const failureTitles: Record<Failure['cause'], string> = {
  refusal: 'The input was refused',
  timeout: 'Out of time',
  memory: 'Out of memory',
  crash: 'The worker stopped',
  fault: 'A fault in Summands',
};
