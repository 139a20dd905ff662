import { resultExport } from '../../engine/formats/latex/export.ts';
import { resultText } from '../../engine/formats/text.ts';
import { decodeInput, decompose, evaluate, verify, type Limits } from '../../engine/index.ts';
import { integerVariables } from '../../engine/language/rewrite.ts';
import { invariant } from '../../engine/support/errors.ts';
import { storedResult } from '../../main/api/stored-result.ts';
import { composedScript } from './compose.ts';
import { persistenceFiles, scripts } from './corpus.ts';
import type { Target } from './fuzz.ts';
import { mutateBytes, mutateJson, mutateText } from './mutate.ts';
import { outcomeTarget, projectTarget } from './projects.ts';
import { protocolTarget } from './protocol.ts';
import { sessionTarget } from './sessions.ts';

/** So low that whatever is within them is quick. */
const limits: Partial<Limits> = {
  exponent: 12,
  generators: 60,
  frobenius: 60,
  length: 4,
  terms: 20_000,
  extension: 8,
  variables: 12,
};
const LARGEST_DECOMPOSED = 10;

function decomposeAndVerify(text: string): void {
  const result = decompose(text, { limits, witness: true });
  const { ok, failure } = verify(result, { limits });
  invariant(ok, `a result does not verify: ${failure}`);
  invariant(storedResult.safeParse(result).success, 'a result could not be read back from a project');
  resultText(result);
  resultExport(result);
}

function scriptTarget(): Target {
  return (random) => {
    const text = random.below(3) === 0 ? composedScript(random) : mutateText(random.pick(scripts), scripts, random);
    const script = random.below(20) === 0 ? decodeInput(mutateBytes(new TextEncoder().encode(text), random)) : text;
    const run = (): void => {
      integerVariables(script);
      const { blocks } = evaluate(script, { limits }).subject;
      if (blocks.count > 0 && blocks.block(0).degrees.length <= LARGEST_DECOMPOSED) decomposeAndVerify(script);
    };
    return { shown: script, run };
  };
}

function persistenceTarget(): Target {
  return (random) => {
    const text = mutateText(random.pick(persistenceFiles), persistenceFiles, random);
    return { shown: text, run: () => decomposeAndVerify(text) };
  };
}

/** Without the checksum, a change to the summands reaches the checks behind it. */
function resultTarget(): Target {
  const results = [...scripts, ...persistenceFiles].map((text) => decompose(text, { witness: true }));
  const bare = results.map((result) => ({ ...result, witness: { ...result.witness, checksum: undefined } }));
  return (random) => {
    const shown = JSON.stringify(mutateJson(random.pick(bare), random));
    return { shown, run: () => void verify(JSON.parse(shown), { limits }) };
  };
}

export const targets = {
  scripts: scriptTarget,
  sessions: () => sessionTarget(limits),
  persistence: persistenceTarget,
  results: resultTarget,
  projects: projectTarget,
  outcomes: outcomeTarget,
  protocol: (): Target => protocolTarget(limits),
};
