/**
 * When V8 optimises a function. The engine has thousands that are warm and few that are hot, and compiling the warm ones
 * takes as long as running them. `npm run bench -- --only start,cores` shows the effect.
 *
 * The flags belong to the whole process and to this version of V8, so only the command line sets them. Bytecode that was
 * kept under other flags is refused.
 */

/** The value for a job of some milliseconds, and V8's own. */
const forBriefJob = {
  'invocation-count-for-maglev': [4000, 400],
  'invocation-count-for-maglev-osr': [1000, 100],
  'wasm-tiering-budget': [50_000_000, 13_000_000],
};
const forLongJob = { 'invocation-count-for-turbofan': [100_000], 'invocation-count-for-osr': [10_000] };

/** By then a job has started its helpers, which need their bytecode. */
const LONG_MILLISECONDS = 300;

async function setFlags(flags: Record<string, number[]>, choice: number): Promise<void> {
  if (!process.versions.v8.startsWith('13.')) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const [name, values] of Object.entries(flags)) setFlagsFromString(`--${name}=${values[choice]}`);
}

export async function asBriefJob<T>(work: () => Promise<T>): Promise<T> {
  await setFlags(forBriefJob, 0);
  try {
    return await work();
  } finally {
    await setFlags(forBriefJob, 1);
  }
}

export async function asLongJob<T>(work: () => Promise<T>): Promise<T> {
  const timer = setTimeout(() => void setFlags(forLongJob, 0), LONG_MILLISECONDS);
  try {
    return await work();
  } finally {
    clearTimeout(timer);
  }
}
