import { shallowRef, watch, type ShallowRef } from 'vue';
import { messageOf } from '../../main/api/message.ts';

export interface Loaded<Value> {
  /** It is not made deeply reactive. While the next one loads, it is `undefined` unless `keep` is set. */
  value: ShallowRef<Value | undefined>;
  problem: ShallowRef<string | undefined>;
}

/** What `load` gives for the current key. An answer that arrives after the key has changed is dropped. */
export function useLoaded<Value>(
  key: () => unknown,
  load: () => Promise<Value | undefined> | undefined,
  { keep = false } = {},
): Loaded<Value> {
  const value = shallowRef<Value>();
  const problem = shallowRef<string>();
  watch(
    key,
    async (_key, _previous, onCleanup) => {
      let current = true;
      onCleanup(() => (current = false));
      if (!keep) value.value = undefined;
      problem.value = undefined;
      try {
        const loaded = await load();
        if (current) value.value = loaded;
      } catch (error) {
        if (current) [value.value, problem.value] = [undefined, messageOf(error)];
      }
    },
    { immediate: true },
  );
  return { value, problem };
}
