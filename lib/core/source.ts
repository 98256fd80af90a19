import type { Place } from "./edits/finding";
import { Decoder, type Encoding } from "./input/decoder";
import { unzipped } from "./input/zip/unzipper";
import type { PlacedText } from "./flat/labelled-positions";
import type { Outline } from "./flat/layout";
import type { RecordsFormat } from "./flat/records";
import { flatSplitter } from "./flat/rows";
import type { Segment } from "./x12/segment";
import { type Resumption as SegmentResumption, Tokenizer } from "./x12/tokenizer";

/** What a row of a file is, and what its parts are called. It is plain JSON. */
export type SourceFormat =
  /** A row is a segment, however the file's lines are broken. */
  | { format: "x12" }
  /** A row is a record, from its STX to its ETX. */
  | { format: "ncpdp" }
  /** A row is a line, of the first layout whose sign it bears. */
  | { format: "fixed"; layouts: readonly Outline[] }
  /** A row is a record of a fixed length, whether or not it has a line to itself. */
  | RecordsFormat
  /** A row is a record, however the file's lines are broken. `names` are by label, in the layout's order. */
  | { format: "labelled"; names: Readonly<Record<string, string>> };

/** Where a row begins: `skip` units into some text. A format adds what else it needs to begin there. */
export interface Resumption {
  skip: number;
  row: number;
}

/** A place from which the file can be read without reading what comes before. `offset` is in bytes. */
export type Checkpoint = Resumption & { offset: number };

/** Lets a viewer show any part of a file of any size. It is plain JSON. */
export type SourceIndex = SourceFormat & {
  encoding: Encoding;
  /** The text is the one file of a zip, and offsets are into that. */
  zipped?: true;
  /** Where the text starts, past any byte order mark. */
  start: number;
  rows: number;
  checkpoints: Checkpoint[];
};

/** A segment's text has its terminator, unless that is a line break. */
export interface SourceRow extends PlacedText {
  row: number;
  /** Only in X12. */
  separators?: { element: string; component: string; repetition?: string; terminator: string };
}

export const ROW_NOUNS: Readonly<Record<SourceFormat["format"], string>> = {
  x12: "segment",
  ncpdp: "record",
  fixed: "line",
  records: "record",
  labelled: "record",
};

/** The row that a finding is on. */
export function rowOf(
  { format }: SourceFormat,
  { line, segment, record }: Place & { record?: number },
): number {
  return format === "labelled" ? (record ?? 1) : (segment ?? line);
}

/** `open` gives the bytes from an offset on. Only those that the rows need are read, and in a zip all before them. */
export async function readSource(
  index: SourceIndex,
  open: (offset: number) => AsyncIterable<Uint8Array>,
  firstRow: number,
  count: number,
): Promise<SourceRow[]> {
  const lastRow = Math.min(firstRow + count - 1, index.rows);
  const rows: SourceRow[] = [];
  if (lastRow < firstRow) return rows;

  const from = index.checkpoints.findLast(({ row }) => row <= firstRow);
  const offset = from?.offset ?? index.start;
  const text = textOf(
    index.zipped ? unzipped(open(0), offset) : open(offset),
    index.encoding,
    from?.skip ?? 0,
  );
  for await (const row of rowsIn(index, text, from)) {
    if (row.row < firstRow) continue;
    if (row.row > lastRow) break;
    fillTo(row.row - 1);
    rows.push(row);
    if (row.row === lastRow) break;
  }
  fillTo(lastRow);
  return rows;

  /** A blank line is a row, though no reader gives it. */
  function fillTo(last: number): void {
    if (index.format !== "fixed") return;
    for (let row = firstRow + rows.length; row <= last; row++)
      rows.push({ row, line: row, column: 1, text: "" });
  }
}

export interface RowSplitter {
  push(text: string): unknown;
  finish(): unknown;
}

export function rowSplitter(
  format: SourceFormat,
  take: (row: SourceRow) => void,
  from?: Resumption,
): RowSplitter {
  if (format.format !== "x12") return flatSplitter(format, take, from);
  return new Tokenizer(
    { segment: (segment) => take(segmentRow(segment)) },
    from as SegmentResumption | undefined,
  );
}

function segmentRow(segment: Segment): SourceRow {
  const { element, component, repetition, terminator: declared } = segment.delimiters;
  const unterminated = declared === "\n" || segment.flaw === "no-terminator" || segment.flaw === "cut-short";
  const terminator = unterminated ? "" : declared;
  const { number: row, line, column } = segment;
  return {
    row,
    line,
    column,
    text: `${segment}${terminator}`,
    separators: { element, component, repetition, terminator },
  };
}

async function* rowsIn(
  format: SourceFormat,
  text: AsyncIterable<string>,
  from: Resumption | undefined,
): AsyncGenerator<SourceRow> {
  const ready: SourceRow[] = [];
  const splitter = rowSplitter(format, (row) => ready.push(row), from);
  for await (const piece of text) {
    splitter.push(piece);
    yield* ready.splice(0);
  }
  splitter.finish();
  yield* ready;
}

async function* textOf(
  bytes: AsyncIterable<Uint8Array>,
  encoding: Encoding,
  skip: number,
): AsyncGenerator<string> {
  const decoder = new Decoder(encoding, 0);
  let toSkip = skip;
  for await (const chunk of bytes) {
    for (const { text } of decoder.push(chunk)) {
      yield text.slice(toSkip);
      toSkip = Math.max(0, toSkip - text.length);
    }
  }
  for (const { text } of decoder.finish()) yield text;
}

/**
 * The characters of a segment that a finding is about. An element that was not sent gives an empty mark where it
 * belongs. A missing segment gives none: it belongs just before this row.
 */
export function markIn(
  row: SourceRow,
  { field = "", missing }: Place,
): { start: number; end: number } | null {
  if (missing || !row.separators) return null;
  const { element, component, terminator } = row.separators;
  const whole = { start: 0, end: row.text.length - terminator.length };
  const id = row.text.slice(0, whole.end).split(element, 1)[0]!;
  const reference = field.startsWith(id) ? /^(\d{2,})(?:-(\d+))?$/.exec(field.slice(id.length)) : null;
  if (!reference) return whole;

  const part = (within: typeof whole, separator: string, index: number): typeof whole => {
    const parts = row.text.slice(within.start, within.end).split(separator);
    if (index >= parts.length) return { start: within.end, end: within.end };
    const start = parts.slice(0, index).reduce((at, text) => at + text.length + 1, within.start);
    return { start, end: start + parts[index]!.length };
  };
  const mark = part(whole, element, Number(reference[1]));
  return reference[2] ? part(mark, component, Number(reference[2]) - 1) : mark;
}
