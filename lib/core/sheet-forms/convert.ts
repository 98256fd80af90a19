import type { Finding } from "../edits/finding";
import type { FileType } from "../file-type";
import type { Plan } from "../plan";
import { sheetsOf } from "../reference/contents";
import type { DateOrder, ImportError, ImportOptions } from "../reference/kind";
import { columnLetter, quoted, Unreadable } from "../reference/table/sheet";
import { Table } from "../reference/table/table";
import { openFile } from "../spreadsheets/open-file";
import type { ByteSource } from "../spreadsheets/source";
import { GUIDE_SHEET } from "../spreadsheets/guide-sheet";
import { listOf } from "../values/words";
import { examplesByHeading, type FormRow } from "./form";
import { Oddities, Rows } from "./oddities";
import { type Problem, ProblemList } from "./problems";
import { type Match, type Survey, survey } from "./recognize";
import { type FormedType, formedTypes } from "./signs";

/** What the user says where the spreadsheet cannot. */
export type Answers = Pick<ImportOptions, "sheet" | "dateOrder">;

export type Question =
  | { asks: "dateOrder"; about: Problem }
  | { asks: "sheet"; sheets: { name: string; title: string; hidden: boolean }[] };

/** Where in the spreadsheet a finding's value came from. One about a whole record has no column, and one about the file no row. */
export type CellPlace = Pick<Problem, "row" | "column">;

export type Conversion =
  | { outcome: "converted"; type: FormedType; notices: string[]; cellOf(finding: Finding): CellPlace }
  | { outcome: "stopped"; question?: Question; problems: Problem[]; problemCount: number }
  /** It has the headings of none of the program's forms. */
  | { outcome: "unknown" };

export interface ConvertOptions extends Answers {
  plan?: Plan;
  /** Takes the file's text in pieces, which are to be thrown away unless the outcome is `converted`. */
  write(text: string, rowsSoFar: number): void;
}

const LINE_END = "\r\n";
const ORDER_WORDS: Record<DateOrder, string> = { mdy: "month", dmy: "day" };

function stopped(problems: Problem[], question?: Question): Conversion {
  return { outcome: "stopped", question, problems, problemCount: problems.length };
}

function columnAt({ headings }: Match, index: number): string | undefined {
  return index < 0 ? undefined : `${columnLetter(index)} (${headings.texts[index]})`;
}

/** By our heading for it. */
function columnNamed(match: Match, heading: string | undefined): string | undefined {
  const index = match.headings.columns.findIndex((column) => column && column.heading === heading);
  return columnAt(match, index);
}

function problemOf({ line, column, message }: ImportError, match?: Match): Problem {
  return {
    row: line,
    column: column && match && columnAt(match, match.headings.texts.indexOf(column)),
    message,
  };
}

