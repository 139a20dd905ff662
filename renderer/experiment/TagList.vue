<script setup lang="ts">
import { ref } from 'vue';
import AppIcon from '../components/AppIcon.vue';

const tags = defineModel<string[]>({ required: true });
const typed = ref('');

function add(): void {
  const tag = typed.value.trim();
  if (tag && !tags.value.includes(tag)) tags.value = [...tags.value, tag];
  typed.value = '';
}
</script>

<template>
  <div class="row wrap tags" role="group" aria-label="Tags">
    <span v-for="tag in tags" :key="tag" class="badge">
      <span class="truncate">{{ tag }}</span>
      <button :aria-label="`Remove the tag ${tag}`" @click="tags = tags.filter((other) => other !== tag)">
        <AppIcon name="close" :size="10" />
      </button>
    </span>
    <input
      v-model="typed"
      aria-label="Add a tag"
      placeholder="Add a tag"
      maxlength="200"
      @keydown.enter="add"
      @blur="add"
    />
  </div>
</template>

<style scoped>
.tags {
  gap: 4px;
}

.badge {
  max-width: 240px;
  padding: 0 2px 0 8px;
}

button {
  display: flex;
  padding: 3px;
  border-radius: 50%;
}

input {
  width: 110px;
  height: 20px;
  padding: 0 4px;
  border: 0;
  border-radius: 4px;
  background: none;
  font-size: 12px;
}

input:first-child {
  margin-left: -4px;
}
</style>
