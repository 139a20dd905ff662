<script setup lang="ts" generic="Row">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, ref, useId, useTemplateRef, watch } from 'vue';
import AppIcon from './AppIcon.vue';
import { sortRows, type TableColumn, type Sorting } from './table.ts';

/** A sortable table that draws only the rows in view. The arrow keys move the selection and Enter opens it. */
const props = withDefaults(
  defineProps<{
    label: string;
    rows: readonly Row[];
    columns: TableColumn<Row>[];
    rowKey: (row: Row) => number;
    visibleRows?: number;
  }>(),
  { visibleRows: 10 },
);
const selected = defineModel<number | undefined>('selected', { default: undefined });
const emit = defineEmits<{ open: [row: Row] }>();
defineSlots<Record<string, (scope: { row: Row }) => unknown>>();

const rowHeight = 32;
const id = useId();
const scroller = useTemplateRef('scroller');
const sorting = ref<Sorting>();
const sorted = computed(() => sortRows(props.rows, props.columns, sorting.value));
const position = computed(() => sorted.value.findIndex((row) => props.rowKey(row) === selected.value));
const tracks = computed(() => props.columns.map((column) => column.width).join(' '));

const virtualiser = useVirtualizer(
  computed(() => ({
    count: props.rows.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => rowHeight,
    paddingStart: rowHeight,
    scrollPaddingStart: rowHeight,
    overscan: 4,
  })),
);
const drawn = computed(() =>
  virtualiser.value.getVirtualItems().map((item) => ({ ...item, row: sorted.value[item.index] })),
);
const activeId = computed(() =>
  drawn.value.some((item) => item.index === position.value) ? `${id}-${position.value}` : undefined,
);

watch(selected, () => position.value >= 0 && virtualiser.value.scrollToIndex(position.value));

function sortBy(column: string): void {
  sorting.value = { column, descending: sorting.value?.column === column && !sorting.value.descending };
}

function sortState(column: string): 'ascending' | 'descending' | undefined {
  if (sorting.value?.column !== column) return undefined;
  return sorting.value.descending ? 'descending' : 'ascending';
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || !props.rows.length) return;
  if (event.key === 'Enter' && position.value >= 0) return emit('open', sorted.value[position.value]);
  const page = props.visibleRows;
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key];
  if (!step) return;
  event.preventDefault();
  selected.value = props.rowKey(sorted.value[Math.max(0, Math.min(props.rows.length - 1, position.value + step))]);
}
</script>

<template>
  <div
    ref="scroller"
    class="grid"
    role="grid"
    tabindex="0"
    :aria-label="label"
    :aria-rowcount="rows.length + 1"
    :aria-activedescendant="activeId"
    :style="{ maxHeight: `${(visibleRows + 1.5) * rowHeight}px`, '--tracks': tracks, '--row': `${rowHeight}px` }"
    @keydown.self="onKey"
  >
    <div role="rowgroup" class="sheet" :style="{ height: `${(rows.length + 1) * rowHeight}px` }">
      <div role="row" class="line head" aria-rowindex="1">
        <div
          v-for="column in columns"
          :key="column.id"
          role="columnheader"
          :class="{ numeric: column.numeric }"
          :aria-sort="sortState(column.id)"
        >
          <button v-if="column.value" type="button" @click="sortBy(column.id)">
            {{ column.label }}
            <AppIcon v-if="sortState(column.id)" :name="sorting?.descending ? 'down' : 'up'" :size="11" />
          </button>
          <template v-else>{{ column.label }}</template>
        </div>
      </div>
      <div
        v-for="{ index, start, row } in drawn"
        :id="`${id}-${index}`"
        :key="rowKey(row)"
        role="row"
        class="line body"
        :aria-rowindex="index + 2"
        :aria-selected="index === position"
        :style="{ top: `${start}px` }"
        @click="selected = rowKey(row)"
        @dblclick="emit('open', row)"
      >
        <div v-for="column in columns" :key="column.id" role="gridcell" :class="{ numeric: column.numeric }">
          <slot :name="column.id" :row="row">{{ column.value?.(row) ?? '–' }}</slot>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.grid {
  overflow: hidden auto;
  border-block: 1px solid var(--line-strong);
  font-variant-numeric: tabular-nums;
  overflow-anchor: none;
}

.grid:focus-visible {
  outline-offset: 1px;
}

.sheet {
  position: relative;
}

.line {
  display: grid;
  grid-template-columns: var(--tracks);
  width: 100%;
  height: var(--row);
  cursor: default;
}

.line > div {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 0 8px;
  overflow: hidden;
  white-space: nowrap;
}

.numeric {
  justify-content: flex-end;
}

.head {
  position: sticky;
  top: 0;
  z-index: 1;
  border-bottom: 1px solid var(--line);
  background: var(--paper);
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
}

.head button {
  display: flex;
  align-items: center;
  height: 100%;
}

.head .numeric button {
  flex-direction: row-reverse;
}

.head button:hover,
.head [aria-sort] {
  color: var(--ink);
}

.body {
  position: absolute;
  contain: strict;
}

.body:hover {
  background: var(--hover);
}

.body[aria-selected='true'] {
  background: var(--accent-wash);
}
</style>
