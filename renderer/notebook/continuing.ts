import { inject, nextTick, provide, watch, type InjectionKey } from 'vue';
import type { ModuleResult, Summand } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { sameScript } from '../history/scripts.ts';
import { summandNotebook } from '../result/summand-script.ts';
import { useExperiment } from '../stores/experiment.ts';
import { isActive, useRuns } from '../stores/runs.ts';
import type { ShownSession } from './shown-session.ts';
import { withSummand, withSummandList } from './statements.ts';

/** A class of a result that a run holds, as its only one or as a cell. */
interface Choice {
  run: Run;
  cell: number | undefined;
  result: ModuleResult;
  index: number;
  /** As it is shown, and the user's own if there is one. */
  name: string;
}

const key: InjectionKey<(choice: Choice) => Promise<void>> = Symbol('continue');

const textOf = ({ degrees, presentation }: Summand): string => JSON.stringify([degrees, presentation]);

/**
 * "Continue with this" gives the summand a name in the experiment's script, and runs that. Where the script in the
 * editor has no way to it, as for a summand met inside a loop, a new experiment begins with its presentation.
 */
export function provideContinuing(session: ShownSession, goToLine: (line: number) => void): void {
  const [runs, experiment] = [useRuns(), useExperiment()];
  const script = (): string => experiment.current?.script ?? '';

  async function inThisSession({ cell, index, name }: Choice): Promise<boolean> {
    const placed = session.placed.value.find(({ entry }) => entry.results.some((kept) => kept.cell === cell));
    const kept = placed?.entry.results.find((each) => each.cell === cell);
    if (!placed || placed.isStale || kept?.list === undefined) return false;
    const { line, column, endLine = line } = placed.entry.place;
    const place = { line: line + placed.line - endLine, column, endLine: placed.line };
    const continued = withSummand(script(), place, kept, index, name);
    experiment.edit({ script: continued.script });
    await nextTick();
    goToLine(session.step(continued.line));
    return true;
  }

  /** The script is first run as a session, whose list has the summand at a position that only the session knows. */
  async function fromOneSubject(choice: Choice): Promise<boolean> {
    const { run, result, index } = choice;
    if (!sameScript(result.script, script())) return false;
    experiment.edit({
      script: withSummandList(script()),
      options: { ...experiment.current?.options, seed: run.options.seed },
    });
    const { scope } = experiment;
    await runs.start({ kind: 'session' });
    const hasEnded = (): boolean => {
      const [now, loaded] = [session.run.value, session.shown.value?.run];
      return !now || (!isActive(now) && (now.status !== 'done' || (loaded?.id === now.id && loaded.status === 'done')));
    };
    await until(() => scope !== experiment.scope || hasEnded());
    if (scope !== experiment.scope || session.run.value?.status !== 'done') return true;
    const kept = session.shown.value?.transcript.statements.at(-1)?.results.at(-1);
    const same = (kept?.result as ModuleResult | undefined)?.summands.findIndex(
      (each) => textOf(each) === textOf(result.summands[index]),
    );
    return same !== undefined && same >= 0 && inThisSession({ ...choice, cell: kept?.cell, index: same });
  }

  provide(key, async (choice) => {
    const { kind } = choice.run;
    const isDone =
      kind === 'session' ? await inThisSession(choice) : kind === 'decomposition' && (await fromOneSubject(choice));
    if (!isDone) await continueApart(choice.result, choice.result.summands[choice.index], choice.name);
  });
}

/** Goes on in a new experiment, which begins with the presentation of the summand. */
export async function continueApart(
  over: Pick<ModuleResult, 'ring' | 'setting'>,
  summand: Omit<Summand, 'multiplicity'>,
  name: string,
): Promise<void> {
  const experiment = useExperiment();
  const title = `${name} from ${experiment.current?.title || 'Untitled'}`.slice(0, 1000);
  await experiment.create({ title, tags: experiment.current?.tags, script: summandNotebook(over, summand) });
  await useRuns().start({ kind: 'session' });
}

export function useContinuing(): (choice: Choice) => Promise<void> {
  return inject(key, () => Promise.resolve());
}

function until(condition: () => boolean): Promise<void> {
  return new Promise((resolve) => (condition() ? resolve() : watch(condition, () => resolve(), { once: true })));
}
