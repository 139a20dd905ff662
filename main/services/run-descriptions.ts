import { counted, getOrCreate, isPersistenceFile } from '../../engine/entries/basics.ts';
import { parametersText } from '../api/parameters.ts';
import type { RunDescription } from '../api/records.ts';
import { fieldsRequest, iteratesRequest, sweepRequest } from '../api/studies.ts';
import type { ProjectStore } from '../store/project.ts';
import { missingFrom, searchWords } from '../store/search.ts';

const longest = 200;
const longestLine = 2000;

/** What tells the runs of an experiment apart, for those that have every word of the search. The oldest first. */
export function describeRuns(store: ProjectStore, experiment: number, search: string): RunDescription[] {
  const words = searchWords(search);
  const known = new Map<string, Outline & { missing: string[] }>();
  const runs = store.file.read(() => [...store.runs.inputs(experiment)]);
  // A run that failed is not listed, so it cannot stand for the one that it continues.
  const nextDone = new Array<(typeof runs)[number] | undefined>(runs.length);
  for (let k = runs.length - 2; k >= 0; k--)
    nextDone[k] = runs[k + 1].status === 'done' ? runs[k + 1] : nextDone[k + 1];
  return runs.flatMap(({ id, kind, script, request, ...run }, position) => {
    const { subject, integers, missing } = getOrCreate(known, script, () => ({
      ...outline(script),
      missing: missingFrom(script, words),
    }));
    const parameters = parametersOf(integers, request).join(', ').slice(0, longest);
    const next = nextDone[position];
    const continued = kind === 'session' && next?.kind === 'session' && next.script.startsWith(script);
    return missingFrom(parametersText(run, parameters), missing).length > 0
      ? []
      : [{ run: id, subject, parameters, continued }];
  });
}

interface Outline {
  subject: string;
  integers: Map<string, string>;
}

/** It goes by lines and parses nothing, because refused scripts are listed too, and thousands at a time. */
function outline(script: string): Outline {
  if (isPersistenceFile(script)) return { subject: 'A persistence file', integers: new Map() };
  const lines = script.replace(/-\*[^]*?(\*-|$)|--.*/g, '').split(/[\n;]/);
  const statements = lines.map((line) => line.slice(0, longestLine).trim()).filter(Boolean);
  const assigned = statements.flatMap((line) => {
    const [, name, value] = /^([\p{L}\d']+) *:?= *(?!=)(.*)/u.exec(line) ?? [];
    return name ? [[name, value] as const] : [];
  });
  const last = (statements.at(-1) ?? '').replace(/^(summands|directSummands) +/, '');
  const definition = assigned.findLast(([name]) => name === last);
  return {
    subject: (definition?.join(' = ') ?? last).slice(0, longest),
    integers: new Map(assigned.filter(([, value]) => /^-?\d+$/.test(value))),
  };
}

function parametersOf(integers: ReadonlyMap<string, string>, request: unknown): string[] {
  const ranges = sweepRequest.safeParse(request).data?.ranges ?? [];
  const depth = iteratesRequest.safeParse(request).data?.depth;
  const values = new Map([...integers, ...ranges.map(({ variable, values }) => [variable, listed(values)] as const)]);
  return [
    ...[...values].map((entry) => entry.join(' = ')),
    ...(depth === undefined ? [] : [`up to e = ${depth}`]),
    ...(fieldsRequest.safeParse(request).data?.fields ?? []),
  ];
}

function listed(values: readonly number[]): string {
  return values.length > 4
    ? `${values[0]}…${values.at(-1)} (${counted(values.length, 'value')})`
    : `{${values.join(', ')}}`;
}
