import type { ReactNode } from "react";
import type { ResponseTable } from "@/lib/core/responses/response";
import { type Column, Rows } from "../lists/rows";

/** A longer value is prose, which may wrap. */
const LONGEST_UNBROKEN = 24;

export function TableRows({ table }: { table: ResponseTable & { items: string[][] } }): ReactNode {
  const columns = table.columns.map((heading, at): Column<string[]> => ({
    heading,
    cell: ({ [at]: text = "" }) => (
      <span className={text.length > LONGEST_UNBROKEN ? "block min-w-48 wrap-anywhere" : "whitespace-nowrap"}>
        {text}
      </span>
    ),
  }));
  return (
    <Rows label={table.title} columns={columns} rows={table.items} keyOf={(_, place) => String(place)} />
  );
}
