import { listOf } from "../../values/words";
import type { Column, ImportOptions } from "../kind";
import { isBlank, quoted, type Sheet, type SheetRow, TABLE_LIMITS, textOf, Unreadable } from "./sheet";
import { folded } from "./words";

export interface Headings {
  sheet: Sheet;
  /** The rows after this line are the table's. */
  line: number;
  /** As the file has them. */
  texts: string[];
  /** The column that each names, if any. */
  columns: (Column | undefined)[];
}

export async function firstRows(sheet: Sheet): Promise<SheetRow[]> {
  const first: SheetRow[] = [];
  try {
    for await (const rows of sheet.rows()) {
      first.push(...rows.filter((row) => !isBlank(row)).slice(0, TABLE_LIMITS.headingRows - first.length));
      if (first.length === TABLE_LIMITS.headingRows) break;
    }
  } catch (error) {
    // It may come of trying the wrong delimiter. If not, it is met again when the table is read.
    if (!(error instanceof Unreadable) || first.length === 0) throw error;
  }
  return first;
}

export function knownCount({ columns }: Headings): number {
  return new Set(columns.filter(Boolean)).size;
}

export function missingFrom(headings: Headings | undefined, columns: readonly Column[]): string[] {
  return columns
    .filter((each) => each.required && !headings?.columns.includes(each))
    .map((each) => each.heading);
}

function best(candidates: Headings[]): Headings | undefined {
  return candidates.filter((each) => knownCount(each) > 0).sort((a, b) => knownCount(b) - knownCount(a))[0];
}

/** The row that names the most columns. What is above it is a title. */
export function headingsAmong(
  sheet: Sheet,
  rows: SheetRow[],
  columns: readonly Column[],
): Headings | undefined {
  const named = new Map<string, Column>();
  for (const column of columns) {
    for (const each of [column.heading, ...(column.aliases ?? [])]) named.set(folded(each), column);
  }
  return best(
    rows.map(({ line, cells }) => {
      const texts = Array.from(cells, textOf);
      const columnOf = (text: string): Column | undefined =>
        named.get(folded(text.replace(/\((required|optional|\$|usd|y+-?m+-?d+)\)$/i, "")));
      return { sheet, line, texts, columns: texts.map(columnOf) };
    }),
  );
}

function sheetNames(sheets: readonly Sheet[]): string {
  return listOf(
    sheets.map(({ name = "" }) => quoted(name)),
    "and",
  );
}

function sheetsToTry(sheets: readonly Sheet[], wanted: string | undefined): readonly Sheet[] {
  if (sheets.some(({ delimiter }) => delimiter)) return sheets;
  if (!wanted) return sheets.filter(({ hidden }) => !hidden);
  const chosen = sheets.filter(({ name }) => name?.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (chosen.length > 0) return chosen;
  throw new Unreadable(`The workbook has no sheet ${quoted(wanted)}. It has ${sheetNames(sheets)}.`, {
    option: "sheet",
  });
}

/** Finds the table: its sheet or its delimiter, and its row of headings. */
export async function findHeadings(
  sheets: readonly Sheet[],
  columns: readonly Column[],
  options: Pick<ImportOptions, "sheet">,
  isFirstRow?: (row: SheetRow) => boolean,
): Promise<Headings> {
  const found: Headings[] = [];
  let headless: Headings | undefined;
  let empty = true;
  for (const sheet of sheetsToTry(sheets, options.sheet)) {
    const rows = await firstRows(sheet);
    empty &&= rows.length === 0;
    let headings = headingsAmong(sheet, rows, columns);
    if (!headings && rows[0] && isFirstRow?.(rows[0])) {
      const used = columns.slice(0, Math.max(...rows.map(({ cells }) => cells.length)));
      const inOrder = { sheet, line: 0, texts: used.map(({ heading }) => heading), columns: used };
      if (sheet.delimiter) headless ??= inOrder;
      else headings = inOrder;
    }
    if (headings) found.push(headings);
  }
  if (empty) throw new Unreadable("The file is empty.");
  const fitting = found.filter((each) => missingFrom(each, columns).length === 0);
  if (fitting.length > 1 && !fitting[0]!.sheet.delimiter) {
    const names = sheetNames(fitting.map(({ sheet }) => sheet));
    throw new Unreadable(`The sheets ${names} each have the columns. Say which sheet to read.`, {
      option: "sheet",
    });
  }
  const headings = best(fitting) ?? headless;
  if (headings) return headings;
  const nearest = best(found);
  const missing = missingFrom(nearest, columns);
  if (!nearest) {
    throw new Unreadable(
      `No row of headings was found. One of the first ${TABLE_LIMITS.headingRows} rows must have ${listOf(missing, "and")}, as the template does.`,
    );
  }
  throw new Unreadable(
    `The headings lack ${listOf(missing, "and")}. The template shows the columns that this import takes.`,
    { line: nearest.line },
  );
}
