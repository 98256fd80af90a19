import type { ReactNode } from "react";
import type { ImportError } from "@/lib/core/reference/kind";
import { type Column, Rows } from "../lists/rows";
import { showControls } from "../ui/format";

const COLUMNS: Column<ImportError>[] = [
  { heading: "Line", cell: ({ line }) => <span className="whitespace-nowrap">{line ?? "Whole file"}</span> },
  { heading: "Column", cell: ({ column = "" }) => showControls(column) },
  {
    heading: "What is wrong",
    cell: ({ message }) => <span className="block min-w-56 wrap-anywhere">{showControls(message)}</span>,
  },
];

export function ErrorRows({ errors }: { errors: readonly ImportError[] }): ReactNode {
  return <Rows label="Errors by line" columns={COLUMNS} rows={errors} keyOf={(_, place) => String(place)} />;
}
