const DECODER = new TextDecoder();
const MINUS = 0x2d;
const ZERO = 0x30;

/** Joins a great many tiny pieces of ASCII text, several times quicker than adding strings does. */
export class AsciiBuilder {
  private bytes = new Uint8Array(4096);
  private length = 0;

  character(code: number): this {
    if (this.length === this.bytes.length) this.grow(1);
    this.bytes[this.length++] = code;
    return this;
  }

  text(text: string): this {
    if (this.length + text.length > this.bytes.length) this.grow(text.length);
    const { bytes, length } = this;
    for (let at = 0; at < text.length; at++) bytes[length + at] = text.charCodeAt(at);
    this.length = length + text.length;
    return this;
  }

  integer(value: number): this {
    if (value < 0) this.character(MINUS);
    const size = Math.abs(value);
    if (size > 9) this.integer(Math.floor(size / 10));
    return this.character(ZERO + (size % 10));
  }

  /** The text so far. It then starts again. */
  take(): string {
    const text = DECODER.decode(this.bytes.subarray(0, this.length));
    this.length = 0;
    return text;
  }

  private grow(by: number): void {
    const larger = new Uint8Array(2 * (this.length + by));
    larger.set(this.bytes.subarray(0, this.length));
    this.bytes = larger;
  }
}
