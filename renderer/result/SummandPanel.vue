<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { counted, statusSentence, type ModuleResult } from '../../engine/entries/basics.ts';
import { recognitionName, summandExport, type Typeset } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import ActionMenu from '../components/ActionMenu.vue';
import { classColour } from '../components/colours.ts';
import { formatDegrees } from '../components/format.ts';
import IconButton from '../components/IconButton.vue';
import TabStrip from '../components/TabStrip.vue';
import MathTex from '../math/MathTex.vue';
import ContinueButton from '../notebook/ContinueButton.vue';
import { useExperiment } from '../stores/experiment.ts';
import { useMessages } from '../stores/messages.ts';
import MatrixView from './MatrixView.vue';
import { useGivenNames, useOwnName } from './names.ts';
import SummandCohomology from './SummandCohomology.vue';
import SummandIdentity from './SummandIdentity.vue';
import SummandInvariants from './SummandInvariants.vue';
import SummandMaps from './SummandMaps.vue';
import SummandProof from './SummandProof.vue';
import { summandScript } from './summand-script.ts';

const { result, index, name } = defineProps<{ result: ModuleResult; run: Run; index: number; name: Typeset }>();
const experiment = useExperiment();
const given = useGivenNames(() => result);
const summand = computed(() => result.summands[index]);
const ownName = useOwnName(
  () => result,
  () => summand.value.family,
);

const hasCohomology = computed(() => result.setting === 'sheaf');
const tabs = computed(() => [
  { id: 'presentation', label: 'Presentation' },
  { id: 'invariants', label: 'Invariants' },
  ...(hasCohomology.value ? [{ id: 'cohomology', label: 'Cohomology' }] : []),
  { id: 'maps', label: 'Maps' },
  { id: 'proof', label: 'Proof' },
]);
const tab = ref('presentation');
watch(hasCohomology, () => (tab.value = 'presentation'));

/** What the summand was recognised as, where its name does not say so already. */
const recognised = computed(() => {
  const known = summand.value.recognised && recognitionName(summand.value.recognised, result.setting);
  return known && known.latex !== name.latex && known.text.length < 80 ? known.latex : undefined;
});

function openAsExperiment(): Promise<void> {
  const title = `${name.text} from ${experiment.current?.title || 'Untitled'}`.slice(0, 1000);
  return experiment.create({ title, tags: experiment.current?.tags, script: summandScript(result, summand.value) });
}

function copyLatex(): Promise<void> {
  return useMessages().copy(summandExport(result, index, { names: given.value }).text, 'the summand as LaTeX');
}

const menu = [
  [
    { label: 'Open as a new experiment', run: openAsExperiment },
    { label: 'Copy as LaTeX', run: copyLatex },
  ],
];
</script>

<template>
  <section class="card panel-card" aria-label="Selected summand">
    <div class="row">
      <span class="swatch" :style="{ background: classColour(index) }" />
      <h2 class="grow truncate"><MathTex :tex="name.latex" /></h2>
      <ContinueButton :run="run" :result="result" :index="index" :name="name.text" />
      <input
        :key="index"
        v-model.lazy="ownName"
        class="input"
        aria-label="Name of this summand"
        placeholder="Name it"
        title="A name such as E or L_1. Its twists are named after it."
        maxlength="60"
      />
      <ActionMenu :groups="menu"><IconButton icon="more" label="Summand actions" /></ActionMenu>
    </div>
    <p class="prose" :class="{ 'notice warn': summand.status !== 'indecomposable' }">{{ statusSentence(summand) }}</p>
    <TabStrip v-model="tab" label="About the summand" :tabs="tabs">
      <SummandInvariants v-if="tab === 'invariants'" :summand="summand" :run="run" />
      <SummandCohomology v-else-if="tab === 'cohomology'" :summand="summand" :run="run" />
      <SummandMaps v-else-if="tab === 'maps'" :summands="result.summands" :index="index" :run="run" />
      <SummandProof v-else-if="tab === 'proof'" :result="result" :index="index" :run="run" />
      <div v-else class="stack">
        <MatrixView
          v-if="summand.presentation[0]?.length"
          :label="result.setting === 'sheaf' ? 'Relations of its module' : 'Relations'"
          :matrix="summand.presentation"
          before="\operatorname{coker}"
        />
        <dl class="facts">
          <dt>Generators</dt>
          <dd>{{ summand.generators }}{{ summand.presentation[0]?.length ? '' : ', with no relations' }}</dd>
          <template v-if="summand.degrees">
            <dt>Degrees</dt>
            <dd>{{ formatDegrees(summand.degrees) }}</dd>
          </template>
          <template v-if="recognised">
            <dt>Recognised as</dt>
            <dd class="fitted"><MathTex :tex="recognised" /></dd>
          </template>
          <SummandIdentity :result="result" :index="index" />
        </dl>
        <template v-for="(part, position) in summand.formal" :key="position">
          <h3 class="heading">
            Formal part {{ position + 1 }}: {{ counted(part.multiplicity, 'copy', 'copies') }},
            {{ counted(part.generators, 'generator') }}
          </h3>
          <p v-if="part.reason" class="muted small">It is not proved indecomposable. {{ part.reason }}</p>
          <MatrixView
            v-if="part.presentation?.[0]?.length"
            :label="part.precision ? `Relations modulo terms of order ${part.precision}` : 'Relations'"
            :matrix="part.presentation"
            before="\operatorname{coker}"
          />
        </template>
      </div>
    </TabStrip>
  </section>
</template>

<style scoped>
.panel-card {
  position: sticky;
  top: 12px;
  padding: 10px 16px 14px;
}

h2 {
  --math-size: 18px;

  font-size: 18px;
}

.input {
  width: 110px;
  border-color: var(--line);
}

.fitted :deep(svg) {
  max-width: 100%;
}

.prose {
  margin: 6px 0 2px;
}
</style>
