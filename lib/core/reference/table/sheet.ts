import type { ImportError } from "../kind";

/** What a table's reader needs of a file, whether that is text or a workbook. */

export const TABLE_LIMITS = {
  /** In characters. It is Excel's own. */
  cell: 32_767,
  /** In characters. */
  row: 1_000_000,
  /** Rows with anything in them, among which the headings must be. */
  headingRows: 50,
} as const;

/** A workbook says what a cell holds. In a text file, every cell is a string. */
export type Cell = string | TypedCell;

export interface TypedCell {
  type: "number" | "date" | "error";
  /** A number has a decimal point and no grouping, a date is `YYYY-MM-DD`, and an error says what is wrong. */
  text: string;
}

export interface SheetRow {
  /** The line in an editor, or the row's number in a workbook. */
  line: number;
  cells: Cell[];
  /** Why the row cannot be read. */
  fault?: string;
  hidden?: boolean;
}

export interface Sheet {
  /** A workbook's sheets have names. */
  name?: string;
  hidden?: boolean;
  /** A text file is offered as one sheet for each delimiter that it might have. */
  delimiter?: string;
  /** From the top, each time that it is called. */
  rows(): AsyncIterable<SheetRow[]>;
}

/** Nothing more of the file can be read. */
export class Unreadable extends Error {
  constructor(
    message: string,
    private readonly where: Omit<ImportError, "message"> = {},
  ) {
    super(message);
  }

  get error(): ImportError {
    return { ...this.where, message: this.message };
  }
}

/** Spaces of every kind at the ends, and the marks that make a spreadsheet keep a value as text, are not data. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell !== "string") return cell?.text ?? "";
  if (!/[^!#-&(-<>-~]/.test(cell)) return cell;
  const text = cell
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize();
  return /^=?"([^"]*)"$/.exec(text)?.[1]!.trim() ?? text.replace(/^' ?/, "");
}

export function isBlank({ cells, fault }: SheetRow): boolean {
  return !fault && cells.every((cell) => textOf(cell) === "");
}

/** From 0: A to Z, then AA. */
export function columnLetter(index: number): string {
  return (
    (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}

/** A value for a message, cut short where it is long. */
export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}
