/** By then a job has started its helpers. A thread that starts later cannot use bytecode that was kept under other flags. */
const DELAY_MILLISECONDS = 300;

/**
 * Has V8 keep its dearest compiler for the hottest code, once a job has lasted a moment. The engine has thousands of warm
 * functions, and each thread compiles them for itself, which took as long as running them. `npm run bench -- --only cores`
 * shows the effect. The flags belong to the whole process and to this version of V8, so only the command line sets them.
 */
export function compileLessEagerly(): { cancel(): void } {
  const timer = setTimeout(async () => {
    if (!process.versions.v8.startsWith('13.')) return;
    const { setFlagsFromString } = await import('node:v8');
    setFlagsFromString('--invocation-count-for-turbofan=100000 --invocation-count-for-osr=10000');
  }, DELAY_MILLISECONDS);
  return { cancel: () => clearTimeout(timer) };
}
