import type { ResponseTable, TablePart } from "./response";
import { begins, type TextSign } from "./sign";

/**
 * A report in plain text, for a person to read and a program to parse. Each section is its title in square brackets,
 * a row of headings, its rows and a blank line. Bars part the cells, and spaces line them up.
 */
export interface Section extends Omit<ResponseTable, "columns"> {
  /** A longer cell is never cut: it pushes the rest of its row along. */
  columns: readonly (readonly [heading: string, width?: number])[];
}

export type Row = readonly (string | number)[];

const LINE_END = "\r\n";
const NEEDS_CARE = /[|\p{Cc}\p{Zl}\p{Zp}]|^\s*[[=+\-@]/u;

/** Whatever was sent, it stays one cell, opens no section, and is no formula to a spreadsheet. */
function cellOf(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  return text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ")
    .replaceAll("|", "¦")
    .replace(/^\s*(?=[[=+\-@])/, "'");
}

export function writeRow({ columns }: Section, row: Row): string {
  const cells = columns.map(([heading, width = 0], at) =>
    cellOf(String(row[at] ?? "")).padEnd(Math.max(width, heading.length)),
  );
  return cells.join(" | ").trimEnd() + LINE_END;
}

export function writeHeading(section: Section): string {
  const headings = section.columns.map(([heading]) => heading);
  return `[${section.title}]${LINE_END}${writeRow(section, headings)}`;
}

export async function* writeSection(
  section: Section,
  rows: AsyncIterable<Row> | Iterable<Row>,
): AsyncIterable<string> {
  yield writeHeading(section);
  for await (const row of rows) yield writeRow(section, row);
  yield LINE_END;
}

/** The sign of a report that opens with a summary, which has a row for this item. */
export function summaryWith(item: string): TextSign {
  return begins(/\[Summary\]\n(?:[^[].*\n)*?/, item, / *\|/);
}

function cellsOf(line: string): string[] {
  return line.split("|").map((cell) => cell.trim());
}

/** By the file's own titles and headings, so that a report outlives a change of layout. `known` adds the notes. */
export async function* readSections(
  text: AsyncIterable<string>,
  known: readonly Section[],
): AsyncIterable<TablePart> {
  let title: string | undefined;
  let table: ResponseTable | undefined;
  let unfinished = "";
  for await (const piece of text) {
    const lines = (unfinished + piece).split(LINE_END);
    unfinished = lines.pop()!;
    const parts: { table: ResponseTable; lines: string[] }[] = table ? [{ table, lines: [] }] : [];
    for (const line of lines.map((each) => each.trimEnd())) {
      if (line === "") continue;
      if (line.startsWith("[")) title = line.slice(1, -1);
      else if (title === undefined) parts.at(-1)?.lines.push(line);
      else {
        const section = known.find((each) => each.title === title);
        table = { id: title, ...section, title, columns: cellsOf(line) };
        title = undefined;
        parts.push({ table, lines: [] });
      }
    }
    for (const part of parts) {
      yield { table: part.table, count: part.lines.length, rows: () => part.lines.map(cellsOf) };
    }
  }
}