async function convertTable(match: Match, options: ConvertOptions): Promise<Conversion> {
  const { type, fields, headings } = match;
  const form = type.sheet;
  const problems = new ProblemList();
  const notices: string[] = [];
  const oddities = new Oddities(headings, examplesByHeading(form, options.plan));
  const leftOut = new Map<string, Rows>();
  /** By record. */
  const rows: number[] = [];

  const { dateOrder } = options;
  const table = await Table.open([oddities.watched()], fields, { dateOrder, unit: "row" });
  for await (const items of table.read()) {
    let text = "";
    for (const item of items) {
      if (item.type === "notice") notices.push(item.message);
      else if (item.type === "error") problems.add(problemOf(item, match));
      else if (problems.total === 0) {
        const row = item.values as FormRow;
        text += form.write(row) + LINE_END;
        rows.push(item.line);
        for (const key in row) {
          if (form.carries?.(row, key) !== false) continue;
          leftOut
            .set(key, leftOut.get(key) ?? new Rows())
            .get(key)!
            .add(item.line);
        }
      }
    }
    options.write(text, rows.length);
  }
  for (const problem of oddities.problems()) problems.add(problem);
  if (problems.total > 0)
    return { outcome: "stopped", problems: problems.listed, problemCount: problems.total };

  const absent = Object.values(fields).filter((field) => !headings.columns.includes(field));
  if (absent.length > 0) {
    const names = absent.map(({ heading }) => heading);
    notices.push(`Left blank, since the sheet has no such column: ${listOf(names, "and")}.`);
  }
  for (const [key, where] of leftOut) {
    const column = columnNamed(match, fields[key]!.heading);
    notices.push(`Column ${column} is not sent for ${where}, since that kind of record has no such field.`);
  }
  if (dateOrder) notices.push(`Dates are read with the ${ORDER_WORDS[dateOrder]} first, as you chose.`);
  // It is unusual here, and one slip of the hand would be enough to show it.
  if (table.orders.shown.includes("dmy"))
    notices.push("Dates are read with the day first, since some can be read no other way.");
  return {
    outcome: "converted",
    type,
    notices: [...oddities.notices(), ...notices],
    cellOf: ({ record, fieldName }) =>
      record ? { row: rows[record - 1], column: columnNamed(match, fieldName) } : {},
  };
}

async function convertMatch(match: Match, options: ConvertOptions): Promise<Conversion> {
  const { missing, headings, type } = match;
  if (missing.length > 0) {
    const message = `The headings lack ${listOf(missing, "and")}, which the template for ${quoted(type.title)} has.`;
    return stopped([{ row: headings.line, message }]);
  }
  try {
    return await convertTable(match, options);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const about = problemOf(error.error, match);
    if (error.error.option !== "dateOrder") return stopped([about]);
    // Either order will do to find what else is wrong, so that the spreadsheet need be mended only once.
    const rest = await convertMatch(match, { ...options, dateOrder: "mdy", write: () => {} });
    const question: Question = { asks: "dateOrder", about };
    return rest.outcome === "stopped" ? { ...rest, question } : stopped([], question);
  }
}

/** A hidden sheet is read only when it is named. */
function chosenAmong(matches: readonly Match[], name: string | undefined): Match | undefined {
  const [only, other] = matches.filter(({ headings: { sheet } }) =>
    name ? sheet.name === name : !sheet.hidden,
  );
  return other ? undefined : only;
}

function sheetNotices({ matches, others }: Survey, chosen: Match): string[] {
  const unread = [
    ...matches.filter((each) => each !== chosen).map(({ headings }) => headings.sheet),
    ...others,
  ]
    .filter(({ name }) => name !== GUIDE_SHEET)
    .map(({ name = "", hidden }) => `${quoted(name)}${hidden ? " (hidden)" : ""}`);
  if (unread.length === 0) return [];
  return [
    `Only the sheet ${quoted(chosen.headings.sheet.name ?? "")} is read, and not ${listOf(unread, "or")}.`,
  ];
}

/** Turns a CSV file or a workbook into the file whose headings it has. Bad input yields problems, never exceptions. */
export async function convertSpreadsheet(
  source: ByteSource,
  fileTypes: readonly FileType[],
  options: ConvertOptions,
): Promise<Conversion> {
  let found: Survey;
  try {
    found = await survey(sheetsOf(await openFile(source)), formedTypes(fileTypes));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return stopped([problemOf(error.error)]);
  }
  if (found.matches.length === 0) return { outcome: "unknown" };

  const match = chosenAmong(found.matches, options.sheet);
  if (!match) {
    const sheets = found.matches.map(({ type: { title }, headings: { sheet } }) => ({
      name: sheet.name ?? "",
      title,
      hidden: sheet.hidden ?? false,
    }));
    return stopped([], { asks: "sheet", sheets });
  }
  const conversion = await convertMatch(match, options);
  if (conversion.outcome === "converted") conversion.notices.unshift(...sheetNotices(found, match));
  return conversion;
}
