import { TWO_UNIT_CHARACTER } from "../flat/lines";
import { Decoder, type Encoding } from "../input/decoder";
import { LIMITS } from "../limits";
import { rowSplitter, type RowSplitter, type SourceIndex, type SourceRow } from "../source";
import { ByteCursor } from "./byte-cursor";
import { FixRefusal } from "./editor";
import type { Row } from "./rows";

/** Of text that is in no row. */
const MOST_HELD_BYTES = 4 * 1024 ** 2;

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

    this.waiting = Object.assign(row, { sent: { text: row.text, bytes: this.bytesOf(row) } });
    if (waiting) this.take(waiting);
  }

  /** A segment's text leaves out any padding before its terminator, and an overlong line's its end. */
  private bytesOf({ text, separators }: SourceRow): Uint8Array {
    const { cursor } = this;
    if (separators?.terminator) return cursor.cutThrough(separators.terminator);
    if (this.index.format === "fixed" && text.length === LIMITS.lineLength) return cursor.cutToLineEnd();
    return cursor.cutCharacters(text.replace(TWO_UNIT_CHARACTER, " ").length);
  }
}
