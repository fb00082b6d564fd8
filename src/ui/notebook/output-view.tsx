import { memo } from "react";
import type { Output, ValueNode } from "../../notebook/show/output.ts";
import { ChartFigure } from "../charts/chart-figure.tsx";
import { DataTable } from "../controls/data-table.tsx";

export const OutputView = memo(function OutputView({ output }: { readonly output: Output }) {
  switch (output.kind) {
    case "text":
      return <pre className="output-text">{output.text}</pre>;
    case "note":
      return <p className="output-note">{output.text}</p>;
    case "tree":
      return <Tree node={output.node} open />;
    case "chart":
      return <ChartFigure chart={output.chart} />;
    case "table":
      return (
        <div className="output-table">
          {output.title && <p className="muted small">{output.title}</p>}
          <DataTable label={output.title ?? "Rows"} columns={output.columns} rows={output.rows} />
          {output.more && <p className="muted small">Only the first {output.rows.length} rows are shown.</p>}
        </div>
      );
  }
});

function Tree({ node, open }: { readonly node: ValueNode; readonly open?: boolean }) {
  const line = node.key === null ? node.summary : `${node.key}: ${node.summary}`;
  if (node.children.length === 0) return <div className="tree">{line}</div>;
  return (
    <details className="tree" open={open}>
      <summary>{line}</summary>
      {node.children.map((child, index) => (
        <Tree key={index} node={child} />
      ))}
    </details>
  );
}
