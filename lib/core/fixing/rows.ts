import type { SourceRow } from "../source";

/** A row on its way from one file to the next. To change it, pass on a copy with another `text`. */
export interface Row extends SourceRow {
  /** As it was read. Absent from a row that is new. */
  sent?: SentRow;
  /** It is to be written on a line of its own, however it was wrapped. */
  ownLine?: true;
}

export interface SentRow {
  text: string;
  bytes: Uint8Array;
  /** What stands between it and the next row. Absent from the last, since that is the file's own ending. */
  gap?: Uint8Array;
}

/** One step of a rewrite. It may hold rows back, add some, and drop those that it never passes on. */
export interface RowSink {
  push(row: Row): void;
  /** Must finish the next step in its turn. */
  finish(): void;
}

export function newRow(text: string, { row, line, column, separators }: SourceRow): Row {
  return { row, line, column, separators, text };
}

/** What a row that is missing from the file's end belongs before. */
export function rowAfter({ row, line, separators }: SourceRow): SourceRow {
  return { row: row + 1, line: line + 1, column: 1, separators, text: "" };
}

/** A step that gives each row's text in turn. */
export function mapRows(out: RowSink, textOf: (row: Row) => string): RowSink {
  return {
    push(row) {
      const text = textOf(row);
      out.push(text === row.text ? row : { ...row, text });
    },
    finish: () => out.finish(),
  };
}
