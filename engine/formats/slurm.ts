/** Slurm's default MaxArraySize allows this many tasks. In a longer sweep each task takes several cells. */
const mostTasks = 1000;

export function taskOfCell(cell: number): number {
  return cell % mostTasks;
}

/** Integers as the argument of `--array`: `0-2,5`. */
export function arraySpecification(tasks: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const task of [...new Set(tasks)].sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.[1] === task - 1) last[1] = task;
    else runs.push([task, task]);
  }
  return runs.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(',');
}

export interface JobArray {
  cells: number;
  /** For each cell. */
  timeoutSeconds?: number;
  memoryMegabytes?: number;
}

/** Slurm's own limits lie a little above ours, so that a cell that passes one is recorded and not just killed. */
const margins = { minutes: 2, megabytes: 256 };

/** The batch script of a sweep. Only numbers go into it: the script and the names of the sweep stay in sweep.json. */
export function slurmScript({ cells, timeoutSeconds, memoryMegabytes }: JobArray): string {
  const seconds = timeoutSeconds && timeoutSeconds * Math.ceil(cells / mostTasks);
  const directives = [
    '--job-name=summands',
    `--array=0-${Math.min(cells, mostTasks) - 1}`,
    '--output=logs/%A_%a.txt',
    ...(seconds ? [`--time=${Math.ceil(seconds / 60) + margins.minutes}`] : []),
    ...(memoryMegabytes ? [`--mem=${memoryMegabytes + margins.megabytes}M`] : []),
  ];
  const memory = memoryMegabytes ? ` --memory ${memoryMegabytes}` : '';
  return `#!/bin/sh
${directives.map((directive) => `#SBATCH ${directive}`).join('\n')}
# Submit it from this folder. If summands is not on the PATH of the nodes, set SUMMANDS to its path.
set -eu
for cell in $(seq "$SLURM_ARRAY_TASK_ID" ${mostTasks} ${cells - 1}); do
  "\${SUMMANDS:-summands}" sweep-cell . "$cell" --threads "\${SLURM_CPUS_PER_TASK:-1}"${memory}
done
`;
}
