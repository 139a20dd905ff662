import { Option, type Command } from 'commander';
import type { Study, Sweep } from '../../engine/entries/basics.ts';
import type { RunInput } from '../api/records.ts';
import { addJobFlags, integer, type JobFlags } from './flags.ts';
import { printLatex } from './latex-output.ts';
import { print, printable } from './output.ts';

const printers = {
  text: async (study: Study): Promise<void> =>
    print(printable((await import('../../engine/entries/formats.ts')).studyText(study))),
  json: (study: Study): Promise<void> => print(JSON.stringify(study)),
  latex: async (study: Study): Promise<void> =>
    printLatex((await import('../../engine/entries/formats.ts')).studyExport(study)),
  csv: async (study: Study): Promise<void> =>
    print((await import('../../engine/entries/formats.ts')).sweepCsv(study as Sweep)),
};

export interface FormatFlags {
  format: keyof typeof printers;
  json?: boolean;
}

export interface StudyFlags extends JobFlags, FormatFlags {
  seed?: number;
  witness?: boolean;
  project?: string;
  field?: string;
  homology?: number;
}

export function addFormatFlags(command: Command, kind: Study['kind']): Command {
  const formats = Object.keys(printers).filter((format) => format !== 'csv' || kind === 'sweep');
  return command
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .addOption(new Option('--format <format>', 'what to print').choices(formats).default('text'));
}

export function addStudyFlags(command: Command, kind: Study['kind']): Command {
  addFormatFlags(command, kind)
    .option('--seed <n>', 'the seed of the random choices (default: 0)', integer(0))
    .option('--project <file>', 'use the cache, and append the study to this project, which is made if it is missing');
  if (kind !== 'sweep') command.option('--witness', 'include in the JSON what summands verify needs');
  return addJobFlags(command);
}

export function studyInput(
  kind: Study['kind'],
  script: string,
  request: RunInput['request'],
  flags: StudyFlags,
): RunInput {
  const { seed, field, homology, limit: limits } = flags;
  return { kind, script, options: { seed, field, homology, limits }, request };
}

export function printStudy({ outcome }: { outcome: string }, { json, format }: FormatFlags): Promise<void> {
  return printers[json ? 'json' : format](JSON.parse(outcome) as Study);
}
