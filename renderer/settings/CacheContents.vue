<script setup lang="ts">
import { formatBytes } from '../components/format.ts';
import { api } from '../stores/api.ts';
import { useLoaded } from '../stores/loaded.ts';

const kindNames: Record<string, string | undefined> = {
  result: 'Results',
  block: 'Decompositions of blocks',
  endomorphisms: 'Bases of endomorphisms',
};

const { limit } = defineProps<{ limit: number }>();
const { value: contents, problem } = useLoaded(
  () => limit,
  () => api.call('cache.inspect', {}),
  { keep: true },
);

async function clear(): Promise<void> {
  contents.value = await api.call('cache.clear', {});
}
</script>

<template>
  <p v-if="problem" class="notice bad" role="alert">{{ problem }}</p>
  <template v-else-if="contents">
    <table v-if="contents.kinds.length" class="table" aria-label="Contents of the cache">
      <thead>
        <tr>
          <th>Kind</th>
          <th class="number">Entries</th>
          <th class="number">Times reused</th>
          <th class="number">Size</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ kind, entries, hits, bytes } in contents.kinds" :key="kind">
          <td>{{ kindNames[kind] ?? kind }}</td>
          <td class="number">{{ entries }}</td>
          <td class="number">{{ hits }}</td>
          <td class="number">{{ formatBytes(bytes) }}</td>
        </tr>
      </tbody>
    </table>
    <div class="row">
      <p class="grow">
        <template v-if="contents.kinds.length">
          It holds {{ formatBytes(contents.bytes) }}. Clearing it loses nothing but time.
        </template>
        <template v-else>The cache is empty.</template>
        <br /><span class="muted small path">{{ contents.path }}</span>
      </p>
      <button class="button" :disabled="!contents.kinds.length" @click="clear">Clear the cache</button>
    </div>
  </template>
</template>

<style scoped>
.path {
  overflow-wrap: anywhere;
}
</style>
