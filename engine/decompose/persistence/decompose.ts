import { readField } from '../../language/persistence/scalars.ts';
import { readPersistenceModule } from '../../language/persistence/read.ts';
import type { DecomposeOptions } from '../../options.ts';
import type { PersistenceResult } from '../../result/result.ts';
import { Monitor } from '../../support/progress.ts';
import { Random } from '../../support/random.ts';
import { version } from '../../support/version.ts';
import { checkPersistence } from '../../verify/persistence.ts';
import { classify } from './classify.ts';
import { report } from './report.ts';
import { splitBlock } from './split.ts';
import { sweep } from './sweep.ts';

/** The verified decomposition of the module in an scc2020 or firep file. */
export function decomposePersistence(source: string, options: DecomposeOptions = {}): PersistenceResult {
  const { monitor = new Monitor() } = options;
  const { witness, ...result } = unverified(source, { ...options, monitor });
  monitor.during('verify', () => checkPersistence({ ...result, witness }, options.limits));
  return { ...result, verified: true, ...(options.witness && { witness }) };
}

function unverified(source: string, options: DecomposeOptions & { monitor: Monitor }): PersistenceResult {
  const { seed = 0, monitor } = options;
  const field = readField(options.field ?? 'ZZ/2', options.limits);
  const random = new Random(seed);
  const input = monitor.during('evaluate', () => readPersistenceModule(source, field, options.homology));
  const blocks = monitor.during('minimise', () => sweep(input.presentation, random));
  const parts = monitor.during('split', () => blocks.list().flatMap((block) => splitBlock(blocks, block, random)));
  const classes = monitor.during('classify', () => classify(blocks, parts));
  const { summands, witness } = monitor.during('describe', () => report(blocks, input.axes, classes));
  const { parameters, reversed, labels } = input.header;
  return {
    format: 1,
    version,
    seed,
    field: field.name,
    ...(field.definition !== field.name && { fieldDefinition: field.definition }),
    setting: 'persistence',
    complete: summands.every(({ status }) => status === 'indecomposable'),
    verified: false,
    parameters,
    homology: input.homology,
    ...(reversed.length > 0 && { reversed }),
    ...(labels && { labels }),
    summands,
    notes: input.notes,
    script: source,
    witness,
  };
}
