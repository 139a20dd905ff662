<script setup lang="ts">
import { closeBrackets, closeBracketsKeymap, completionKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { linter, lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Compartment, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import type { Place } from '../../engine/entries/basics.ts';
import { diagnose, offsetsOf, type Fault } from './faults.ts';
import { scriptLanguage } from './language.ts';
import { editorTheme } from './theme.ts';

/** `refusal` is that of a run of this very text. With `plain` the text is data, and not a script. */
const { refusal = undefined, plain } = defineProps<{ refusal?: Fault; plain?: boolean }>();
const script = defineModel<string>({ required: true });
const host = useTemplateRef('host');

const language = new Compartment();
let view: EditorView;
/** The script as the editor last knew it, so that its own edits are not applied to it again. */
let known = script.value;

function languageSupport(): Extension {
  if (plain && !refusal) return [];
  const faults = linter(({ state }) => diagnose(state.doc, refusal), { delay: refusal ? 0 : 800 });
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
  if (!known) view.focus();
});
onBeforeUnmount(() => view.destroy());

watch(script, (insert) => {
  if (insert === known) return;
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, annotations: isolateHistory.of('full') });
});
watch([() => refusal, () => plain], () => view.dispatch({ effects: language.reconfigure(languageSupport()) }));

function reveal(place: Place): void {
  const { from, to } = offsetsOf(view.state.doc, place);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}

defineExpose({ reveal });
</script>

<template>
  <div ref="host" />
</template>
