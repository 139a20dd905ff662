import { computed, type ComputedRef } from 'vue';
import type { Result } from '../../engine/entries/basics.ts';
import { givenNames, nameKey, type GivenNames } from '../../engine/entries/formats.ts';
import { useExperiment } from '../stores/experiment.ts';

/** The names that the user gave, in the open experiment, to the families of a result. */
export function useGivenNames(result: () => Result): ComputedRef<GivenNames> {
  const experiment = useExperiment();
  const stored = computed(() => experiment.current?.summandNames);
  return computed(() => givenNames(result(), stored.value ?? {}));
}

/** An empty name gives the family its standard name back. */
export function nameFamily(result: Result, family: number, name: string): void {
  const experiment = useExperiment();
  const names = Object.entries({ ...experiment.current?.summandNames, [nameKey(result, family)]: name.trim() });
  experiment.edit({ summandNames: Object.fromEntries(names.filter(([, text]) => text)) });
}
