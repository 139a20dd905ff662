import type { Decomposition } from '../decompose/decomposition.ts';
import { withDiagonalForm } from '../decompose/describe/diagonalise.ts';
import { withIdentities } from '../decompose/describe/identity/identify.ts';
import { toResult } from '../decompose/report.ts';
import type { DecomposeOptions } from '../options.ts';
import { checksumOf } from '../result/checksum.ts';
import type { ModuleResult, Result } from '../result/result.ts';
import type { PersistenceInput } from '../subject/persistence/input.ts';
import { realise } from '../subject/realise.ts';
import type { Subject } from '../subject/subject.ts';
import { Monitor } from '../support/progress.ts';
import { withFiguresChecked } from './certify.ts';
import { decomposePersistence } from './persistence.ts';
import { decomposeSubject } from './subject.ts';

/** The choices of a run, with what the result is to record of its origin. */
export interface SplitOptions extends DecomposeOptions {
  /** A script whose subject this is. It is only recorded. Without one the witness alone says what was split. */
  readonly script?: string;
}

/** The verified result for a subject, from the cache if it is there. */
export function resultOf(subject: Subject, options: SplitOptions = {}): ModuleResult {
  return cachedResult(subject, options, () => split(subject, options, false).result);
}

/** The verified result for a subject, with its summands and their maps in memory. */
export function splitSubject(
  subject: Subject,
  options: SplitOptions = {},
): { result: ModuleResult; decomposition: Decomposition } {
  return split(subject, options, true);
}

/** The verified result for a persistence module, from the cache if it is there. `script` is its file. */
export function resultOfFile(read: () => PersistenceInput, options: SplitOptions & { script: string }): Result {
  const { script, field, homology } = options;
  return cachedResult([script, field, homology], options, () =>
    withChecksum(decomposePersistence(read(), script, options)),
  );
}

function split(data: Subject, options: SplitOptions, keepMaps: boolean): ReturnType<typeof splitSubject> {
  const { monitor = new Monitor(), script = '' } = options;
  const evaluation = monitor.during('evaluate', () => realise(data));
  const witness = keepMaps || options.witness || (options.diagonalise && evaluation.matrix !== undefined);
  const decomposition = decomposeSubject(evaluation.subject, { ...options, monitor, witness, data });
  const result = monitor.during('describe', () => {
    const shown = options.witness ? decomposition : { ...decomposition, blocks: undefined };
    const checked = withFiguresChecked(toResult(script, evaluation, shown, options), decomposition, monitor);
    const plain = options.identify ? withIdentities(checked, evaluation, decomposition, options.identify) : checked;
    return withChecksum(options.diagonalise ? withDiagonalForm(plain, evaluation.matrix, decomposition) : plain);
  });
  return { result: options.cache ? { ...result, cache: decomposition.cacheReport } : result, decomposition };
}

function cachedResult<T extends Result>(input: unknown, options: SplitOptions, compute: () => T): T {
  const { cache, script = '', seed = 0, witness = false, invariants = false, diagonalise = false, precision } = options;
  if (!cache) return compute();
  const key = JSON.stringify([
    { seed, witness, invariants, diagonalise, precision, identify: options.identify },
    input,
  ]);
  const stored = cache.get('result', key);
  if (stored !== undefined) {
    const report = { result: true, blocks: 0, endomorphismsReused: 0, endomorphismsSolved: 0 };
    return { ...(JSON.parse(stored) as T), script, cache: report };
  }
  const result = compute();
  cache.set('result', key, JSON.stringify({ ...result, script: '' }));
  return result;
}

function withChecksum<T extends Result>(result: T): T {
  return result.witness ? { ...result, witness: { ...result.witness, checksum: checksumOf(result.summands) } } : result;
}
