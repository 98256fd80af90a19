import { codePointAt, type Encoding, joinBytes, sequenceLength } from "../input/decoder";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Walks a file's bytes by the lines and columns that its reader reports, and cuts them there. */
export class ByteCursor {
  /** It has passed a byte that is no UTF-8, so new text should be Windows-1252 too. */
  sawWindows1252 = false;
  private bytes: Uint8Array = new Uint8Array(0);
  private cutAt = 0;
  private at = 0;
  private line = 1;
  private column = 1;
  private afterCarriageReturn = false;

  /** `wideColumns` is how many columns a character of two UTF-16 units takes. */
  constructor(
    private readonly encoding: Encoding,
    private readonly wideColumns: 1 | 2,
  ) {}

  /** How many bytes have not been cut off yet. */
  get held(): number {
    return this.bytes.length - this.cutAt;
  }

  add(chunk: Uint8Array): void {
    this.bytes = joinBytes(this.bytes.subarray(this.cutAt), chunk);
    this.at -= this.cutAt;
    this.cutAt = 0;
  }

  /** The bytes up to this place. */
  cutBefore(line: number, column: number): Uint8Array {
    while (this.more && (this.line < line || this.column < column || this.isMidBreak())) this.step();
    return this.cut();
  }

  /** The bytes of so many characters, and of the line breaks among them. */
  cutCharacters(count: number): Uint8Array {
    for (let left = count; left > 0 && this.more;) if (!isBreak(this.step())) left--;
    return this.cut();
  }

  cutThrough(character: string): Uint8Array {
    const code = character.codePointAt(0);
    while (this.more && this.step() !== code);
    return this.cut();
  }

  cutToLineEnd(): Uint8Array {
    while (this.more && !isBreak(this.unitAt(this.at))) this.step();
    return this.cut();
  }

  cutRest(): Uint8Array {
    this.at = this.bytes.length;
    return this.cut();
  }

  private get more(): boolean {
    return this.at < this.bytes.length;
  }

  private cut(): Uint8Array {
    const piece = this.bytes.subarray(this.cutAt, this.at);
    this.cutAt = this.at;
    return piece;
  }

  private isMidBreak(): boolean {
    return this.afterCarriageReturn && this.unitAt(this.at) === LINE_FEED;
  }

  private step(): number {
    const code = this.encoding === "8-bit" ? this.next8() : this.next16();
    if (!isBreak(code)) this.column += code > 0xffff ? this.wideColumns : 1;
    else if (code === CARRIAGE_RETURN || !this.afterCarriageReturn)
      [this.line, this.column] = [this.line + 1, 1];
    this.afterCarriageReturn = code === CARRIAGE_RETURN;
    return code;
  }

  private next8(): number {
    const byte = this.bytes[this.at]!;
    const point = byte < 0x80 ? 0 : codePointAt(this.bytes, this.at);
    this.sawWindows1252 ||= byte >= 0x80 && point === 0;
    this.at += point ? sequenceLength(byte) : 1;
    return point || byte;
  }

  private next16(): number {
    const unit = this.unitAt(this.at);
    const isPair = (unit & 0xfc00) === 0xd800 && (this.unitAt(this.at + 2) & 0xfc00) === 0xdc00;
    this.at += isPair ? 4 : 2;
    return isPair ? 0x10000 : unit;
  }

  private unitAt(at: number): number {
    const first = this.bytes[at] ?? 0;
    if (this.encoding === "8-bit") return first;
    const second = this.bytes[at + 1] ?? 0;
    return this.encoding === "utf-16le" ? first | (second << 8) : (first << 8) | second;
  }
}

function isBreak(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}
