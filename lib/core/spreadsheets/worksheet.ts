import { type Cell, type SheetRow, Unreadable } from "../reference/table/sheet";
import { type NumberFormat, numberCell } from "./number-formats";
import type { PackedFile } from "./unpack";
import { CellText, DAMAGED_WORKBOOK, streamXml } from "./xml";

/** What a workbook's sheets have in common. */
export interface Shared {
  strings: readonly string[];
  formats: readonly NumberFormat[];
  from1904: boolean;
}

/** Excel's own limit. */
const MOST_COLUMNS = 16_384;

/** From 0, for a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

function cellOf(
  text: string,
  { t: type, s: style }: Record<string, string>,
  formula: boolean,
  shared: Shared,
): Cell {
  if (text === "") {
    if (!formula || type === "str") return "";
    return {
      type: "error",
      text: "The cell's formula has no result. Open the workbook in a spreadsheet, and save it again.",
    };
  }
  switch (type) {
    case "s": {
      const string = shared.strings[Number(text)];
      if (string === undefined) throw new Unreadable(DAMAGED_WORKBOOK);
      return string;
    }
    case "str":
    case "inlineStr":
      return text;
    case "b":
      // Excel writes 0 and 1, but the format allows the words, which some libraries write.
      return /^\s*(0|false)\s*$/i.test(text) ? "FALSE" : "TRUE";
    case "d":
      return { type: "date", text: text.slice(0, 10) };
    case "e":
      return { type: "error", text: `The cell shows the error ${text.slice(0, 20)}.` };
    default:
      return numberCell(text, shared.formats[Number(style ?? 0)], shared.from1904);
  }
}

export async function* readWorksheet(part: PackedFile, shared: Shared): AsyncIterable<SheetRow[]> {
  const rows: SheetRow[] = [];
  const text = new CellText();
  let row: SheetRow = { line: 0, cells: [] };
  let column = -1;
  let cell: Record<string, string> = {};
  let formula = false;
  const pieces = streamXml(part, {
    open(name, attributes) {
      text.open(name);
      if (name === "c") {
        cell = attributes;
        formula = false;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        if (column < 0 || column >= MOST_COLUMNS) throw new Unreadable(DAMAGED_WORKBOOK);
      } else if (name === "row") {
        row = { line: Number(attributes.r) || row.line + 1, cells: [] };
        if (attributes.hidden === "1" || attributes.hidden === "true") row.hidden = true;
        column = -1;
      } else if (name === "f") formula = true;
      else if (name === "mergeCell") {
        // Only the first of merged cells has the value, so the rows beneath it would be read as empty.
        const [range, first, last] = /^[A-Z]+(\d+):[A-Z]+(\d+)$/.exec(attributes.ref ?? "") ?? [];
        if (first === last) return;
        const fault = `The cells ${range} are merged across rows. Unmerge them, and give each row its own value.`;
        rows.push({ line: Number(first), cells: [], fault });
      }
    },
    text: (piece) => text.add(piece),
    close(name) {
      text.close(name);
      if (name === "c") {
        const value = cellOf(text.take(), cell, formula, shared);
        if (value !== "") row.cells[column] = value;
      } else if (name === "row" && row.cells.length > 0) rows.push(row);
    },
  })[Symbol.asyncIterator]();
  try {
    while (!(await pieces.next()).done) yield rows.splice(0);
  } finally {
    await pieces.return?.();
  }
}
