import { withDiagonalForm } from './decompose/describe/diagonalise.ts';
import { toResult } from './decompose/report.ts';
import { evaluateScript } from './language/evaluate.ts';
import { isPersistenceFile } from './language/persistence/header.ts';
import { readPersistenceFile } from './language/persistence/read.ts';
import { canonicalScript } from './language/syntax/script.ts';
import type { DecomposeOptions } from './options.ts';
import { canonicalJson, checksumOf } from './result/checksum.ts';
import type { Result } from './result/result.ts';
import { decomposePersistence } from './schedule/persistence.ts';
import { decomposeSubject } from './schedule/subject.ts';
import { Refusal } from './support/errors.ts';
import { Monitor } from './support/progress.ts';

/** The verified decomposition of the subject of a script. Input that cannot be accepted throws a `Refusal`. */
export function decompose(source: string, options: DecomposeOptions = {}): Result {
  const { cache, seed = 0 } = options;
  if (typeof source !== 'string')
    throw new Refusal('Expected the input as a string. For bytes, call decodeInput first.');
  if (!Number.isSafeInteger(seed)) throw new Refusal(`Expected an integer as the seed, got ${seed}.`);
  if (!cache) return compute(source, options);
  const key = resultKey(source, options);
  const stored = cache.get('result', key);
  if (stored !== undefined) {
    const report = { result: true, blocks: 0, endomorphismsReused: 0, endomorphismsSolved: 0 };
    return { ...(JSON.parse(stored) as Result), script: source, cache: report };
  }
  const result = compute(source, options);
  cache.set('result', key, JSON.stringify({ ...result, script: '' }));
  return result;
}

function resultKey(source: string, options: DecomposeOptions): string {
  const { seed = 0, witness = false, invariants = false, diagonalise = false, precision, field, homology } = options;
  return canonicalJson([
    { seed, witness, invariants, diagonalise, precision, field, homology },
    isPersistenceFile(source) ? source : canonicalScript(source),
  ]);
}

function compute(source: string, options: DecomposeOptions): Result {
  const route = isPersistenceFile(source) ? decomposeFile : decomposeScript;
  const result = route(source, { ...options, monitor: options.monitor ?? new Monitor() });
  return result.witness ? { ...result, witness: { ...result.witness, checksum: checksumOf(result.summands) } } : result;
}

function decomposeScript(source: string, options: DecomposeOptions & { monitor: Monitor }): Result {
  const { monitor, limits } = options;
  const evaluation = monitor.during('evaluate', () => evaluateScript(source, { limits }));
  const witness = options.witness || (options.diagonalise && evaluation.matrix !== undefined);
  const decomposition = decomposeSubject(evaluation.subject, {
    ...options,
    witness,
    origin: { script: source, limits },
  });
  const result = monitor.during('describe', () => {
    const plain = toResult(
      source,
      evaluation,
      options.witness ? decomposition : { ...decomposition, blocks: undefined },
      options,
    );
    return options.diagonalise ? withDiagonalForm(plain, evaluation.matrix, decomposition) : plain;
  });
  return options.cache ? { ...result, cache: decomposition.cacheReport } : result;
}

function decomposeFile(source: string, options: DecomposeOptions & { monitor: Monitor }): Result {
  const input = options.monitor.during('evaluate', () => readPersistenceFile(source, options));
  return decomposePersistence(input, source, options);
}
