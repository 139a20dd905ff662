import type { Command } from 'commander';
import type { IsomorphyOutcome } from '../../jobs/kinds/isomorphy.ts';
import { addJobFlags, type JobFlags } from '../flags.ts';
import { print } from '../output.ts';
import { expectDone, runJob } from '../run-job.ts';
import { readSource, refusalAt } from '../source.ts';

export function addIsomorphic(program: Command): void {
  const command = program
    .command('isomorphic')
    .description('decide whether two modules or sheaves are isomorphic, perhaps up to a twist')
    .argument('<A>', 'a script')
    .argument('<B>', 'a script over the same ring')
    .option('--json', 'print the answer as JSON')
    .option('--witness', 'include in the JSON what summands verify needs');
  addJobFlags(command).action(compare);
}

async function compare(
  first: string,
  second: string,
  flags: JobFlags & { json?: boolean; witness?: boolean },
): Promise<void> {
  const sources = [await readSource(first, flags.limit), await readSource(second, flags.limit)];
  const input = {
    kind: 'isomorphy',
    script: sources[0].text,
    request: sources[1].text,
    options: { limits: flags.limit },
  } as const;
  const { outcome } = expectDone(await runJob({ input, witness: flags.witness ?? false }, flags), sources[0].name);
  const answer = JSON.parse(outcome) as IsomorphyOutcome;
  if ('refused' in answer)
    throw refusalAt(sources[answer.refused.script].name, answer.refused.message, answer.refused.place);
  const { comparisonText } = await import('../../../engine/entries/formats.ts');
  await print(flags.json ? outcome : comparisonText(answer));
}
