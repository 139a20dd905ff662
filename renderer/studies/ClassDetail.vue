<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { statusSentence, type ModuleResult, type Summand } from '../../engine/entries/basics.ts';
import type { Typeset } from '../../engine/entries/formats.ts';
import { keepInSight } from '../components/sight.ts';
import MathTex from '../math/MathTex.vue';
import { continueApart } from '../notebook/continuing.ts';
import { fieldDefinition } from '../result/field-definition.ts';
import MatrixView from '../result/MatrixView.vue';

const { summand } = defineProps<{
  summand: Omit<Summand, 'multiplicity'>;
  name: Typeset;
  over: Pick<ModuleResult, 'field' | 'ring' | 'setting'>;
}>();

keepInSight(useTemplateRef('card'), () => summand);
</script>

<template>
  <section ref="card" class="card stack detail" aria-label="The selected class">
    <div class="row">
      <p class="prose grow"><MathTex :tex="name.latex" />. {{ statusSentence({ ...summand, multiplicity: 1 }) }}</p>
      <button class="link" @click="continueApart(over, summand, name.text)">Continue with this</button>
    </div>
    <MatrixView
      v-if="summand.presentation[0]?.length"
      :matrix="summand.presentation"
      label="Presentation"
      before="\operatorname{coker}"
    />
    <p v-if="fieldDefinition(over)" class="prose muted">Here <MathTex :tex="fieldDefinition(over) ?? ''" />.</p>
  </section>
</template>

<style scoped>
.detail {
  padding: 14px 16px;
  scroll-margin: 12px;
}
</style>
