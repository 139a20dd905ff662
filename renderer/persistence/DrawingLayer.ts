import { defineComponent, h, type PropType, type VNode } from 'vue';
import type { Drawing } from '../../engine/entries/formats.ts';

function nodeOf({ tag, attributes, content }: Drawing): VNode {
  return h(tag, attributes, typeof content === 'string' ? content : content?.map(nodeOf));
}

/** Elements inside an SVG picture. A layer is drawn again only when its own elements change. */
export default defineComponent((props: { elements: Drawing[] }) => () => h('g', props.elements.map(nodeOf)), {
  name: 'DrawingLayer',
  props: { elements: { type: Array as PropType<Drawing[]>, required: true } },
});
