import { typescriptLanguage } from "@codemirror/lang-javascript";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { memo, type ReactNode } from "react";
import "./code.css";

/** Code to read, coloured as in the editor. */
export const CodeBlock = memo(function CodeBlock({ source }: { readonly source: string }) {
  const pieces: ReactNode[] = [];
  const addText = (text: string, classes: string) =>
    pieces.push(
      classes ? (
        <span key={pieces.length} className={classes}>
          {text}
        </span>
      ) : (
        text
      ),
    );
  highlightCode(source, typescriptLanguage.parser.parse(source), classHighlighter, addText, () =>
    pieces.push("\n"),
  );
  return (
    <pre className="code">
      <code>{pieces}</code>
    </pre>
  );
});
