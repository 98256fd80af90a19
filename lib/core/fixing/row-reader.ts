import { Decoder, type Encoding } from "../input/decoder";
import { rowSplitter, type RowSplitter, type SourceIndex, type SourceRow } from "../source";
import { ByteCursor } from "./byte-cursor";
import { FixRefusal } from "./editor";
import type { Row } from "./rows";

/** Of text that is in no row. */
const MOST_HELD_BYTES = 4 * 1024 ** 2;

const TWO_UNIT_CHARACTER = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Reads a file's rows with the very bytes that each came from. */
export class RowReader {
  /** What comes before the first row, and after the last. */
  opening: Uint8Array = new Uint8Array(0);
  ending: Uint8Array = new Uint8Array(0);
  private readonly cursor: ByteCursor;
  private readonly decoder: Decoder;
  private readonly splitter: RowSplitter;
  private markLeft: number;
  private readonly mark: number[] = [];
  /** A row waits for the next, which shows where its gap ends. */
  private waiting: Row | undefined;

  constructor(
    private readonly index: SourceIndex,
    private readonly take: (row: Row) => void,
  ) {
    this.cursor = new ByteCursor(index.encoding, index.format === "x12" ? 2 : 1);
    this.decoder = new Decoder(index.encoding, 0);
    this.splitter = rowSplitter(index, (row) => this.read(row));
    this.markLeft = index.start;
  }

  /** What new text is to be written in. */
  get encoding(): Encoding | "windows-1252" {
    return this.cursor.sawWindows1252 ? "windows-1252" : this.index.encoding;
  }

  push(chunk: Uint8Array): void {
    const bytes = chunk.subarray(this.markLeft);
    this.mark.push(...chunk.subarray(0, this.markLeft));
    this.markLeft -= chunk.length - bytes.length;
    this.cursor.add(bytes);
    for (const { text } of this.decoder.push(bytes)) this.splitter.push(text);
    if (this.cursor.held > MOST_HELD_BYTES)
      throw new FixRefusal("Much of this file cannot be read as records, so it cannot be changed here.");
  }

  finish(): void {
    for (const { text } of this.decoder.finish()) this.splitter.push(text);
    this.splitter.finish();
    this.ending = this.cursor.cutRest();
    if (this.waiting) this.take(this.waiting);
    else this.opening = Uint8Array.from(this.mark);
  }

  private read(row: SourceRow): void {
    const { cursor, waiting } = this;
    const gap = cursor.cutBefore(row.line, row.column);
    if (waiting) waiting.sent!.gap = gap;
    else this.opening = Uint8Array.from([...this.mark, ...gap]);

    const { text, separators } = row;
    // A segment's text leaves out any padding before its terminator.
    const bytes = separators?.terminator
      ? cursor.cutThrough(separators.terminator)
      : cursor.cutCharacters(text.replace(TWO_UNIT_CHARACTER, " ").length);
    this.waiting = { ...row, sent: { text, bytes } };
    if (waiting) this.take(waiting);
  }
}
