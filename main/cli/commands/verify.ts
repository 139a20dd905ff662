import type { Command } from 'commander';
import type { Verification } from '../../../engine/entries/studies.ts';
import { addJobFlags, type JobFlags } from '../flags.ts';
import { Exit, exitStatus, print } from '../output.ts';
import { expectDone, runJob } from '../run-job.ts';
import { readSource } from '../source.ts';

/** A witness is far longer than its script. This is close to the longest string that JavaScript has. */
const largestResult = 500_000_000;

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('check every claim of a result, starting from its script')
    .argument('<result>', 'a file written with --json --witness; - reads standard input')
    .option('--json', 'print the verdict as JSON');
  addJobFlags(command).action(verify);
}

async function verify(file: string, flags: JobFlags & { json?: boolean }): Promise<void> {
  const source = await readSource(file, { size: largestResult });
  const input = { kind: 'verification', script: source.text, options: { limits: flags.limit } } as const;
  const { outcome } = expectDone(await runJob({ input, witness: false }, flags), source.name);
  const { ok, checked, unchecked, failure } = JSON.parse(outcome) as Verification;
  if (flags.json) await print(outcome);
  const list = (heading: string, facts: string[]): string[] =>
    facts.length > 0 ? [heading, ...facts.map((fact) => `  - ${fact}`)] : [];
  if (!flags.json && checked.length > 0) {
    await print([...list(ok ? 'Verified.' : 'Checked:', checked), ...list('Left unchecked:', unchecked)].join('\n'));
  }
  if (!ok) throw new Exit(exitStatus.fault, `${source.name}: Not verified. ${failure}`);
}
