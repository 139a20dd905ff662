import type { RunKind, StoredOptions } from '../../main/api/index.ts';

/** The workbench names the summands of every decomposition, as far as that is quick. */
export function optionsOfRun(kind: RunKind, chosen: StoredOptions): StoredOptions {
  return kind === 'decomposition' || kind === 'session'
    ? { ...chosen, identify: chosen.identify ?? 'briefly' }
    : chosen;
}

/** Those of an experiment that gives this run. */
export function chosenOptions(options: StoredOptions): StoredOptions {
  return options.identify === 'briefly' ? { ...options, identify: undefined } : options;
}
