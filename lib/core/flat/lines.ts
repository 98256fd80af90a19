import { LIMITS } from "../limits";
import type { Resumption } from "../source";

/** One line that is not blank, without its line end. */
export interface Line {
  /** As an editor shows it. */
  number: number;
  /** One unit for each character, so that an index is a column. It is cut at `LIMITS.lineLength`. */
  text: string;
  /** In characters, before any cut. */
  length: number;
  /** Where a line can hold several records: this one's number in the file, and the column at which it begins. */
  row?: number;
  column?: number;
}

const LINE_FEED = 0x0a;
const CTRL_Z = 0x1a;
export const TWO_UNIT_CHARACTER = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Splits text at LF, CRLF or CR. Blank lines are counted and passed over, and a closing Ctrl-Z is not data. */
export class LineSplitter {
  private ended: number;
  /** The start of a line whose end has not come, and how many characters more it has had. */
  private carried = "";
  private overflow = 0;
  private afterCarriageReturn = false;

  constructor(
    private readonly take: (line: Line) => void,
    from?: Resumption,
  ) {
    this.ended = (from?.row ?? 1) - 1;
  }

  /** Returns the first place in this text from which reading could begin again. */
  push(text: string): Resumption | undefined {
    if (text === "") return undefined;
    const wide = text.search(TWO_UNIT_CHARACTER) >= 0;
    const piece = (from: number, to: number): string =>
      wide ? text.slice(from, to).replace(TWO_UNIT_CHARACTER, "\ufffd") : text.slice(from, to);

    let resumption: Resumption | undefined;
    let at = this.afterCarriageReturn && text.charCodeAt(0) === LINE_FEED ? 1 : 0;
    let feed = -1;
    let carriageReturn = -1;
    while (at < text.length) {
      if (this.carried === "") resumption ??= { skip: at, row: this.ended + 1 };
      if (feed < at) feed = nextOf(text, "\n", at);
      if (carriageReturn < at) carriageReturn = nextOf(text, "\r", at);
      const end = Math.min(feed, carriageReturn);
      this.carry(piece(at, end));
      if (end === text.length) break;
      this.endLine();
      at = end + (end === carriageReturn && feed === end + 1 ? 2 : 1);
    }
    this.afterCarriageReturn = text.endsWith("\r");
    return resumption;
  }

  /** Returns the number of lines. */
  finish(): number {
    if (this.carried !== "") this.endLine();
    return this.ended;
  }

  private carry(piece: string): void {
    const room = LIMITS.lineLength - this.carried.length;
    this.carried += piece.length > room ? piece.slice(0, room) : piece;
    this.overflow += Math.max(0, piece.length - room);
  }

  private endLine(): void {
    const { overflow } = this;
    let text = this.carried;
    this.carried = "";
    this.overflow = 0;
    this.ended++;
    while (text.charCodeAt(text.length - 1) === CTRL_Z) text = text.slice(0, -1);
    if (overflow === 0 && !(text.charCodeAt(0) > 0x20) && text.trim() === "") return;
    this.take({ number: this.ended, text, length: text.length + overflow });
  }
}

export function nextOf(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from);
  return at < 0 ? text.length : at;
}
