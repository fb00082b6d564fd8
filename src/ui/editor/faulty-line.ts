import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

export const markFaultyLine = StateEffect.define<number | null>();

/** Tints the line that an error points at, until the next edit. */
export const faultyLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marked, { effects, docChanged, newDoc }) {
    const line = effects.find((effect) => effect.is(markFaultyLine))?.value;
    if (line === undefined && !docChanged) return marked;
    if (!line || line > newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: "cm-faulty-line" }).range(newDoc.line(line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});
