<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { MenuItem } from './menu.ts';

/** The slot is the button that opens the menu. A rule separates the groups. */
const { align = 'end' } = defineProps<{ groups: MenuItem[][]; align?: 'start' | 'end' }>();
const emit = defineEmits<{ open: [] }>();
</script>

<template>
  <DropdownMenuRoot :modal="false" @update:open="$event && emit('open')">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuContent class="popup menu" :align="align" :side-offset="4" :collision-padding="8">
      <template v-for="(group, index) in groups.filter((items) => items.length)" :key="index">
        <DropdownMenuSeparator v-if="index" class="menu-rule" />
        <DropdownMenuItem
          v-for="(item, position) in group"
          :key="position"
          class="row menu-item"
          :disabled="item.disabled"
          @select="item.run()"
        >
          <span class="grow truncate">{{ item.label }}</span>
          <span v-if="item.hint" class="muted small">{{ item.hint }}</span>
        </DropdownMenuItem>
      </template>
    </DropdownMenuContent>
  </DropdownMenuRoot>
</template>

<style>
.menu {
  min-width: 210px;
  max-width: 380px;
  padding: 4px;
  color: var(--ink);
  font: 13px var(--sans);
  outline: 0;
}

.menu .menu-item {
  gap: 24px;
  height: var(--control);
  padding: 0 10px;
  border-radius: 4px;
  outline: 0;
  user-select: none;
}

.menu-item[data-highlighted] {
  background: var(--accent-wash);
}

.menu-item[data-disabled] {
  opacity: 0.5;
}

.menu-rule {
  margin: 4px 6px;
  border-top: 1px solid var(--line);
}
</style>
