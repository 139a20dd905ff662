import { Option, type Command } from 'commander';
import { Refusal, type PersistenceResult, type Result } from '../../../engine/entries/basics.ts';
import type { StoredOptions } from '../../api/records.ts';
import { withWitness } from '../../jobs/job.ts';
import { addJobFlags, integer, type JobFlags } from '../flags.ts';
import { printLatex } from '../latex-output.ts';
import { print } from '../output.ts';
import { addPersistenceFlags, checkPersistenceFlags } from '../persistence-flags.ts';
import { runAndShow } from '../run-job.ts';
import { readSource, refusalAt } from '../source.ts';
import { requireSqlite } from '../sqlite-node.ts';

/** Each prints the JSON of a result in its own way. */
const formats = {
  text: async (json: string): Promise<void> =>
    print((await import('../../../engine/entries/formats.ts')).resultText(JSON.parse(json) as Result)),
  json: (json: string): Promise<void> => print(json),
  latex: async (json: string, { proofs }: { proofs?: boolean }): Promise<void> =>
    printLatex(
      (await import('../../../engine/entries/formats.ts')).resultExport(JSON.parse(json) as Result, { proofs }),
    ),
  macaulay2: async (json: string, options: StoredOptions): Promise<void> =>
    print((await import('../../../engine/entries/studies.ts')).macaulay2Script(JSON.parse(json) as Result, options)),
  scc2020: async (json: string): Promise<void> =>
    print((await import('../../../engine/entries/formats.ts')).sccText(JSON.parse(json) as PersistenceResult)),
  svg: async (json: string, _: StoredOptions, file: string): Promise<void> => {
    const { hasPicardPicture, persistenceSvg, picardSvg } = await import('../../../engine/entries/formats.ts');
    const result = JSON.parse(json) as Result;
    if (result.setting === 'persistence') return print(persistenceSvg(result));
    if (hasPicardPicture(result)) return print(picardSvg(result));
    throw refusalAt(
      file,
      '--format svg is for scc2020 and firep files, and for sums of line bundles on a toric variety.',
    );
  },
};

interface Flags extends JobFlags, Omit<StoredOptions, 'limits'> {
  format: keyof typeof formats;
  json?: boolean;
  witness?: boolean;
  proofs?: boolean;
  project?: string;
}

export function addDecompose(program: Command): void {
  const command = program
    .command('decompose')
    .description('split a module, a sheaf or a persistence module into indecomposable summands')
    .argument('<file>', 'a script or a persistence file; - reads standard input')
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .addOption(new Option('--format <format>', 'what to print').choices(Object.keys(formats)).default('text'))
    .option('--seed <n>', 'the seed of the random choices (default: 0)', integer(0))
    .option('--witness', 'include the maps to and from the summands, and the certificates, in the JSON')
    .option('--proofs', 'with --format latex: add an appendix that says why each summand is indecomposable')
    .option('--project <file>', 'use the cache, and append the run to this project, which is made if it is missing')
    .option('--invariants', 'include the Hilbert series, Betti table and annihilator of each summand')
    .option('--identify', 'say what each summand is: proved names, properties and cohomology')
    .option('--diagonalise', 'for the cokernel of a matrix A, include P and Q with P A Q block diagonal')
    .option('--precision <n>', 'local setting: give formal parts modulo this power of the maximal ideal', integer(1));
  addJobFlags(addPersistenceFlags(command)).action(decompose);
}

async function decompose(file: string, flags: Flags): Promise<void> {
  if (flags.project !== undefined) await requireSqlite();
  const { seed, invariants, diagonalise, precision, field, homology, limit: limits } = flags;
  const format = flags.json ? 'json' : flags.format;
  const identify = flags.identify ?? (format === 'latex' ? 'briefly' : undefined);
  const options = { seed, invariants, identify, diagonalise, precision, field, homology, limits };
  const { proofs } = flags;
  if (proofs && format !== 'latex') throw new Refusal('--proofs goes with --format latex.');
  const witness = flags.witness || proofs || format === 'macaulay2';
  // The export to Macaulay2 needs the engine on this thread afterwards.
  const atOnce = format !== 'macaulay2';
  const source = await readSource(file, limits);
  checkPersistenceFlags(source, flags);
  await runAndShow(
    source,
    { kind: 'decomposition', script: source.text, options },
    { ...flags, witness, atOnce },
    (done) =>
      formats[format](withWitness(done.outcome, witness ? done.witness : null), { ...options, proofs }, source.name),
  );
}
