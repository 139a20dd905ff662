<script setup lang="ts">
import { computed } from 'vue';
import type { ModuleResult } from '../../engine/entries/basics.ts';
import { chernPolynomial, classNames, otherNames, propertyWords } from '../../engine/entries/formats.ts';
import MathTex from '../math/MathTex.vue';
import { useGivenNames } from './names.ts';

/** Rows for a list of facts: the proved names of a summand, its properties and its Chern class. */
const { result, index } = defineProps<{ result: ModuleResult; index: number }>();
const given = useGivenNames(() => result);
const summand = computed(() => result.summands[index]);
const others = computed(() => otherNames(result, index, classNames(result, given.value)));
const properties = computed(() => propertyWords(summand.value, result.setting).join(', '));
</script>

<template>
  <template v-if="others.length">
    <dt>Isomorphic to</dt>
    <dd>
      <span role="math" :aria-label="others.map(({ text }) => text).join(' = ')">
        <MathTex v-for="({ latex }, k) in others" :key="k" :tex="k ? `{}\\cong ${latex}` : latex" />
      </span>
    </dd>
  </template>
  <template v-if="properties">
    <dt>Properties</dt>
    <dd>{{ properties }}</dd>
  </template>
  <template v-if="summand.identity?.chernClasses?.length">
    <dt>Chern class</dt>
    <dd><MathTex :tex="chernPolynomial(summand.identity.chernClasses).latex" /></dd>
  </template>
</template>
