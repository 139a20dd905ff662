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
import { canAnswer } from './versions.ts';

interface Trial {
  readonly name: string;
  readonly script: string;
  readonly answer: string;
}

const SECONDS_PER_PROCESS = 15;
const MACAULAY2 = process.env.SUMMANDS_PEER ?? 'M2';

function makeTrials(seed: number, rounds: number, names: readonly string[]): Trial[] {
  return Object.entries(questions).flatMap(([name, question], index) =>
    range(0, names.includes(name) ? rounds : 0).map((round) => {
      const script = question.script(new Inputs(new Random(seed).fork(index).fork(round), question));
      try {
        return { name, script, answer: (question.answer ?? seriesAndBetti)(script) };
      } catch (error) {
        throw new Error(`Summands failed on ${script}`, { cause: error });
      }
    }),
  );
}

/** For the trials that one process gets through: `true`, `false`, or `error` if Macaulay2 refused. */
function askOnce(trials: readonly Trial[]): string[] {
  const lines = trials.map(({ script, answer }) => {
    const text = JSON.stringify(
      `scan({"x","y","z","w","t","u","p"}, n -> (s := getSymbol n; s <- s)); ${script}; ${answer}`,
    );
    return `<< "verdict " << toString(try value ${text} else "error") << endl << flush;`;
  });
  const folder = mkdtempSync(join(tmpdir(), 'summands-'));
  try {
    const file = join(folder, 'compare.m2');
    writeFileSync(file, [PRELUDE, ...lines].join('\n'));
    const options = {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      timeout: 1000 * SECONDS_PER_PROCESS,
      killSignal: 'SIGKILL',
    } as const;
    const { stdout } = spawnSync(MACAULAY2, ['--script', file], options);
    return Array.from(stdout.matchAll(/^verdict (\w+)$/gm), (match) => match[1]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A trial that a new process does not get through stays unanswered. */
function askMacaulay2(trials: readonly Trial[]): string[] {
  const verdicts: string[] = [];
  while (verdicts.length < trials.length) {
    const more = askOnce(trials.slice(verdicts.length));
    verdicts.push(...(more.length > 0 ? more : ['error']));
  }
  return verdicts;
}

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '0' },
    rounds: { type: 'string', default: '12' },
    only: { type: 'string', default: '' },
  },
});
const { stdout: printed, error } = spawnSync(MACAULAY2, ['--version'], { encoding: 'utf8' });
if (error)
  throw new Error(`Macaulay2 could not be started: the comparison needs ${MACAULAY2} on PATH.`, { cause: error });
const version = printed.trim();
const chosen = Object.keys(questions).filter((name) => name.includes(values.only));
const asked = chosen.filter((name) => canAnswer(version, name));
if (asked.length < chosen.length)
  console.log(`Macaulay2 ${version} is too old for ${chosen.length - asked.length} of the ${chosen.length} questions.`);
const trials = makeTrials(Number(values.seed), Number(values.rounds), asked);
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
