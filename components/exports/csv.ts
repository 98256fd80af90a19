import Papa from "papaparse";
import { NEEDS_APOSTROPHE } from "@/lib/core/values/csv";
import { showControls } from "../ui/format";
import type { ExportColumn } from "./columns";

function csvLines(rows: unknown[][]): string {
  const quotes = (value: unknown): boolean => typeof value === "string";
  return rows.length === 0 ? "" : `${Papa.unparse(rows, { quotes, escapeFormulae: NEEDS_APOSTROPHE })}\r\n`;
}

/** Begins with a byte order mark, without which Excel misreads accents. */
export function csvHeading<Row>(columns: readonly ExportColumn<Row>[]): string {
  return `\ufeff${csvLines([columns.map(({ heading }) => heading)])}`;
}

export function csvRows<Row>(columns: readonly ExportColumn<Row>[], rows: readonly Row[]): string {
  return csvLines(
    rows.map((row) =>
      columns.map((column) => {
        const value = column.value(row);
        return typeof value === "string" ? showControls(value) : value;
      }),
    ),
  );
}

const ROWS_PER_CHUNK = 500;

/** For a list of any length. */
export async function* csvStream<Row>(
  columns: readonly ExportColumn<Row>[],
  rows: AsyncIterable<Row>,
): AsyncIterable<Uint8Array> {
  const encoder = new TextEncoder();
  yield encoder.encode(csvHeading(columns));
  const chunk: Row[] = [];
  for await (const row of rows) {
    if (chunk.push(row) === ROWS_PER_CHUNK) yield encoder.encode(csvRows(columns, chunk.splice(0)));
  }
  yield encoder.encode(csvRows(columns, chunk));
}
