import type { ReactNode } from "react";
import { Link } from "../ui/link";
import { Table } from "../ui/table";
import { addressOf, FIRST_PAGE, type ListQuery } from "./address";
import { type RowSelection, Tick } from "./tick";

export interface Column<Row> {
  heading: string;
  cell(row: Row): ReactNode;
  /** The server's name for the order by this column. */
  sort?: string;
  align?: "right";
  hidden?: boolean;
}

export interface Ordering {
  path: string;
  query: ListQuery;
  sort: string;
  direction: string;
}

interface RowsProps<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  keyOf(row: Row, place: number): string;
  /** Where given, the headings sort. */
  ordering?: Ordering;
  /** Where given, each row has a box to tick, named by its key. */
  selection?: RowSelection;
}

export function Rows<Row>({ label, columns, rows, keyOf, ordering, selection }: RowsProps<Row>): ReactNode {
  const shown = columns.filter(({ hidden }) => !hidden);
  return (
    <Table label={label}>
      <thead>
        <tr>
          {selection && (
            <th className="w-0 pr-0">
              <span className="sr-only">Selected</span>
              <Tick label="Select this page" keys={rows.map(keyOf)} selection={selection} />
            </th>
          )}
          {shown.map((column) => (
            <Heading key={column.heading} column={column} ordering={ordering} />
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, rowPlace) => (
          <tr
            key={keyOf(row, rowPlace)}
            className={selection?.has(keyOf(row, rowPlace)) ? "bg-accent-soft" : "hover:bg-sunken"}
          >
            {selection && (
              <td className="pr-0">
                <Tick
                  label={`Select ${keyOf(row, rowPlace)}`}
                  keys={[keyOf(row, rowPlace)]}
                  selection={selection}
                />
              </td>
            )}
            {shown.map(({ heading, cell, align }, place) => {
              const Cell = place === 0 ? "th" : "td";
              return (
                <Cell key={heading} scope={place === 0 ? "row" : undefined} className={align && "text-right"}>
                  {cell(row)}
                </Cell>
              );
            })}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function Heading<Row>({ column, ordering }: { column: Column<Row>; ordering?: Ordering }): ReactNode {
  const { heading, sort, align } = column;
  if (!sort || !ordering) return <th className={align && "text-right"}>{heading}</th>;
  const order =
    ordering.sort !== sort ? undefined : ordering.direction === "asc" ? "ascending" : "descending";
  const direction = order === "ascending" ? "desc" : "asc";
  return (
    <th aria-sort={order} className={align && "text-right"}>
      <Link
        href={addressOf(ordering.path, { ...ordering.query, ...FIRST_PAGE, sort, direction })}
        scroll={false}
        className={`-my-1 inline-block py-1 hover:text-ink ${order ? "text-ink" : ""}`}
      >
        {heading} <span aria-hidden>{order === "ascending" ? "↑" : order ? "↓" : "↕"}</span>
      </Link>
    </th>
  );
}
