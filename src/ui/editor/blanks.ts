import { insertBracket } from "@codemirror/autocomplete";
import { EditorSelection, type EditorState, type Extension, Prec } from "@codemirror/state";
import {
  type Command,
  Decoration,
  EditorView,
  keymap,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { BLANK } from "../../notebook/lab.ts";

const matcher = new MatchDecorator({
  regexp: new RegExp(BLANK, "g"),
  decoration: Decoration.mark({ class: "cm-blank" }),
});

// A blank is one unit to the cursor, so it cannot be left half deleted.
const marks = ViewPlugin.define(
  (view) => ({
    ranges: matcher.createDeco(view),
    update(update: ViewUpdate) {
      this.ranges = matcher.updateDeco(update, this.ranges);
    },
  }),
  {
    decorations: ({ ranges }) => ranges,
    provide: (plugin) => EditorView.atomicRanges.of((view) => view.plugin(plugin)?.ranges ?? Decoration.none),
  },
);

function blankStarts(state: EditorState): number[] {
  return [...state.doc.toString().matchAll(new RegExp(BLANK, "g"))].map(({ index }) => index);
}

function select(view: EditorView, start: number | undefined, scrollIntoView = true): boolean {
  if (start === undefined) return false;
  view.dispatch({ selection: EditorSelection.single(start, start + BLANK.length), scrollIntoView });
  return true;
}

/** Goes round from the last blank to the first. With no blank left, the key does what it otherwise would. */
function moveToBlank(forwards: boolean): Command {
  return (view) => {
    const { from, to } = view.state.selection.main;
    const starts = blankStarts(view.state);
    const next = forwards
      ? (starts.find((start) => start >= to) ?? starts.at(0))
      : (starts.findLast((start) => start < from) ?? starts.at(-1));
    return select(view, next);
  };
}

export const selectFirstBlank: Command = (view) => select(view, blankStarts(view.state).at(0), false);

/** Marks the blanks. A click selects one and Tab the next, so that typing replaces it. */
export const blanks: Extension = [
  marks,
  Prec.high(keymap.of([{ key: "Tab", run: moveToBlank(true), shift: moveToBlank(false) }])),
  EditorView.domEventHandlers({
    mousedown(event, view) {
      const blank = event.target instanceof Element ? event.target.closest(".cm-blank") : null;
      if (!blank || event.shiftKey) return false;
      const position = view.posAtDOM(blank);
      view.focus();
      return select(
        view,
        blankStarts(view.state).findLast((start) => start <= position),
      );
    },
  }),
  // A bracket or quote typed over a blank replaces it, where over other text it would wrap it.
  Prec.highest(
    EditorView.inputHandler.of((view, from, to, text) => {
      if (view.state.sliceDoc(from, to) !== BLANK || !/^[([{"'`]$/.test(text)) return false;
      view.dispatch({ changes: { from, to }, selection: { anchor: from }, userEvent: "input.type" });
      view.dispatch(insertBracket(view.state, text) ?? view.state.update(view.state.replaceSelection(text)));
      return true;
    }),
  ),
];
