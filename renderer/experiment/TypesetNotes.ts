import { h, type FunctionalComponent, type VNodeChild } from 'vue';
import { parseNotes, safeMath, type NoteNode } from '../../engine/entries/document.ts';
import MathTex from '../math/MathTex.vue';

const tags = {
  paragraph: 'p',
  heading: 'h2',
  quote: 'blockquote',
  bullets: 'ul',
  numbers: 'ol',
  item: 'li',
  table: 'table',
  row: 'tr',
  header: 'th',
  cell: 'td',
  strong: 'strong',
  emphasis: 'em',
  code: 'code',
  listing: 'pre',
  break: 'br',
};

const asSource = { class: 'as-source', title: 'An exported document has this formula as its source.' };

function render(node: NoteNode): VNodeChild {
  if ('children' in node)
    return h(tags[node.kind], node.kind === 'numbers' ? { start: node.start } : {}, node.children.map(render));
  const { kind, content } = node;
  if (kind === 'inline' || kind === 'display')
    return h(MathTex, { tex: content, display: kind === 'display', ...(!safeMath(content) && asSource) });
  return kind === 'text' ? content : h(tags[kind], content);
}

/** The same tree as goes into the exported document. No HTML is parsed on the way. */
const TypesetNotes: FunctionalComponent<{ text: string }> = ({ text }) => parseNotes(text).map(render);
TypesetNotes.props = ['text'];
export default TypesetNotes;
