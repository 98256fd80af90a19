const DECODER = new TextDecoder();
const ZERO = 0x30;

/** Joins a great many tiny pieces of ASCII text, several times quicker than adding strings does. */
export class AsciiBuilder {
  private bytes = new Uint8Array(4096);
  private length = 0;

  text(text: string): this {
    for (let at = 0; at < text.length; at++) this.add(text.charCodeAt(at));
    return this;
  }

  integer(value: number): this {
    if (value < 0) return this.text("-").integer(-value);
    if (value > 9) this.integer(Math.floor(value / 10));
    this.add(ZERO + (value % 10));
    return this;
  }

  /** The text so far. It then starts again. */
  take(): string {
    const text = DECODER.decode(this.bytes.subarray(0, this.length));
    this.length = 0;
    return text;
  }

  private add(code: number): void {
    if (this.length === this.bytes.length) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = code;
  }
}
