import { parseNotes, type NoteNode } from '../notes.ts';
import { escapeSpaced, escapeText, listingLatex } from './escape.ts';
import { safeMath } from './safe-math.ts';
import { fittedTable } from './table.ts';
import { fragmentWidth } from './width.ts';

/** LaTeX nests lists and quotations only so far. Deeper ones run on as paragraphs. */
const deepest = 4;

/** A user's notes, with their Markdown and their mathematics. A formula that is not plain mathematics stays text. */
export function notesLatex(text: string): string {
  return nodesLatex(parseNotes(text), 0).trim();
}

function nodesLatex(nodes: readonly NoteNode[], depth: number): string {
  const isDisplay = (i: number): boolean => nodes[i]?.kind === 'display';
  return nodes
    .map((node, i) => (node.kind === 'break' && (isDisplay(i - 1) || isDisplay(i + 1)) ? ' ' : nodeLatex(node, depth)))
    .join('');
}

function nodeLatex(node: NoteNode, depth: number): string {
  if ('content' in node) return leafLatex(node.kind, node.content);
  const { kind, children, start = 1 } = node;
  if (kind === 'strong') return `{\\bfseries ${nodesLatex(children, depth)}}`;
  if (kind === 'emphasis') return `{\\em ${nodesLatex(children, depth)}}`;
  if (kind === 'table') return `${noteTable(children)}\n\n`;
  if (kind === 'heading') return `{\\bfseries ${nodesLatex(children, depth)}\\par}\\nopagebreak\n\n`;
  if (kind === 'paragraph' || kind === 'item' || depth === deepest) return `${nodesLatex(children, depth)}\n\n`;
  if (kind === 'quote') return `\\begin{quote}\n${nodesLatex(children, depth + 1)}\\end{quote}\n\n`;
  const items = children.map(
    (item, i) => `\\item${kind === 'numbers' ? `[${start + i}.]` : '{}'} ${nodeLatex(item, depth + 1)}`,
  );
  return `\\begin{itemize}\\setlength{\\parskip}{0pt}\n${items.join('')}\\end{itemize}\n\n`;
}

const childrenOf = (node: NoteNode): NoteNode[] => ('children' in node ? node.children : []);

/** The commands of a formula count as one character each. */
function plainText(node: NoteNode): string {
  if ('children' in node) return node.children.map(plainText).join('');
  return node.kind === 'inline' && safeMath(node.content)
    ? node.content.replace(/\\[A-Za-z]+/g, 'M').replace(/[{}]/g, '')
    : node.content;
}

function noteTable(rows: readonly NoteNode[]): string {
  const cells = rows.map((row) =>
    childrenOf(row).map((cell) => ({ latex: nodesLatex(childrenOf(cell), deepest), text: plainText(cell) })),
  );
  return fittedTable(cells, fragmentWidth);
}

function leafLatex(kind: NoteNode['kind'], content: string): string {
  if (kind === 'text') return escapeSpaced(content);
  if (kind === 'break') return '\\mbox{}\\newline\n';
  if (kind === 'code') return `\\texttt{${escapeText(content)}}`;
  if (kind === 'listing') return `${listingLatex(content)}\n\n`;
  const latex = safeMath(content);
  const fence = kind === 'display' ? '$$' : '$';
  if (!latex) return escapeText(fence + content + fence);
  return kind === 'display' ? `\\[ ${latex} \\]` : `\\(${latex}\\)`;
}
