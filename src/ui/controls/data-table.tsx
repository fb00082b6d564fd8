import type { ReactNode } from "react";

export interface TableColumn {
  readonly name: string;
  readonly numeric?: boolean;
}

interface DataTableProps {
  readonly label: string;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly (readonly ReactNode[])[];
}

/** A table that scrolls sideways, by keyboard too, where the page is too narrow for it. */
export function DataTable({ label, columns, rows }: DataTableProps) {
  const alignment = (column: number) => (columns[column]?.numeric ? "number" : undefined);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <div className="table-scroll" tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ name }, column) => (
              <th key={column} scope="col" className={alignment(column)}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} className={alignment(column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
