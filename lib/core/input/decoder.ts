/** `8-bit` is UTF-8, with Windows-1252 for any byte that is not part of a UTF-8 character. */
export type Encoding = "8-bit" | "utf-16le" | "utf-16be";

export interface TextBlock {
  text: string;
  /** Where in the file the text starts. Decoding can begin again there. */
  offset: number;
}

/** Small enough that the garbage collector frees each block young. */
const BLOCK_BYTES = 64 * 1024;

/** Windows-1252 from 0x80 to 0x9F; the rest equals Latin-1. Node's own decoder has had these wrong. */
export const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** The encoding of the file that starts with these bytes, and the length of its byte order mark. */
export function encodingOf(head: Uint8Array): { encoding: Encoding; markLength: number } {
  const [a, b, c, d] = head;
  if (a === 0xef && b === 0xbb && c === 0xbf) return { encoding: "8-bit", markLength: 3 };
  if (a === 0xff && b === 0xfe) return { encoding: "utf-16le", markLength: 2 };
  if (a === 0xfe && b === 0xff) return { encoding: "utf-16be", markLength: 2 };
  if (a && b === 0 && c && d === 0) return { encoding: "utf-16le", markLength: 0 };
  if (a === 0 && b && c === 0 && d) return { encoding: "utf-16be", markLength: 0 };
  return { encoding: "8-bit", markLength: 0 };
}

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/**
 * Bytes to text. The choice between UTF-8 and Windows-1252 is made character by character, so it depends
 * neither on where chunks end nor on how far into the file the first accent is.
 */
export class Decoder {
  private readonly strict: TextDecoder;
  private held: Uint8Array = new Uint8Array(0);

  constructor(
    private readonly encoding: Encoding,
    private offset: number,
  ) {
    const eightBit = encoding === "8-bit";
    this.strict = new TextDecoder(eightBit ? "utf-8" : encoding, { fatal: eightBit, ignoreBOM: true });
  }

  *push(chunk: Uint8Array): Generator<TextBlock> {
    for (let at = 0; at < chunk.length; at += BLOCK_BYTES) {
      const part = chunk.subarray(at, at + BLOCK_BYTES);
      const bytes = this.held.length > 0 ? joinBytes(this.held, part) : part;
      const whole = bytes.length - this.unfinishedBytes(bytes);
      // A copy, since the caller may reuse its buffer.
      this.held = Uint8Array.from(bytes.subarray(whole));
      if (whole > 0) yield this.decode(bytes.subarray(0, whole));
    }
  }

  *finish(): Generator<TextBlock> {
    if (this.held.length > 0) yield this.decode(this.held);
  }

  private decode(bytes: Uint8Array): TextBlock {
    const offset = this.offset;
    this.offset += bytes.length;
    try {
      return { text: this.strict.decode(bytes), offset };
    } catch {
      return { text: decodeMixed(bytes), offset };
    }
  }

  /** How many bytes at the end may be the start of a character that the next chunk finishes. */
  private unfinishedBytes(bytes: Uint8Array): number {
    const end = bytes.length;
    if (this.encoding === "8-bit") {
      for (let back = 1; back <= 3 && back <= end; back++) {
        const byte = bytes[end - back]!;
        if (!isContinuation(byte)) return sequenceLength(byte) > back ? back : 0;
      }
      return 0;
    }
    const odd = end % 2;
    const high = bytes[end - odd - (this.encoding === "utf-16le" ? 1 : 2)] ?? 0;
    return odd + (high >= 0xd8 && high <= 0xdb ? 2 : 0);
  }
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

export function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The code point of the UTF-8 character of several bytes that starts here, or 0 if none does. */
export function codePointAt(bytes: Uint8Array, at: number): number {
  const length = sequenceLength(bytes[at]!);
  if (length === 1) return 0;
  let point = bytes[at]! & (0x7f >> length);
  for (let i = 1; i < length; i++) {
    const byte = bytes[at + i] ?? 0;
    if (!isContinuation(byte)) return 0;
    point = (point << 6) | (byte & 0x3f);
  }
  const overlong = point < (length === 4 ? 0x10000 : length === 3 ? 0x800 : 0x80);
  return overlong || point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? 0 : point;
}

function decodeMixed(bytes: Uint8Array): string {
  const ascii = new TextDecoder();
  const parts: string[] = [];
  let run = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte < 0x80) continue;
    if (at > run) parts.push(ascii.decode(bytes.subarray(run, at)));
    const point = codePointAt(bytes, at);
    parts.push(
      point ? String.fromCodePoint(point) : (WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)),
    );
    if (point) at += sequenceLength(byte) - 1;
    run = at + 1;
  }
  parts.push(ascii.decode(bytes.subarray(run)));
  return parts.join("");
}
