<script setup lang="ts">
import type { Transcript } from '../../engine/entries/basics.ts';
import { sessionExport, type LatexExport, type NameBook } from '../../engine/entries/formats.ts';
import { namedParts } from '../../main/api/outcomes.ts';
import ActionMenu from '../components/ActionMenu.vue';
import AppIcon from '../components/AppIcon.vue';
import { saveLatex } from '../result/save-latex.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useMessages } from '../stores/messages.ts';

const { transcript, book } = defineProps<{ transcript: Transcript; book: NameBook }>();
const experiment = useExperiment();

function latex(standalone: boolean): LatexExport {
  const stem = experiment.current?.title;
  const names = namedParts(transcript).flatMap((part) => book.namesOf(part));
  return sessionExport(transcript, { names, stem, standalone, title: standalone ? stem : undefined });
}

const menu = [
  [
    { label: 'Copy the session as LaTeX', run: () => useMessages().copy(latex(false).text, 'the session as LaTeX') },
    { label: 'Save a LaTeX document…', hint: '.tex', run: () => saveLatex(experiment.current?.title, latex(true)) },
  ],
];
</script>

<template>
  <ActionMenu :groups="menu">
    <button class="button quiet"><AppIcon name="export" /> Export the session</button>
  </ActionMenu>
</template>
