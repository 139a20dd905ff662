import { counted } from '../../engine/entries/basics.ts';
import { arraySpecification, taskOfCell } from '../../engine/entries/formats.ts';
import { archiveOf, jobArrayFiles } from '../../main/api/archive.ts';
import type { RunInput } from '../../main/api/index.ts';
import { fileStem } from '../components/file-name.ts';
import { api } from '../stores/api.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useRuns } from '../stores/runs.ts';

/** Saves the folder of a job array as an archive. Returns what the user does next, if it was saved. */
export async function saveJobArray(request: RunInput['request']): Promise<string[]> {
  const { current } = useExperiment();
  if (!current) return [];
  const { title, script, options } = current;
  const files = await api.call('sweeps.array', { title, input: { kind: 'sweep', script, options, request } });
  const folder = fileStem(`${title} sweep`);
  if (!(await api.saveFile(`${folder}.zip`, archiveOf(folder, files)))) return [];
  return [
    `Unpack ${folder}.zip on the cluster, and run "sbatch sweep.sbatch" in its folder.`,
    `When tasks have ended, bring the folder back with "zip -r results.zip ${folder}" and merge that file here.`,
  ];
}

/** Lets the user choose the archive that came back, and shows its sweep. Returns what came of it. */
export async function mergeJobArray(): Promise<string[]> {
  const [runs, { scope }] = [useRuns(), useExperiment()];
  const file = await api.openFile(['zip']);
  if (!file) return [];
  const { run, added, missing, rejected } = await api.call('sweeps.merge', {
    ...scope,
    files: jobArrayFiles(file.bytes),
  });
  if (scope === useExperiment().scope) runs.open(run);
  const tasks = arraySpecification(missing.map(taskOfCell));
  return [
    added === 0 ? 'Nothing new was merged.' : `Verified and merged ${counted(added, 'cell')}.`,
    ...rejected.map(({ cell, reason }) => `The file of cell ${cell} was not accepted. ${reason}`),
    ...(tasks
      ? [`To run the missing tasks: "sbatch --array=${tasks} sweep.sbatch". Or resume to compute them here.`]
      : []),
  ];
}
