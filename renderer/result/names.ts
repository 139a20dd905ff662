import { computed, inject, provide, type ComputedRef, type InjectionKey, type WritableComputedRef } from 'vue';
import type { Result, Study } from '../../engine/entries/basics.ts';
import type { GivenNames, NameBook, StudyNames } from '../../engine/entries/formats.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useNames } from '../stores/names.ts';
import { useCell } from './result-scope.ts';

const bookKey: InjectionKey<ComputedRef<NameBook>> = Symbol('names');

/** The decompositions of a session are named together. */
export function provideSessionNames(results: () => (Result | Study)[]): ComputedRef<NameBook> {
  const names = useNames();
  const book = computed(() => names.bookWith('session', results()));
  provide(bookKey, book);
  return book;
}

function useBook(result: () => Result): ComputedRef<NameBook> {
  const [names, cell, ofSession] = [useNames(), useCell(), inject(bookKey, undefined)];
  // The result of a session is the only kind that has no script.
  return computed(() =>
    ofSession && result().script === '' ? ofSession.value : names.bookWith(cell ? 'cell' : 'decomposition', [result()]),
  );
}

/** The names that the families of a result have in the open experiment. */
export function useGivenNames(result: () => Result): ComputedRef<GivenNames> {
  const book = useBook(result);
  return computed(() => book.value.namesOf(result())[0]);
}

export function useStudyNames(study: () => Study | undefined): ComputedRef<StudyNames> {
  const names = useNames();
  return computed(() => {
    const shown = study();
    return shown ? names.bookWith(shown.kind, [shown]).namesOf(shown) : [];
  });
}

/** The user's own name for a family. An empty one gives the family its standard name back. */
export function useOwnName(result: () => Result, family: () => number): WritableComputedRef<string> {
  const [experiment, book] = [useExperiment(), useBook(result)];
  const given = computed(() => book.value.givenName(result(), family()));
  return computed({
    get: () => given.value.name,
    set(name) {
      const { key, formerKeys } = given.value;
      const others = Object.entries(experiment.current?.summandNames ?? {}).filter(
        ([other]) => !formerKeys.includes(other),
      );
      experiment.edit({ summandNames: Object.fromEntries([...others, ...(name.trim() ? [[key, name.trim()]] : [])]) });
    },
  });
}
