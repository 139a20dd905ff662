import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { PRELUDE, seriesAndBetti } from './answers.ts';
import { Inputs } from './inputs.ts';
import { questions } from './questions.ts';

interface Trial {
  readonly name: string;
  readonly script: string;
  readonly answer: string;
}

const SECONDS_PER_INPUT = 20;

function makeTrials(seed: number, rounds: number, only: string): Trial[] {
  return Object.entries(questions).flatMap(([name, question], index) =>
    range(0, name.includes(only) ? rounds : 0).map((round) => {
      const script = question.script(new Inputs(new Random(seed).fork(index).fork(round), question));
      try {
        return { name, script, answer: (question.answer ?? seriesAndBetti)(script) };
      } catch (error) {
        throw new Error(`Summands failed on ${script}`, { cause: error });
      }
    }),
  );
}

/** For each trial `true`, `false`, or `error` if Macaulay2 stopped or ran out of time. One process runs them all. */
function askMacaulay2(trials: readonly Trial[]): string[] {
  const lines = trials.map(({ script, answer }) => {
    const text = JSON.stringify(
      `scan({"x","y","z","w","t","u","p"}, n -> (s := getSymbol n; s <- s)); ${script}; ${answer}`,
    );
    return `alarm ${SECONDS_PER_INPUT}; print("verdict " | toString(try value ${text} else "error")); alarm 0;`;
  });
  const folder = mkdtempSync(join(tmpdir(), 'summands-'));
  try {
    const file = join(folder, 'compare.m2');
    writeFileSync(file, [PRELUDE, ...lines].join('\n'));
    const { stdout, stderr, error } = spawnSync('M2', ['--script', file], { encoding: 'utf8', maxBuffer: 2 ** 28 });
    if (error) throw new Error('Macaulay2 could not be started: the comparison needs M2 on PATH.', { cause: error });
    const verdicts = Array.from(stdout.matchAll(/^verdict (\w+)$/gm), (match) => match[1]);
    if (verdicts.length < trials.length)
      throw new Error(`Macaulay2 stopped at ${trials[verdicts.length].script}\n${stderr}`);
    return verdicts;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '0' },
    rounds: { type: 'string', default: '12' },
    only: { type: 'string', default: '' },
  },
});
const trials = makeTrials(Number(values.seed), Number(values.rounds), values.only);
const verdicts = askMacaulay2(trials);
trials.forEach(({ name, script, answer }, k) => {
  if (verdicts[k] === 'true') return;
  console.log(`${verdicts[k] === 'false' ? 'DIFFERENT' : 'No answer from Macaulay2'}: ${name}\n${script}\n${answer}\n`);
});
const [agreed, different] = ['true', 'false'].map((verdict) => verdicts.filter((each) => each === verdict).length);
console.log(
  `${trials.length} inputs: ${agreed} agree, ${different} differ, ${trials.length - agreed - different} unanswered.`,
);
process.exitCode = different > 0 || agreed === 0 ? 1 : 0;
