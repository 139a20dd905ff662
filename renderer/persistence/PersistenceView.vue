<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { counted, range, sumOf, type PersistenceResult } from '../../engine/entries/basics.ts';
import {
  binAt,
  classesAt,
  classNames,
  dimensionAt,
  hilbertPanel,
  persistenceSvg,
  sccText,
  sceneOf,
  selectionLayer,
  sizeBins,
  sizesPanel,
  supportsPanel,
  type Drawing,
  type Point,
} from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import AppIcon from '../components/AppIcon.vue';
import DataTable from '../components/DataTable.vue';
import { fileName } from '../components/file-name.ts';
import type { TableColumn } from '../components/table.ts';
import MathTex from '../math/MathTex.vue';
import { useGivenNames } from '../result/names.ts';
import ResultHeadline from '../result/ResultHeadline.vue';
import { api } from '../stores/api.ts';
import { useExperiment } from '../stores/experiment.ts';
import PicturePanel from './PicturePanel.vue';
import SummandFacts from './SummandFacts.vue';

const { result } = defineProps<{ result: PersistenceResult; run: Run }>();
const experiment = useExperiment();
const given = useGivenNames(() => result);
const names = computed(() => classNames(result, given.value));

const selected = ref<number>();
const hint = ref('');
const intervalsShown = ref(true);
watch(
  () => result,
  () => ([selected.value, hint.value] = [undefined, '']),
);

const scene = computed(() => (result.parameters === 2 ? sceneOf(result) : undefined));
const heat = computed(() => scene.value && hilbertPanel(scene.value));
const supports = computed(
  () => scene.value && supportsPanel(scene.value, ({ summand }) => intervalsShown.value || !summand.interval),
);
const sizes = computed(() => sizesPanel(result.summands));
const overlay = (filled: boolean): Drawing[] =>
  scene.value && selected.value !== undefined ? selectionLayer(scene.value.shapes[selected.value], filled) : [];

const shown = (index: number): boolean => intervalsShown.value || !result.summands[index].interval;
const rows = computed(() => range(0, result.summands.length).filter(shown));
watch(intervalsShown, () => {
  if (selected.value !== undefined && !shown(selected.value)) selected.value = undefined;
  hint.value = rows.value.length === 0 ? 'Every summand is an interval.' : '';
});
const columns: TableColumn<number>[] = [
  { id: 'name', label: 'Class', width: 'minmax(0, 1fr)', value: (index) => index },
  { id: 'copies', label: 'Mult.', width: '62px', numeric: true, value: (k) => result.summands[k].multiplicity },
  { id: 'generators', label: 'Gens.', width: '62px', numeric: true, value: (k) => result.summands[k].generators },
  { id: 'relations', label: 'Rels.', width: '62px', numeric: true, value: (k) => result.summands[k].relations.length },
  { id: 'interval', label: 'Interval', width: '84px', value: (k) => (result.summands[k].interval ? 'yes' : 'no') },
];

/** A second click at the same place moves on to the next class there. */
function selectAmong(classes: number[]): void {
  const candidates = classes.filter(shown);
  selected.value = candidates[(candidates.indexOf(selected.value ?? -1) + 1) % candidates.length];
}

function pickGrade(point: Point): void {
  if (!scene.value) return;
  const { shapes } = scene.value;
  const classes = classesAt(scene.value, point);
  const dimension = sumOf(classes, (k) => shapes[k].summand.multiplicity * dimensionAt(shapes[k], point));
  selectAmong(classes);
  hint.value = `The dimension here is ${dimension}, from ${counted(classes.length, 'class', 'classes')}.`;
  if (classes.length > 1) hint.value += ' Click again for the next.';
}

function pickSize([x]: Point): void {
  selectAmong(binAt(sizeBins(result.summands), x)?.classes ?? []);
  hint.value = '';
}

const save = (extension: string, text: string): Promise<unknown> =>
  api.saveFile(fileName(`${experiment.current?.title ?? ''} summands`, extension), text);
</script>

<template>
  <ResultHeadline v-model:selected="selected" :result="result" />
  <template v-if="result.summands.length">
    <div class="pictures">
      <PicturePanel v-if="heat" label="Hilbert function" :elements="heat" :overlay="overlay(false)" @pick="pickGrade" />
      <PicturePanel v-if="supports" label="Supports" :elements="supports" :overlay="overlay(true)" @pick="pickGrade" />
      <PicturePanel label="Sizes of the summands" :elements="sizes" @pick="pickSize" />
    </div>
    <div class="row">
      <label class="row"><input v-model="intervalsShown" type="checkbox" /> Show the intervals</label>
      <span class="grow muted" aria-live="polite">{{ hint || 'Click in a picture to select a summand.' }}</span>
      <button class="button quiet" @click="save('scc', sccText(result))">
        <AppIcon name="export" /> Save as scc2020
      </button>
      <button class="button quiet" @click="save('svg', persistenceSvg(result, selected))">
        <AppIcon name="export" /> Save as SVG
      </button>
    </div>
    <div class="result-columns">
      <DataTable
        v-model:selected="selected"
        label="Classes of summands"
        :rows="rows"
        :columns="columns"
        :row-key="(k) => k"
      >
        <template #name="{ row }"><MathTex class="name" :tex="names[row].latex" /></template>
      </DataTable>
      <SummandFacts v-if="selected !== undefined" :summand="result.summands[selected]" :name="names[selected]" />
    </div>
  </template>
</template>

<style scoped>
.pictures {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(280px, 1fr));
  justify-items: center;
  gap: 12px;
}

.name {
  --math-size: 14px;
}

label {
  margin-right: 12px;
}
</style>
