<script setup lang="ts">
import { computed } from 'vue';
import { counted, type Result } from '../../engine/entries/basics.ts';
import { decompositionTerms, subjectName } from '../../engine/entries/formats.ts';
import { classColour } from '../components/colours.ts';
import MathTex from '../math/MathTex.vue';
import { useGivenNames } from './names.ts';

/** The decomposition, broken between its terms. A click on a term selects that class. */
const { result } = defineProps<{ result: Result }>();
const selected = defineModel<number | undefined>('selected', { default: undefined });

const mostTerms = 24;

const given = useGivenNames(() => result);
const subject = computed(() => subjectName(result));
const terms = computed(() => decompositionTerms(result, given.value).slice(0, mostTerms));
const hidden = computed(() => result.summands.length - terms.value.length);
const spoken = computed(() => {
  const sum = terms.value.map((term) => term.text).join(' + ') || '0';
  return `${subject.value.text} = ${sum}${hidden.value ? ` + ${counted(hidden.value, 'more class', 'more classes')}` : ''}`;
});
</script>

<template>
  <div class="formula" role="math" aria-roledescription="decomposition" :aria-label="spoken">
    <MathTex :tex="subject.latex" />
    <span v-for="(term, index) in terms" :key="index">
      <MathTex :tex="index ? '{}\\oplus{}' : '{}\\cong{}'" />
      <MathTex
        class="term"
        :tex="term.latex"
        :style="{ borderColor: index === selected ? classColour(index) : undefined }"
        @click="selected = index"
      />
    </span>
    <MathTex v-if="!terms.length" tex="{}\cong 0" />
    <span v-if="hidden">
      <MathTex tex="{}\oplus\cdots" /> <span class="muted">{{ counted(hidden, 'more class', 'more classes') }}</span>
    </span>
  </div>
</template>

<style scoped>
.formula {
  --math-size: var(--formula-size, 22px);

  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: center;
  row-gap: 6px;
  min-height: calc(1.6 * var(--math-size));
  overflow: clip visible;
  white-space: nowrap;
}

.term {
  padding-bottom: 3px;
  border-bottom: 2px solid transparent;
  cursor: pointer;
}

.term:hover {
  border-color: var(--line-strong);
}

.muted {
  margin-left: 8px;
}
</style>
