import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectExport } from '../../engine/formats/latex/project.ts';
import { decompose, type ModuleResult } from '../../engine/index.ts';
import { compareFields, followIterates, tabulateSweep } from '../../engine/studies.ts';
import { invariant, present } from '../../engine/support/errors.ts';
import type { RunOutcome } from '../../main/api/outcomes.ts';
import { digestOf } from '../../main/jobs/kinds/decomposition.ts';
import { shownExperiments, withNames } from '../../main/services/document.ts';
import { Notebook } from '../../main/sessions/notebook.ts';
import { ProjectStore } from '../../main/store/project.ts';
import { persistenceFiles, scripts } from './corpus.ts';
import type { Target } from './fuzz.ts';
import { mutateBytes, mutateJson, texCommand } from './mutate.ts';

/** Damage to the bytes of a project file. */
export function projectTarget(): Target {
  const sound = inScratchFile((path) => {
    writeProject(
      path,
      scripts.slice(0, 3).map((script) => decompose(script)),
    );
    return readFileSync(path);
  });
  return (random) => {
    const bytes = mutateBytes(sound, random);
    const changed = [...bytes.keys()].filter((at) => bytes[at] !== sound[at]).map((at) => `${at}:${bytes[at]}`);
    const run = (): void =>
      inScratchFile((path) => {
        writeFileSync(path, bytes);
        readProject(path);
      });
    return { shown: `${bytes.length} bytes, changed at ${changed}`, run };
  };
}

/** A sound project file in which someone has changed a stored result, study or session. */
export function outcomeTarget(): Target {
  const outcomes = sampleOutcomes();
  for (const outcome of outcomes) storeAndRead(outcome, outcome);
  return (random) => {
    const original = random.pick(outcomes);
    const changed = mutateJson(original, random);
    return { shown: JSON.stringify(changed), run: () => storeAndRead(original, changed) };
  };
}

function sampleOutcomes(): RunOutcome[] {
  const conic = 'R = ZZ/3[x,y]; coker matrix{{x,y},{-y,x}}';
  const plan = { script: `n = 1; ${conic}`, seed: 0, ranges: [{ variable: 'n', values: [1, 2] }] };
  const script = `${conic}\nL = summands(oo ++ oo)\nprint(#L)\nbetti L#0\ntally(rank \\ L)`;
  const studies = [
    present(new Notebook({}).run({ script, options: {}, handOver: () => undefined }), 'a transcript'),
    compareFields(conic, ['GF 9', 'QQ']),
    compareFields(persistenceFiles[0], ['GF 4']),
    followIterates('ZZ/3[x,y,z]/(x*y-z^2)', 2),
    tabulateSweep(plan, [{ result: decompose(conic) as ModuleResult }, { state: 'failed', error: 'It failed.' }]),
  ];
  const results = [...scripts, ...persistenceFiles].map((text) =>
    decompose(text, { diagonalise: text.includes('matrix"') }),
  );
  return [...results, ...studies, ...studies, ...studies];
}

function storeAndRead(original: RunOutcome, stored: unknown): void {
  inScratchFile((path) => {
    writeProject(path, [original], () => stored);
    readProject(path);
  });
}

function writeProject(path: string, outcomes: RunOutcome[], change = (outcome: unknown): unknown => outcome): void {
  const store = new ProjectStore(path, 'create');
  outcomes.forEach((outcome, index) => {
    const [kind, digest] = 'kind' in outcome ? [outcome.kind, null] : ['decomposition' as const, digestOf(outcome)];
    const ending = { status: 'done', digest, outcome: JSON.stringify(change(outcome)), witness: null } as const;
    const usage = { seconds: 0, timings: {}, peakMemory: 0 };
    store.append(`Sample ${index}`, { kind, script: outcome.script, options: {} }, { ...ending, ...usage });
  });
  store.file.close();
}

function readProject(path: string): void {
  const store = new ProjectStore(path, 'read');
  try {
    for (const { id } of store.experiments.list()) store.experiments.get(id);
    for (const { id } of store.runs.all()) store.runs.input(id);
    const { text } = projectExport({
      title: '',
      experiments: shownExperiments(store).map((shown) => withNames(shown)),
    });
    invariant(!text.replace(/^%.*/gm, '').includes(texCommand), 'a command from the file reached the document');
  } finally {
    store.file.close();
  }
}

function inScratchFile<T>(work: (path: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'summands-fuzz-'));
  try {
    return work(join(folder, 'project.summands'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
