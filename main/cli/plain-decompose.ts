import { readFileSync, statSync } from 'node:fs';
import { decodeInput, type Result } from '../../engine/entries/basics.ts';
import { LONGEST_SCRIPT, tryAtOnce } from '../jobs/at-once.ts';
import { withWitness } from '../jobs/job.ts';
import { asBriefJob } from '../threads/tiering.ts';
import { exitAfter, printOnce, printUsage } from './output.ts';
import type { PlainRequest } from './plain-words.ts';

/**
 * Does a small job and ends the process. The build makes a script of this alone, which loads in half the time of the whole
 * command line. It returns, having written nothing, if the job needs a thread or a message.
 */
export async function decomposePlainly({ file, json, witness, timings }: PlainRequest): Promise<void> {
  const script = shortScriptAt(file);
  if (script === undefined) return;
  const finished = await asBriefJob(() =>
    tryAtOnce({ input: { kind: 'decomposition', script, options: {} }, witness }),
  );
  if (finished?.status !== 'done') return;
  await exitAfter(async () => {
    if (timings) await printUsage(finished);
    if (json) return printOnce(withWitness(finished.outcome, witness ? finished.witness : null));
    const { resultText } = await import('../../engine/entries/text.ts');
    return printOnce(resultText(JSON.parse(finished.outcome) as Result));
  });
}

/** Only a regular file can be read a second time. */
function shortScriptAt(path: string): string | undefined {
  try {
    const status = statSync(path);
    return status.isFile() && status.size <= LONGEST_SCRIPT ? decodeInput(readFileSync(path)) : undefined;
  } catch {
    return undefined;
  }
}
