import MarkdownIt from 'markdown-it';
import { segmentsOf } from './math-segments.ts';

/** A user's notes as a tree. It has no links and no HTML, so what is not markup of these kinds is text. */
export type NoteNode =
  | { kind: 'text' | 'inline' | 'display' | 'code' | 'listing' | 'break'; content: string }
  | { kind: (typeof containers)[keyof typeof containers]; children: NoteNode[]; start?: number };

const containers = {
  paragraph: 'paragraph',
  heading: 'heading',
  blockquote: 'quote',
  bullet_list: 'bullets',
  ordered_list: 'numbers',
  list_item: 'item',
  table: 'table',
  tr: 'row',
  th: 'header',
  td: 'cell',
  strong: 'strong',
  em: 'emphasis',
} as const;

const markdown = new MarkdownIt('zero').enable([
  'heading',
  'list',
  'blockquote',
  'fence',
  'table',
  'emphasis',
  'backticks',
  'newline',
]);

/** Markdown must not look into mathematics, so that is replaced by its number between these private characters. */
const placeholder = /\ue000(\d+)\ue001/g;
/** The stars and underscores of `x*y*z`, `(a+b)*c` and `F_* O_X` are not emphasis. */
const operators = /(?<=[\p{L}\d)\]])[*_](?=[\p{L}\d([])|[_^]\*/gu;

/** The names that a paper on modules declares in its preamble. A note has none, so they are known. */
const operatorNames = new Set(
  'Ann Ass Aut End Ext Gal Gr Hom Pic Proj Spec Supp Sym Tor ann codim coker depth id im pd rad rank reg soc syz tr'.split(
    ' ',
  ),
);

function withOperatorNames(tex: string): string {
  return tex.replace(/\\(\\|[A-Za-z]+)/g, (whole, name) =>
    operatorNames.has(name) ? `\\operatorname{${name}}` : whole,
  );
}

/** Text that follows text joins it, so that a word is one piece however many operators it has. */
function append(siblings: NoteNode[], node: NoteNode): void {
  const last = siblings.at(-1);
  if (node.kind === 'text' && last?.kind === 'text') last.content += node.content;
  else siblings.push(node);
}

export function parseNotes(text: string): NoteNode[] {
  const held: { node: NoteNode; source: string }[] = [];
  const hold = (node: NoteNode, source: string): string => `\ue000${held.push({ node, source }) - 1}\ue001`;
  const masked = segmentsOf(text.replace(/[\ue000\ue001]/g, '\ufffd')).map(({ kind, content, source }) => {
    if (kind === 'text') return content.replace(operators, (sign) => hold({ kind, content: sign }, sign));
    return hold({ kind, content: withOperatorNames(content) }, source);
  });
  const literal = (content: string): string => content.replace(placeholder, (_, index) => held[index].source);

  const open: NoteNode[][] = [[]];
  const tokens = markdown.parse(masked.join(''), {}).flatMap((token) => token.children ?? [token]);
  for (const token of tokens.filter(({ tag }) => tag !== 'thead' && tag !== 'tbody')) {
    const siblings = open[open.length - 1];
    if (token.nesting < 0) open.pop();
    else if (token.nesting > 0) {
      const children: NoteNode[] = [];
      const kind = containers[token.type.replace(/_open$/, '') as keyof typeof containers];
      siblings.push({ kind, children, start: Number(token.attrGet('start') ?? 1) });
      open.push(children);
    } else if (token.type === 'text') {
      const pieces = token.content.split(placeholder);
      pieces.forEach(
        (content, i) => content && append(siblings, i % 2 ? held[Number(content)].node : { kind: 'text', content }),
      );
    } else {
      const kind = token.type === 'fence' ? 'listing' : token.type === 'code_inline' ? 'code' : 'break';
      siblings.push({ kind, content: literal(token.content) });
    }
  }
  return open[0];
}
