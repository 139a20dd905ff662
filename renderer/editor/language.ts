import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { StreamLanguage, syntaxTree, type StringStream } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { hoverTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import { vocabulary } from '../../engine/entries/syntax.ts';

const words = new Map(vocabulary().map((word) => [word.name, word]));
const tokenOfKind = { function: 'keyword', keyword: 'keyword', constant: 'atom', option: 'atom' };

function token(stream: StringStream, state: { inComment: boolean }): string | null {
  if (state.inComment || stream.match('-*')) {
    state.inComment = !stream.match(/.*?\*-/);
    if (state.inComment) stream.skipToEnd();
    return 'comment';
  }
  if (stream.match(/--.*/)) return 'comment';
  if (stream.match(/"[^"]*"?/)) return 'string';
  if (stream.match(/\d+/)) return 'number';
  if (!stream.match(/\p{L}[\p{L}\d']*/u)) stream.next();
  const word = words.get(stream.current());
  return word ? tokenOfKind[word.kind] : null;
}

const highlighting = StreamLanguage.define({
  token,
  startState: () => ({ inComment: false }),
  languageData: { commentTokens: { line: '--' }, closeBrackets: { brackets: ['(', '[', '{'] } },
});

const completions: Completion[] = vocabulary().map(({ name, signature, help }) => ({
  label: name,
  detail: signature.startsWith(name) ? signature.slice(name.length) : signature,
  info: help,
}));

/** Short names are mostly variables, so the list opens by itself only from the third letter. */
function complete(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/[A-Za-z]*/);
  if (!typed || (typed.text.length < 3 && !context.explicit)) return null;
  if (syntaxTree(context.state).resolveInner(context.pos, -1).name === 'comment') return null;
  const options = completions.filter(({ label }) => label.toLowerCase().startsWith(typed.text.toLowerCase()));
  // A finished word needs no list, which would take the next Enter.
  return words.has(typed.text) && !context.explicit ? null : { from: typed.from, options };
}

function helpAt(view: EditorView, position: number, side: -1 | 1): Tooltip | null {
  const { from, to } = syntaxTree(view.state).resolveInner(position, side);
  const word = words.get(view.state.sliceDoc(from, Math.min(to, from + 100)));
  if (!word) return null;
  const dom = Object.assign(document.createElement('div'), { className: 'cm-help' });
  dom.append(Object.assign(document.createElement('code'), { textContent: word.signature }), word.help);
  return { pos: from, end: to, create: () => ({ dom }) };
}

/** Highlighting, completion and help on hover for the input language. */
export const scriptLanguage: Extension = [
  highlighting,
  autocompletion({ override: [complete], icons: false }),
  hoverTooltip(helpAt),
];
