<script setup lang="ts">
import { computed } from 'vue';
import type { Study } from '../../engine/entries/basics.ts';
import { studyExport, studyText, sweepCsv } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import ActionMenu from '../components/ActionMenu.vue';
import AppIcon from '../components/AppIcon.vue';
import { fileName } from '../components/file-name.ts';
import type { MenuItem } from '../components/menu.ts';
import { restore } from '../history/restore.ts';
import { sameScript } from '../history/scripts.ts';
import RunState from '../jobs/RunState.vue';
import { useStudyNames } from '../result/names.ts';
import { saveLatex } from '../result/save-latex.ts';
import VerifyAgain from '../result/VerifyAgain.vue';
import { api } from '../stores/api.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useMessages } from '../stores/messages.ts';

/** What the tabs of all studies share: the controls, the state of the run, and the exports. */
const props = defineProps<{ run: Run | undefined; study: Study | undefined; problem: string | undefined }>();
const emit = defineEmits<{ start: [] }>();
const experiment = useExperiment();
const messages = useMessages();
const given = useStudyNames(() => props.study);
const changed = computed(() => props.study && !sameScript(props.study.script, experiment.current?.script ?? ''));

function exportsOf(study: Study): MenuItem[][] {
  const title = experiment.current?.title;
  const names = given.value;
  const stem = `${title ?? ''} ${study.kind}`;
  const document = (): Promise<void> => saveLatex(stem, studyExport(study, { title, stem, names, standalone: true }));
  const save = (extension: string, text: string): Promise<boolean> => api.saveFile(fileName(stem, extension), text);
  return [
    [
      { label: 'Copy as LaTeX', run: () => messages.copy(studyExport(study, { names }).text, 'the study as LaTeX') },
      { label: 'Copy as plain text', run: () => messages.copy(studyText(study, names), 'the study') },
    ],
    [
      { label: 'Save a LaTeX document…', hint: '.tex', run: document },
      ...(study.kind === 'sweep'
        ? [{ label: 'Save the table…', hint: '.csv', run: () => save('csv', sweepCsv(study, names)) }]
        : []),
      { label: 'Save the data…', hint: '.json', run: () => save('json', `${JSON.stringify(study)}\n`) },
    ],
  ];
}
</script>

<template>
  <div class="stack">
    <div class="row controls">
      <form class="row grow controls" @submit.prevent="emit('start')"><slot name="controls" /></form>
      <template v-if="study">
        <span class="badge" :class="study.verified ? 'good' : 'bad'">{{
          study.verified ? 'Verified' : 'Not verified'
        }}</span>
        <ActionMenu :groups="exportsOf(study)">
          <button class="button quiet"><AppIcon name="export" /> Export</button>
        </ActionMenu>
      </template>
    </div>
    <p v-if="run && changed" class="notice row" role="status">
      <span class="grow">The script has changed since run {{ run.id }}.</span>
      <button class="link" @click="restore(run)">Restore its script</button>
    </p>
    <RunState v-if="run" :run="run" />
    <slot v-else name="empty" />
    <p v-if="problem" class="notice bad" role="alert"><strong>The run cannot be read.</strong> {{ problem }}</p>
    <slot />
    <VerifyAgain v-if="run?.status === 'done' && study && study.kind !== 'sweep'" :key="run.id" :run="run" />
  </div>
</template>

<style scoped>
.row.controls {
  flex-wrap: wrap;
  align-items: end;
}

.badge {
  margin-bottom: 4px;
}
</style>
