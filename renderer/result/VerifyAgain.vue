<script setup lang="ts">
import { ref } from 'vue';
import type { CallOutput, Run } from '../../main/api/index.ts';
import { api } from '../stores/api.ts';
import { useResultScope } from './result-scope.ts';

/** A stored result says of itself that it was verified. This checks it here and now, as `summands verify` does. */
const { run } = defineProps<{ run: Run }>();
const scopeOf = useResultScope();
const busy = ref(false);
const verdict = ref<CallOutput<'runs.verify'>>(null);

async function verify(): Promise<void> {
  busy.value = true;
  verdict.value = await api.call('runs.verify', scopeOf(run)).finally(() => (busy.value = false));
}
</script>

<template>
  <div aria-live="polite">
    <span v-if="busy" class="muted">Verifying…</span>
    <button v-else-if="!verdict" class="link" @click="verify">Verify again</button>
    <template v-else>
      <p v-if="verdict.ok" class="good">Verified just now.</p>
      <p v-else class="notice bad"><strong>Not verified:</strong> {{ verdict.failure }}</p>
      <ul v-if="verdict.checked.length + verdict.unchecked.length > 0" aria-label="Claims">
        <li v-for="claim in verdict.unchecked" :key="claim"><strong>Left unchecked.</strong> {{ claim }}</li>
        <li v-for="claim in verdict.checked" :key="claim">{{ claim }}</li>
      </ul>
    </template>
  </div>
</template>

<style scoped>
ul {
  margin: 4px 0 0;
  padding-left: 18px;
}
</style>
