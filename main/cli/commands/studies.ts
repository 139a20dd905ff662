import type { Command } from 'commander';
import { lastIterate, splitFieldList, withRowAt, type IterateStudy } from '../../../engine/entries/basics.ts';
import type { RunInput } from '../../api/records.ts';
import { withWitness } from '../../jobs/job.ts';
import { integer } from '../flags.ts';
import { addPersistenceFlags, checkPersistenceFlags } from '../persistence-flags.ts';
import { runAndShow } from '../run-job.ts';
import { readSource } from '../source.ts';
import { requireSqlite } from '../sqlite-node.ts';
import { addStudyFlags, printStudy, studyInput, type StudyFlags } from '../study-output.ts';

export function addFields(program: Command): void {
  const command = program
    .command('fields')
    .description('compare the decompositions over several fields, and say what happens over every finite extension')
    .argument('<file>', 'a script or a persistence file; - reads standard input')
    .argument('[fields...]', "other fields than the script's own, such as GF(7,2) or ZZ/11");
  addStudyFlags(addPersistenceFlags(command), 'fields').action((file: string, fields: string[], flags: StudyFlags) =>
    runStudy('fields', file, { fields: fields.flatMap(splitFieldList) }, flags),
  );
}

export function addIterates(program: Command): void {
  const command = program
    .command('iterates')
    .description('follow the summands of the Frobenius pushforwards of a ring, a module or a sheaf')
    .argument('<file>', 'a script; - reads standard input')
    .option('--depth <e>', 'the last iterate', integer(1, 100), 3)
    .option('--at <e>', 'also give the multiplicities of this iterate, if the graph closes', integer(1, lastIterate));
  addStudyFlags(command, 'iterates').action((file: string, flags: StudyFlags & { depth: number; at?: number }) =>
    runStudy('iterates', file, { depth: flags.depth }, flags, (outcome) =>
      flags.at === undefined ? outcome : JSON.stringify(withRowAt(JSON.parse(outcome) as IterateStudy, flags.at)),
    ),
  );
}

async function runStudy(
  kind: 'fields' | 'iterates',
  file: string,
  request: RunInput['request'],
  flags: StudyFlags,
  amended = (outcome: string): string => outcome,
): Promise<void> {
  if (flags.project !== undefined) await requireSqlite();
  const source = await readSource(file, flags.limit);
  checkPersistenceFlags(source, flags);
  await runAndShow(source, studyInput(kind, source.text, request, flags), flags, ({ outcome, witness }) =>
    printStudy({ outcome: withWitness(amended(outcome), flags.witness ? witness : null) }, flags),
  );
}
