import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.keyword, color: 'var(--syntax-function)' },
  { tag: tags.atom, color: 'var(--syntax-constant)' },
  { tag: [tags.number, tags.string], color: 'var(--syntax-number)' },
]);

const control = { border: '1px solid var(--line-strong)', borderRadius: '4px', background: 'var(--raised)' };

const frame = EditorView.theme({
  '&': { height: '100%', maxHeight: 'var(--editor-height)', fontSize: '13px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--mono)',
    fontVariantLigatures: 'none',
    lineHeight: '20px',
    scrollbarWidth: 'thin',
  },
  '.cm-content': { minHeight: '80px', padding: '10px 0', caretColor: 'var(--ink)' },
  '.cm-gutters': { border: 'none', background: 'none', color: 'var(--muted)', fontSize: '11px' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '34px', padding: '0 8px' },
  '.cm-output': { display: 'flow-root', contain: 'inline-size' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-specialChar': { color: 'var(--bad)' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--accent-wash)', outline: '1px solid var(--line-strong)' },
  '.cm-searchMatch': { background: 'var(--warn-wash)', outline: '1px solid var(--warn)' },
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    backgroundColor: 'var(--bad-wash)',
    textDecoration: 'underline wavy var(--bad)',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  },
  '.cm-tooltip': {
    maxWidth: '460px',
    border: 'none',
    borderRadius: '6px',
    background: 'var(--raised)',
    boxShadow: 'var(--shadow)',
    font: '12.5px/1.45 var(--sans)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { padding: '4px', font: '12px var(--mono)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 8px', borderRadius: '4px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent-wash)', color: 'var(--ink)' },
  '.cm-completionDetail': { marginLeft: '16px', color: 'var(--muted)', fontStyle: 'normal' },
  '.cm-completionMatchedText': { color: 'var(--accent)', textDecoration: 'none' },
  '.cm-help, .cm-diagnostic, .cm-tooltip.cm-completionInfo': { padding: '7px 10px' },
  '.cm-help code': { display: 'block', marginBottom: '2px', color: 'var(--accent)', font: '12px var(--mono)' },
  '.cm-diagnostic-error': { borderLeft: 'none' },
  '.cm-panels': { borderColor: 'var(--line)', background: 'none', color: 'var(--ink)' },
  '.cm-textfield, .cm-button': { ...control, color: 'var(--ink)', font: '12px var(--sans)' },
});

export const editorTheme: Extension = [frame, syntaxHighlighting(colours)];
