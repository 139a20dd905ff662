import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';

/** A place under a line for those children of the editor's host that have this `slot`. */
export interface OutputPlace {
  line: number;
  slot: string;
}

const observers = new WeakMap<HTMLElement, ResizeObserver>();

/** The editor lives in a shadow root. What it shows in a slot stays outside, with the page's styles and in Vue's hands. */
class SlotWidget extends WidgetType {
  readonly name: string;

  constructor(name: string) {
    super();
    this.name = name;
  }

  override eq(other: SlotWidget): boolean {
    return other.name === this.name;
  }

  toDOM(view: EditorView): HTMLElement {
    const frame = Object.assign(document.createElement('div'), { className: 'cm-output' });
    frame.append(Object.assign(document.createElement('slot'), { name: this.name }));
    // The editor is not told when what lies in a slot grows, as a formula does when it has been typeset.
    const observer = new ResizeObserver(() => view.requestMeasure());
    observer.observe(frame);
    observers.set(frame, observer);
    return frame;
  }

  override destroy(frame: HTMLElement): void {
    observers.get(frame)?.disconnect();
  }

  override get estimatedHeight(): number {
    return 36;
  }
}

export const placeOutputs = StateEffect.define<readonly OutputPlace[]>();

/** A widget stands before the next line. After its own it would hold the line break, which CodeMirror loses on typing. */
function decorations(text: Text, places: readonly OutputPlace[]): DecorationSet {
  const ranges = places.map(({ line, slot }) => {
    const [side, position] = line < text.lines ? [-1, text.line(line + 1).from] : [1, text.length];
    return Decoration.widget({ widget: new SlotWidget(slot), block: true, side }).range(position);
  });
  return Decoration.set(ranges, true);
}

export const outputField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(placed, { changes, effects, newDoc }) {
    const places = effects.findLast((effect) => effect.is(placeOutputs))?.value;
    return places ? decorations(newDoc, places) : placed.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
