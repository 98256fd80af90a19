import type { Place } from "../edits/finding";
import type { Resumption } from "../source";
import { bears, type Outline } from "./layout";
import { type Line, nextOf, TWO_UNIT_CHARACTER } from "./lines";

/** Records that are all of one length, in a file that may or may not have line ends. It is plain JSON. */
export interface RecordsFormat {
  format: "records";
  length: number;
  layouts: readonly Outline[];
}

/** Its `number` is its line's. It is shorter than its format says if it was trimmed, and longer if it overran. */
export interface FixedRecord extends Line {
  row: number;
  column: number;
}

export type RecordsResumption = Resumption & { line: number; column: number };

const LINE_FEED = 0x0a;
const CTRL_Z = 0x1a;
/** Text that was pasted from a page has these in place of its spaces. */
const NO_BREAK_SPACE = "\u00a0";
const PADDING = /^[\s\0\x1a]*$/;

/** Where a record begins. */
export function placeOf({ number, column, row }: FixedRecord): Place {
  return { line: number, column, segment: row };
}

/**
 * Cuts each line into records, so that a tape, which is one long line, reads the same as a file with line ends.
 * Less than a record at a line's end is a record if it begins like one, and else belongs to the one before.
 * Blank lines are passed over, and so are the spaces or nulls that fill a tape's last block.
 */
export class FixedRecordSplitter {
  private rows: number;
  private line: number;
  private column: number;
  /** The end of a line that has not ended: less than two records. */
  private carried = "";
  private afterCarriageReturn = false;
  private resumption: RecordsResumption | undefined;

  constructor(
    private readonly format: RecordsFormat,
    private readonly take: (record: FixedRecord) => void,
    from?: RecordsResumption,
  ) {
    this.rows = (from?.row ?? 1) - 1;
    this.line = from?.line ?? 1;
    this.column = from?.column ?? 1;
  }

  /** Returns a place in this text from which reading could begin again. */
  push(block: string): RecordsResumption | undefined {
    if (block === "") return undefined;
    const { length } = this.format;
    const narrowed = block.replace(TWO_UNIT_CHARACTER, "\ufffd").replaceAll(NO_BREAK_SPACE, " ");
    const text = this.carried + narrowed;
    // Narrowing moves what follows it, so such a block offers no place to begin again.
    const start = narrowed.length === block.length ? this.carried.length : Infinity;
    this.resumption = undefined;

    let at = this.afterCarriageReturn && text.charCodeAt(0) === LINE_FEED ? 1 : 0;
    let feed = -1;
    let carriageReturn = -1;
    while (at < text.length) {
      if (feed < at) feed = nextOf(text, "\n", at);
      if (carriageReturn < at) carriageReturn = nextOf(text, "\r", at);
      const end = Math.min(feed, carriageReturn);
      for (; end - at >= 2 * length; at += length) this.emit(text.slice(at, at + length), at - start);
      if (end === text.length) break;
      this.endLine(text.slice(at, end), at - start);
      at = end + (end === carriageReturn && feed === end + 1 ? 2 : 1);
    }
    this.carried = text.slice(at);
    this.afterCarriageReturn = text.endsWith("\r");
    return this.resumption;
  }

  /** Returns the number of records. */
  finish(): number {
    this.endLine(this.carried, -Infinity);
    this.carried = "";
    return this.rows;
  }

  private endLine(rest: string, skip: number): void {
    const { length, layouts } = this.format;
    const tail = rest.slice(length);
    if (tail === "" || PADDING.test(tail) || layouts.some(({ sign }) => sign && bears(tail, sign))) {
      this.emit(rest.slice(0, length), skip);
      if (tail !== "") this.emit(tail, skip + length);
    } else this.emit(rest, skip);
    this.line++;
    this.column = 1;
  }

  /** `skip` is negative for a record that began in an earlier block. */
  private emit(piece: string, skip: number): void {
    const { line, column } = this;
    this.column += piece.length;
    if (!(piece.charCodeAt(0) > 0x20) && PADDING.test(piece)) return;

    let length = piece.length;
    while (piece.charCodeAt(length - 1) === 0 || piece.charCodeAt(length - 1) === CTRL_Z) length--;
    const row = ++this.rows;
    if (skip >= 0) this.resumption ??= { skip, row, line, column };
    this.take({ number: line, text: piece.slice(0, length), length, row, column });
  }
}
