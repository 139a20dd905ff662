<script setup lang="ts">
import { computed } from 'vue';
import type { Picture } from '../../engine/result/result.ts';
import { getOrCreate } from '../../engine/support/lists.ts';

const { pictures } = defineProps<{ pictures: { before: Picture; after: Picture } }>();

/** The longest side, in pixels, and the largest cell. */
const frame = { width: 226, height: 170, cell: 16 };

/** One path for each density, made of the cells that have it. */
function layers({ width, cells }: Picture, side: number): Map<string, string[]> {
  const paths = new Map<string, string[]>();
  [...cells].forEach((density, position) => {
    if (density === '0') return;
    const [x, y] = [position % width, Math.floor(position / width)];
    getOrCreate(paths, density, () => []).push(
      `M${x + (1 - side) / 2} ${y + (1 - side) / 2}h${side}v${side}h-${side}z`,
    );
  });
  return paths;
}

const drawn = computed(() =>
  Object.entries({ Before: pictures.before, After: pictures.after }).map(([title, picture]) => {
    const cell = Math.min(frame.cell, frame.width / picture.width, frame.height / picture.height);
    return { title, ...picture, cell, layers: layers(picture, cell > 5 ? 0.84 : 1) };
  }),
);
</script>

<template>
  <section class="stack" aria-label="The matrix of relations">
    <h2 class="heading">The matrix of relations</h2>
    <div class="pictures">
      <figure v-for="{ title, rows, columns, width, height, cell, layers: paths } in drawn" :key="title">
        <svg
          role="img"
          :aria-label="`The non-zero entries ${title.toLowerCase()} splitting`"
          :viewBox="`0 0 ${width} ${height}`"
          :width="width * cell"
          :height="height * cell"
        >
          <path
            v-for="[density, path] in paths"
            :key="density"
            :d="path.join('')"
            :opacity="0.3 + Number(density) / 15"
          />
        </svg>
        <figcaption class="muted small">{{ title }}, {{ rows }} × {{ columns }}</figcaption>
      </figure>
    </div>
  </section>
</template>

<style scoped>
section {
  gap: 8px;
}

.pictures {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: end;
  gap: 12px;
}

svg {
  display: block;
  box-sizing: content-box;
  max-width: calc(100% - 6px);
  margin-bottom: 4px;
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: 3px;
  background: var(--well);
  fill: var(--accent);
}
</style>
