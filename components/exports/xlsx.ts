import writeExcelFile, { type Cell, type Sheet } from "write-excel-file/universal";
import { showControls } from "../ui/format";
import type { ExportColumn } from "./columns";

function toCell(value: string | number | null | undefined): Cell {
  if (typeof value === "number") return value;
  if (!value) return null;
  // Excel reads `_x0041_` as an escape for "A", unless its underscore is itself escaped.
  const text = showControls(value).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  // The text format keeps a cell from turning into a number or a formula when someone edits it.
  return { value: text, type: String, format: "@" };
}

const EMPTY_TEXT: Cell = { value: "", type: String, format: "@" };

export function sheetOf<Row>(
  sheet: string,
  columns: readonly ExportColumn<Row>[],
  rows: readonly Row[],
): Sheet<Blob> {
  const cellsOf = (row: Row): Cell[] =>
    columns.map((column) => toCell(column.value(row)) ?? (column.toFillIn ? EMPTY_TEXT : null));
  return {
    sheet,
    data: [
      columns.map(({ heading }): Cell => ({ value: heading, fontWeight: "bold" })),
      ...rows.map(cellsOf),
    ],
    stickyRowsCount: 1,
    columns: columns.map(({ width = 12 }) => ({ width })),
  };
}

export function toXlsx<Row>(
  sheet: string,
  columns: readonly ExportColumn<Row>[],
  rows: readonly Row[],
  ...otherSheets: Sheet<Blob>[]
): Promise<Blob> {
  return writeExcelFile([sheetOf(sheet, columns, rows), ...otherSheets]).toBlob();
}
