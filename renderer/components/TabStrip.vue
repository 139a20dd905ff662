<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';

/** The default slot is the panel of the chosen tab; `aside` goes at the right of the strip. */
defineProps<{ label: string; tabs: { id: string; label: string; count?: number }[] }>();
const chosen = defineModel<string>({ required: true });
</script>

<template>
  <TabsRoot v-model="chosen">
    <div class="row strip">
      <TabsList class="tabs grow" :aria-label="label">
        <TabsTrigger v-for="tab in tabs" :key="tab.id" :value="tab.id" class="tab">
          {{ tab.label }} <span v-if="tab.count" class="count">{{ tab.count }}</span>
        </TabsTrigger>
      </TabsList>
      <slot name="aside" />
    </div>
    <TabsContent :key="chosen" :value="chosen" class="panel" tabindex="-1"><slot /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.strip {
  gap: 2px;
  border-bottom: 1px solid var(--line);
}

.tabs {
  display: flex;
  gap: 20px;
}

.tab {
  height: 34px;
  margin-bottom: -1px;
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-weight: 500;
  white-space: nowrap;
}

.tab:hover,
.tab[data-state='active'] {
  color: var(--ink);
}

.tab[data-state='active'] {
  border-color: var(--accent);
}

.count {
  color: var(--muted);
  font-size: 11.5px;
  font-weight: 400;
}

.panel {
  padding-top: 14px;
  outline: 0;
}
</style>
