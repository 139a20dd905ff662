<script setup lang="ts">
import { computed } from 'vue';
import type { Result } from '../../engine/entries/basics.ts';
import { decompositionFormula, resultExport, resultText } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import ActionMenu from '../components/ActionMenu.vue';
import AppIcon from '../components/AppIcon.vue';
import { fileName } from '../components/file-name.ts';
import { api } from '../stores/api.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useMessages } from '../stores/messages.ts';
import { useGivenNames } from './names.ts';
import { saveLatex } from './save-latex.ts';
import { useResultScope } from './result-scope.ts';

const { result, run } = defineProps<{ result: Result; run: Run }>();
const experiment = useExperiment();
const messages = useMessages();
const scopeOf = useResultScope();
const names = useGivenNames(() => result);
const title = computed(() => experiment.current?.title);

async function withWitness(): Promise<Result> {
  return { ...result, witness: (await api.call('runs.witness', scopeOf(run))) ?? undefined };
}

async function saveDocument(proofs: boolean): Promise<void> {
  const options = { names: names.value, title: title.value, stem: title.value, standalone: true, proofs };
  return saveLatex(title.value, resultExport(proofs ? await withWitness() : result, options));
}

async function saveMacaulay2(): Promise<void> {
  const name = fileName(`${title.value} check`, 'm2');
  const script = await api.call('runs.macaulay2', scopeOf(run));
  if (script !== null) await api.saveFile(name, script);
}

const menu = computed(() => [
  [
    {
      label: 'Copy the whole result as LaTeX',
      run: () => messages.copy(resultExport(result, { names: names.value }).text, 'the result as LaTeX'),
    },
    { label: 'Copy as plain text', run: () => messages.copy(resultText(result, names.value), 'the result') },
  ],
  [
    { label: 'Save a LaTeX document…', hint: '.tex', run: () => saveDocument(false) },
    { label: 'Save it with the proofs as an appendix…', hint: '.tex', run: () => saveDocument(true) },
    {
      label: 'Save a check for Macaulay2…',
      hint: '.m2',
      disabled: result.setting === 'persistence',
      run: saveMacaulay2,
    },
    {
      label: 'Save with the maps, to verify…',
      hint: '.json',
      run: async () => api.saveFile(fileName(title.value, 'json'), `${JSON.stringify(await withWitness())}\n`),
    },
  ],
]);
</script>

<template>
  <button
    class="button quiet"
    @click="messages.copy(decompositionFormula(result, names).latex, 'the formula as LaTeX')"
  >
    <AppIcon name="copy" /> <span class="roomy">Copy as LaTeX</span>
  </button>
  <ActionMenu :groups="menu">
    <button class="button quiet"><AppIcon name="export" /> <span class="roomy">Export</span></button>
  </ActionMenu>
</template>
