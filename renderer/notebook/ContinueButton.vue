<script setup lang="ts">
import type { ModuleResult } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { useCell } from '../result/result-scope.ts';
import { useContinuing } from './continuing.ts';

defineProps<{ run: Run; result: ModuleResult; index: number; name: string }>();
const [continueWith, cell] = [useContinuing(), useCell()];
</script>

<template>
  <button
    class="link"
    :title="`Name ${name} in a session, and compute with it`"
    @click="continueWith({ run, result, index, name, cell: cell?.() })"
  >
    Continue with this
  </button>
</template>
