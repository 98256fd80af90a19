import type { Fields } from "../reference/table/field";
import {
  firstRows,
  type Headings,
  headingsAmong,
  knownCount,
  missingFrom,
} from "../reference/table/headings";
import { type Sheet, type SheetRow, textOf } from "../reference/table/sheet";
import { fieldOf } from "./cells";
import { FEWEST_HEADINGS, type FormedType } from "./signs";

/** A sheet that has a form's headings, or enough of them to show that it is meant to. */
export interface Match {
  type: FormedType;
  fields: Fields;
  headings: Headings;
  /** The required headings that it lacks. */
  missing: string[];
}

export interface Survey {
  /** One for each such sheet of a workbook, and at most one for a text file. */
  matches: Match[];
  /** A workbook's other sheets that hold anything. */
  others: Sheet[];
}

function fieldsOf({ sheet: { columns, delimiters = "" } }: FormedType): Fields {
  return Object.fromEntries(Object.entries(columns).map(([key, each]) => [key, fieldOf(each, delimiters)]));
}

/** A text file's rows as a spreadsheet numbers them: a cell's own line breaks and a `sep=` line do not count. */
function numberedByRow(sheet: Sheet): Sheet {
  async function* rows(): AsyncIterable<SheetRow[]> {
    let count = 0;
    for await (const some of sheet.rows()) {
      yield some
        .filter(({ line, cells }) => line > 1 || !/^sep=.?$/i.test(textOf(cells[0])))
        .map((row) => ({ ...row, line: ++count }));
    }
  }
  return sheet.delimiter ? { ...sheet, rows } : sheet;
}

function best(matches: Match[]): Match[] {
  return matches
    .sort((a, b) => knownCount(b.headings) - knownCount(a.headings) || a.missing.length - b.missing.length)
    .slice(0, 1);
}

export async function survey(sheets: readonly Sheet[], types: readonly FormedType[]): Promise<Survey> {
  const forms = types.map((type) => ({ type, fields: fieldsOf(type) }));
  const found: Survey = { matches: [], others: [] };
  for (const sheet of sheets.map(numberedByRow)) {
    const rows = await firstRows(sheet);
    const matches = forms.flatMap((form) => {
      const columns = Object.values(form.fields);
      const headings = headingsAmong(sheet, rows, columns);
      if (!headings || knownCount(headings) < FEWEST_HEADINGS) return [];
      return { ...form, headings, missing: missingFrom(headings, columns) };
    });
    found.matches.push(...best(matches));
    if (matches.length === 0 && rows.length > 0 && !sheet.delimiter) found.others.push(sheet);
  }
  return sheets[0]?.delimiter ? { matches: best(found.matches), others: [] } : found;
}
