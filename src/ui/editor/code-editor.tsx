import { Annotation, StateEffect } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import type { Draft } from "../../workers/language/protocol.ts";
import { selectFirstBlank } from "./blanks.ts";
import "./code.css";
import { editorExtensions } from "./extensions.ts";
import { markFaultyLine } from "./faulty-line.ts";

interface CodeEditorProps {
  readonly label: string;
  readonly source: string;
  readonly faultyLine: number | null;
  /** The cells whose names this one can use. */
  readonly earlier: () => Draft["earlier"];
  readonly onChange: (source: string) => void;
  readonly onRun: (thenMoveOn: boolean) => void;
}

/** Marks a change that came from outside, such as a reset or another tab, and so is not typing. */
const fromOutside = Annotation.define<true>();

export function CodeEditor({ label, source, faultyLine, earlier, onChange, onRun }: CodeEditorProps) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent(onChange);
  const earlierCells = useEffectEvent(earlier);
  const run = useEffectEvent(onRun);
  const currentSource = useEffectEvent(() => source);

  useLayoutEffect(() => {
    const reportTyping = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((change) => change.annotation(fromOutside)))
        changed(state.doc.toString());
    });
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: currentSource(),
      extensions: [editorExtensions(label, run), reportTyping],
    });
    const assist = async () => {
      const before = editor.state.doc;
      const { assistance, completeTyped } = await import("./assistance.ts");
      editor.dispatch({ effects: StateEffect.appendConfig.of(assistance(earlierCells)) });
      if (editor.hasFocus && editor.state.doc !== before) completeTyped(editor);
    };
    // Loaded on first use. If it cannot be, the editor works without it.
    editor.contentDOM.addEventListener("focus", () => assist().catch(() => {}), { once: true });
    selectFirstBlank(editor);
    view.current = editor;
    return () => editor.destroy();
  }, [label]);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.toString() === source) return;
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: source },
      annotations: fromOutside.of(true),
    });
    selectFirstBlank(editor);
  }, [source]);

  useEffect(() => view.current?.dispatch({ effects: markFaultyLine.of(faultyLine) }), [faultyLine]);

  // The editor draws only the lines in view, so an export reads the code from here.
  return <div ref={parent} className="editor" data-source={source} />;
}
