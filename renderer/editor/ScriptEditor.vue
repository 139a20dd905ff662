<script setup lang="ts">
import { closeBrackets, closeBracketsKeymap, completionKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { forceLinting, linter, lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Compartment, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import type { Place } from '../../engine/entries/basics.ts';
import { diagnose, offsetsOf, type Fault } from './faults.ts';
import { scriptLanguage } from './language.ts';
import { outputField, placeOutputs, type OutputPlace } from './outputs.ts';
import { editorTheme } from './theme.ts';

/** `refusal` is that of a run of this very text. With `plain` the text is data, and not a script. */
const {
  refusal = undefined,
  plain,
  outputs = [],
} = defineProps<{ refusal?: Fault; plain?: boolean; outputs?: readonly OutputPlace[] }>();
/** Shift+Enter, in this line. */
const emit = defineEmits<{ step: [line: number] }>();
const script = defineModel<string>({ required: true });
const host = useTemplateRef('host');

const language = new Compartment();
let view: EditorView;
/** The script as the editor last knew it, so that its own edits are not applied to it again. */
let known = script.value;

function languageSupport(): Extension {
  if (plain && !refusal) return [];
  const faults = linter(({ state }) => diagnose(state.doc, refusal), { delay: 800 });
  return plain ? faults : [scriptLanguage, faults];
}

onMounted(() => {
  view = new EditorView({
    doc: known,
    // In a shadow root the editor needs no inline style sheet, which the content security policy forbids.
    parent: host.value?.attachShadow({ mode: 'open' }),
    extensions: [
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      bracketMatching(),
      closeBrackets(),
      placeholder('Type a script, drop a .m2 file here, or fill in the form.'),
      outputField,
      keymap.of([{ key: 'Shift-Enter', run: step }]),
      keymap.of([closeBracketsKeymap, defaultKeymap, historyKeymap, searchKeymap, completionKeymap, lintKeymap].flat()),
      editorTheme,
      language.of(languageSupport()),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Script', tabindex: '0' }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && (script.value = known = state.doc.toString()),
      ),
    ],
  });
  showOutputs();
  if (!known) view.focus();
});
onBeforeUnmount(() => view.destroy());

watch(script, (insert) => {
  if (insert === known) return;
  const from = insert.startsWith(known) && known === view.state.doc.toString() ? known.length : 0;
  view.dispatch({
    changes: { from, to: view.state.doc.length, insert: insert.slice(from) },
    annotations: isolateHistory.of('full'),
  });
});
watch(() => outputs, showOutputs, { flush: 'post' });
watch([() => refusal, () => plain], () => {
  view.dispatch({ effects: language.reconfigure(languageSupport()) });
  if (refusal) forceLinting(view);
});

function reveal(place: Place): void {
  const { from, to } = offsetsOf(view.state.doc, place);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}

function showOutputs(): void {
  view.dispatch({ effects: placeOutputs.of(outputs) });
}

function step({ state }: EditorView): boolean {
  if (!plain) emit('step', state.doc.lineAt(state.selection.main.to).number);
  return !plain;
}

/** Puts the cursor at the end of a line, which is added if it is the one after the last. */
function goToLine(line: number): void {
  const { doc } = view.state;
  const changes = line > doc.lines ? { from: doc.length, insert: '\n' } : undefined;
  view.dispatch({ changes, selection: { anchor: changes ? doc.length + 1 : doc.line(line).to }, scrollIntoView: true });
  view.focus();
}

/** After an output has come or grown: keeps the cursor in sight, if the user is at the editor. */
function follow(): void {
  if (view.hasFocus)
    view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head, { yMargin: 24 }) });
}

defineExpose({ reveal, goToLine, follow });
</script>

<template>
  <div ref="host"><slot /></div>
</template>
