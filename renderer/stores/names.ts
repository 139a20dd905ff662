import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { Result, Study } from '../../engine/entries/basics.ts';
import { lookalikesIn, NameBook } from '../../engine/entries/formats.ts';
import type { Run, RunKind } from '../../main/api/index.ts';
import { kindsInOrder, namedParts, outcomeSchema } from '../../main/api/outcomes.ts';
import { readStored } from '../../main/api/stored-result.ts';
import { api } from './api.ts';
import { useExperiment } from './experiment.ts';
import { useLoaded } from './loaded.ts';
import { isActive, useRuns } from './runs.ts';

/** What the tabs of the open experiment show, so that a summand has the same name on all of them and in the export. */
export const useNames = defineStore('names', () => {
  const [runs, experiment] = [useRuns(), useExperiment()];
  const stored = computed(() => experiment.current?.summandNames ?? {});
  const order = computed(() => kindsInOrder(runs.all.toReversed(), runs.shown('session')?.kind));
  const shown = computed(() =>
    order.value.flatMap((kind) => {
      const ended = [runs.shown(kind), ...runs.all].find(
        (run) =>
          run?.kind === kind &&
          (run.status === 'done' || (kind !== 'decomposition' && run === runs.shown(kind) && !isActive(run))),
      );
      return ended ? [ended] : [];
    }),
  );
  const isAlone = (): boolean =>
    new Set(runs.all.map(({ kind }) => kind)).size < 2 && shown.value[0]?.kind === 'decomposition';

  async function load(run: Run): Promise<{ kind: RunKind; outcomes: (Result | Study)[] }> {
    const outcome = await api.call('runs.interim', runs.scopeOf(run));
    return {
      kind: run.kind,
      outcomes: outcome === null ? [] : namedParts(readStored(outcomeSchema(run.kind), outcome)),
    };
  }

  const { value: loaded } = useLoaded(
    () => `${experiment.scope.project} ${isAlone()} ${shown.value.map(({ id }) => id)}`,
    async () => {
      const [scope, chosen] = [experiment.scope, isAlone() ? [] : shown.value];
      const kinds = await Promise.all(chosen.map(load));
      const groups = lookalikesIn(kinds.flatMap(({ outcomes }) => outcomes));
      const matches = groups.length ? await api.call('runs.match', { ...runs.scopeOf(chosen[0]), groups }) : {};
      return { scope, kinds, matches };
    },
    { keep: true },
  );

  /** The book in which a tab's own outcomes, which may be newer than those loaded here, stand for their kind. */
  function bookWith(own: RunKind | 'cell', outcomes: readonly (Result | Study)[]): NameBook {
    const { kinds = [], matches = {} } = loaded.value?.scope === experiment.scope ? loaded.value : {};
    const all = [...order.value, 'cell'].flatMap((kind) =>
      kind === own ? outcomes : (kinds.find((each) => each.kind === kind)?.outcomes ?? []),
    );
    return new NameBook(all, stored.value, matches);
  }

  return { bookWith };
});
