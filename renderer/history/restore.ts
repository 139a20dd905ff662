import type { Run } from '../../main/api/index.ts';
import { useAutosave } from '../stores/autosave.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useMessages } from '../stores/messages.ts';
import { chosenOptions } from '../stores/run-options.ts';
import { useRuns } from '../stores/runs.ts';

/** Puts the script and the options of a run back into its experiment, and offers to undo that. */
export async function restore(run: Run): Promise<void> {
  const experiment = useExperiment();
  const { scope } = experiment;
  const { script, options } = await useRuns().inputOf(run);
  if (scope !== experiment.scope || !experiment.current) return;
  const replaced = { script: experiment.current.script, options: experiment.current.options };
  experiment.edit({ script, options: chosenOptions(options) });
  const undo = (): void => {
    const stillOpen = scope.project === experiment.scope.project && scope.experiment === experiment.scope.experiment;
    if (stillOpen) experiment.edit(replaced);
    else useAutosave().record(scope, replaced);
  };
  useMessages().show({ text: `Restored the script of run ${run.id}.`, actions: [{ label: 'Undo', run: undo }] });
}
