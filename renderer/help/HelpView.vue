<script setup lang="ts">
import { computed, nextTick, onMounted, useTemplateRef } from 'vue';
import { useExperiment } from '../stores/experiment.ts';
import { useMessages } from '../stores/messages.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { htmlOf, manualParts, pages, titleHtml, type ManualPage } from './pages.ts';

const article = useTemplateRef('article');
const workbench = useWorkbench();
const page = computed(() => pages.find(({ file }) => file === workbench.bookmark.file) ?? pages[0]);
const html = computed(() => htmlOf(page.value));

// A reader who follows the steps of a page leaves it and comes back after each.
onMounted(() => article.value?.scrollTo(0, workbench.bookmark.top));
const mark = (): unknown => (workbench.bookmark = { file: page.value.file, top: article.value?.scrollTop ?? 0 });

async function open(next: ManualPage, anchor?: string): Promise<void> {
  workbench.turnTo(next.file);
  await nextTick();
  article.value?.scrollTo(0, 0);
  if (anchor) article.value?.querySelector(`[data-anchor="${CSS.escape(anchor)}"]`)?.scrollIntoView();
}

/** The window never navigates: a link to another page turns to it, and any other address is copied. */
function follow(address: string): Promise<void> {
  const [file, anchor] = address.replace(/^\.\//, '').split('#');
  const target = file ? pages.find((other) => other.file === file) : page.value;
  return target ? open(target, anchor) : useMessages().copy(address, `the address ${address}`);
}

async function onClick(event: MouseEvent): Promise<void> {
  const clicked = (event.target as Element).closest('a, button');
  if (!clicked) return;
  event.preventDefault();
  if (clicked instanceof HTMLAnchorElement) return follow(clicked.getAttribute('href') ?? '');
  const script = clicked.previousElementSibling?.textContent?.trim();
  await useExperiment().create({ title: `From “${page.value.title}”`, script });
  await useRuns().start();
}
</script>

<template>
  <div class="help">
    <article ref="article" class="page" tabindex="0" @click="onClick" @auxclick.prevent @scroll.passive="mark">
      <!-- eslint-disable-next-line vue/no-v-html -- The pages are our own, and the HTML in them is escaped. -->
      <div v-html="html" />
    </article>
    <nav aria-label="Manual">
      <template v-for="(part, title) in manualParts" :key="title">
        <h2 class="heading">{{ title }}</h2>
        <button
          v-for="other in part"
          :key="other.file"
          :aria-current="other === page ? 'page' : undefined"
          @click="open(other)"
        >
          <!-- eslint-disable-next-line vue/no-v-html -- As above. -->
          <span v-html="titleHtml(other)" />
        </button>
      </template>
    </nav>
  </div>
</template>

<style scoped>
.help {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 220px;
  height: 100%;
}

nav {
  padding: 34px 16px;
  overflow: auto;
}

nav > * {
  display: block;
  width: 100%;
  padding: 4px 12px;
}

nav button + .heading {
  margin-top: 14px;
}

nav button {
  border-left: 2px solid var(--line);
  color: var(--muted);
}

nav button:hover,
nav button[aria-current] {
  color: var(--ink);
}

nav button[aria-current] {
  border-color: var(--accent);
}

article {
  padding-right: max(var(--gutter), 100% - 800px);
  font: 16.5px/1.5 var(--serif);
}

article :deep(:is(p, ul, ol, table, pre)) {
  margin-bottom: 14px;
}

article :deep(h1) {
  margin-bottom: 14px;
  font: 500 26px/1.25 var(--serif);
}

article :deep(:is(h2, h3)) {
  margin: 26px 0 8px;
  font-size: 1.15em;
  font-weight: 600;
}

article :deep(h3) {
  font-size: 1em;
}

.help :deep(:is(sub, sup)) {
  font-size: 0.72em;
  line-height: 0;
}

article :deep(code) {
  font-size: 12.5px;
  overflow-wrap: break-word;
}

article :deep(pre) {
  max-height: none;
  white-space: pre-wrap;
}

article :deep(pre.output) {
  padding-block: 2px;
  border-width: 0 0 0 2px;
  border-color: var(--line-strong);
  border-radius: 0;
  background: none;
}

article :deep(table) {
  font: 13px/1.45 var(--sans);
}

article :deep(td) {
  vertical-align: baseline;
}

article :deep(img) {
  width: 100%;
  aspect-ratio: auto 1044 / 800;
  border: 1px solid #c9c6be;
  border-radius: var(--radius);
  filter: var(--picture-filter, none);
}

article :deep(.example) {
  display: grid;
  margin-bottom: 14px;
  font: 12px var(--sans);
}

article :deep(.example pre) {
  margin-bottom: 6px;
}

article :deep(.example button) {
  justify-self: end;
}
</style>
