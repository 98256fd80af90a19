import type { Anchor, PlacedText } from "../flat/labelled-positions";
import { LIMITS } from "../limits";
import type { Resumption } from "../source";
import { ETX, STX } from "./layouts";

/** Its text has one unit for each character, and has its STX and ETX where they were sent. */
export interface PhysicalRecord extends PlacedText {
  row: number;
  /** It ran past the limit, and was cut there. */
  runaway: boolean;
}

export type RecordResumption = Resumption & { line: number; column: number };

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const TWO_UNIT_CHARACTER = /[\ud800-\udbff][\udc00-\udfff]/g;

/** A null, a tab, a Ctrl-Z or a space. */
function isPadding(code: number): boolean {
  return code === 0 || code === 0x09 || code === 0x1a || code === 0x20;
}

function nextOf(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from);
  return at < 0 ? Infinity : at;
}

/**
 * Splits text into records. One ends with its ETX or, if that is lost, at the next STX. Line breaks are not data
 * anywhere, and nor is padding between records.
 */
export class RecordSplitter {
  private rows: number;
  private line: number;
  private column: number;
  private afterCarriageReturn = false;
  private open: PhysicalRecord | undefined;

  constructor(
    private readonly take: (record: PhysicalRecord) => void,
    from?: RecordResumption,
  ) {
    this.rows = (from?.row ?? 1) - 1;
    this.line = from?.line ?? 1;
    this.column = from?.column ?? 1;
  }

  /** Returns where the first record that starts in this text begins. */
  push(text: string): RecordResumption | undefined {
    const wide = text.search(TWO_UNIT_CHARACTER) >= 0;
    let resumption: RecordResumption | undefined;
    let [start, end, feed, carriageReturn] = [-1, -1, -1, -1];
    let at = 0;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      const endsLine = code === CARRIAGE_RETURN || code === LINE_FEED;
      if (endsLine && !(code === LINE_FEED && this.afterCarriageReturn)) this.breakLine();
      this.afterCarriageReturn = code === CARRIAGE_RETURN;
      if (endsLine || (!this.open && isPadding(code))) {
        if (!endsLine) this.column++;
        at++;
        continue;
      }
      if (text[at] === STX) this.close();
      if (!this.open) {
        const { line, column } = this;
        this.open = { row: ++this.rows, line, column, text: "", anchors: undefined, runaway: false };
        resumption ??= { skip: at, row: this.rows, line, column };
      }

      if (start <= at) start = nextOf(text, STX, at + 1);
      if (end < at) end = nextOf(text, ETX, at);
      if (feed < at) feed = nextOf(text, "\n", at);
      if (carriageReturn < at) carriageReturn = nextOf(text, "\r", at);
      const stop = Math.min(start, end + 1, feed, carriageReturn, text.length);
      const piece = text.slice(at, stop);
      this.add(this.open, wide ? piece.replace(TWO_UNIT_CHARACTER, "\ufffd") : piece);
      if (stop === end + 1) this.close();
      at = stop;
    }
    return resumption;
  }

  /** Returns the number of records. */
  finish(): number {
    this.close();
    return this.rows;
  }

  private breakLine(): void {
    this.line++;
    this.column = 1;
  }

  private add(record: PhysicalRecord, piece: string): void {
    const { line, column } = this;
    this.column += piece.length;
    if (record.runaway) return;
    if (line !== (record.anchors?.at(-1)?.[1] ?? record.line)) {
      const anchor: Anchor = [record.text.length, line, column];
      (record.anchors ??= []).push(anchor);
    }
    record.text += piece;
    if (record.text.length <= LIMITS.transmissionLength) return;
    record.text = record.text.slice(0, LIMITS.transmissionLength);
    record.runaway = true;
    this.take(record);
  }

  private close(): void {
    const { open } = this;
    this.open = undefined;
    if (open && !open.runaway) this.take(open);
  }
}
