import { LiveSession } from '../../engine/language/script/live.ts';

/** Runs a script as a session. `ending` is `cause line:column message`, if it did not run to its end. */
export function runSession(script, options = {}) {
  const outcomes = [...new LiveSession(options).run(script)];
  const last = outcomes.at(-1)?.ending;
  return {
    outcomes,
    output: outcomes.map((each) => each.output).join(''),
    warnings: outcomes.flatMap((each) => each.warnings),
    ending:
      last && ('place' in last ? `${last.cause} ${last.place.line}:${last.place.column} ${last.message}` : last.cause),
  };
}

/** What a script prints, or else how it ends. */
export function printed(script, options = {}) {
  const { output, ending } = runSession(script, options);
  return ending ?? output.trimEnd();
}
