<script setup lang="ts">
import { computed } from 'vue';
import { getOrCreate, type Picture } from '../../engine/entries/basics.ts';

const { pictures } = defineProps<{ pictures: { before: Picture; after: Picture } }>();

/** The room for both pictures, and the largest cell, in pixels. */
const frame = { width: 410, height: 180, cell: 18 };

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

const cell = computed(() => {
  const { before, after } = pictures;
  const across = frame.width / (before.width + after.width);
  return Math.min(frame.cell, across, frame.height / Math.max(before.height, after.height));
});
/** Small cells touch, and smoothing their edges would draw seams between them. */
const spaced = computed(() => cell.value > 5);
const drawn = computed(() =>
  Object.entries({ Before: pictures.before, After: pictures.after }).map(([title, picture]) => ({
    ...picture,
    title,
    paths: layers(picture, spaced.value ? 0.84 : 1),
  })),
);
</script>

<template>
  <section class="stack" aria-label="The matrix of relations">
    <h2 class="heading">The matrix of relations</h2>
    <div class="pictures">
      <figure v-for="{ title, rows, columns, width, height, paths } in drawn" :key="title">
        <svg
          role="img"
          :aria-label="`The non-zero entries ${title.toLowerCase()} splitting`"
          :viewBox="`0 0 ${width} ${height}`"
          :shape-rendering="spaced || cell < 1 ? 'auto' : 'crispEdges'"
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
  display: flex;
  align-items: end;
  gap: var(--gutter);
}

svg {
  display: block;
  box-sizing: content-box;
  margin-bottom: 4px;
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: 3px;
  background: var(--well);
  fill: var(--accent);
}
</style>
