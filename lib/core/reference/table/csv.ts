import Papa from "papaparse";
import { countOf } from "../../values/words";
import { type Sheet, type SheetRow, TABLE_LIMITS, Unreadable } from "./sheet";
import { type OpenBytes, readText } from "./text";

const DELIMITERS = [",", ";", "\t", "|"];

const BAD_QUOTES =
  "A value opens with a quotation mark that is not closed where the value ends. Remove it, or save the file again from a spreadsheet.";

/** The ways in which a text file might be a table. Its headings show which is meant, `sep=` line or not. */
export function csvSheets(open: OpenBytes): Sheet[] {
  return DELIMITERS.map((delimiter) => ({ delimiter, rows: () => readCsv(open, delimiter) }));
}

function countIn(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

async function* readCsv(open: OpenBytes, delimiter: string): AsyncIterable<SheetRow[]> {
  let line = 1;
  let held = "";
  let lastWidth = 0;

  function parse(more: boolean): SheetRow[] {
    const parser = new Papa.Parser({ delimiter, newline: "\n" });
    const { data, errors, meta } = parser.parse(held, 0, more) as Papa.ParseResult<string[]>;
    held = held.slice(meta.cursor);
    const broken = new Set(errors.map(({ row }) => row));
    return data.map((cells, index) => {
      const row: SheetRow = { line: line++, cells };
      if (broken.has(index)) row.fault = BAD_QUOTES;
      for (const cell of cells) {
        if (!cell.includes("\n")) continue;
        line += countIn(cell, "\n");
        // Two stray marks can pair up, and take the rows between them for one value.
        if (lastWidth > 2 && countIn(cell, delimiter) >= lastWidth - 1) row.fault = BAD_QUOTES;
      }
      if (!more && cells.length < lastWidth && cells.some(Boolean)) {
        row.fault ??= "The file ends partway through this row, so it may have been cut short.";
      }
      if (cells.some(Boolean)) lastWidth = cells.length;
      return row;
    });
  }

  for await (const text of readText(open)) {
    held += text;
    if (text.includes("\n")) yield parse(true);
    if (held.length > TABLE_LIMITS.row) {
      throw new Unreadable(
        `The row is longer than ${countOf(TABLE_LIMITS.row, "character")}. Look for a quotation mark that is never closed.`,
        { line },
      );
    }
  }
  yield parse(false);
}
