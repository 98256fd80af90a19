import { Decoder } from "../input/decoder";
import { LIMITS } from "../limits";
import { ROW_NOUNS, type SourceIndex } from "../source";
import { FixRefusal } from "./editor";
import { encode, wholeText } from "./encode";
import type { RowReader } from "./row-reader";
import type { Row, RowSink } from "./rows";

const PIECE_BYTES = 1024 ** 2;

/** Writes rows as the file that they came from had them. One whose text is unchanged keeps its bytes. */
export class RowWriter implements RowSink {
  /** The caller takes these as they come. */
  readonly pieces: Uint8Array[] = [];
  private piece = new Uint8Array(PIECE_BYTES);
  private used = 0;
  private begun = false;
  /** Written only once another row follows, since the file's own ending follows the last. */
  private gap: Uint8Array | undefined;
  private lineEnd: string | undefined;

  constructor(
    private readonly index: SourceIndex,
    private readonly from: Pick<RowReader, "opening" | "ending" | "encoding">,
  ) {}

  push(row: Row): void {
    const { sent, text } = row;
    if (sent?.gap) this.lineEnd ??= this.lineEndIn(sent.gap);
    this.write(this.begun ? (this.gap ?? this.usualGap()) : this.from.opening);
    this.begun = true;
    this.gap = row.ownLine ? this.usualGap(true) : sent?.gap;
    if (sent?.text === text && !row.ownLine) return this.write(sent.bytes);
    // Only the start of such a row was read, so writing its text would lose the rest.
    const { format } = this.index;
    if (sent && sent.text.length >= (format === "ncpdp" ? LIMITS.transmissionLength : LIMITS.lineLength))
      throw new FixRefusal(`The ${ROW_NOUNS[format]} at line ${row.line} is too long to be changed here.`);
    this.write(encode(wholeText(row, this.index.encoding), this.from.encoding));
  }

  finish(): void {
    if (!this.begun) this.write(this.from.opening);
    this.write(this.from.ending);
    this.pieces.push(this.piece.slice(0, this.used));
  }

  private usualGap(endsLine = this.index.format === "fixed"): Uint8Array {
    const lineEnd = this.lineEnd ?? this.lineEndIn(this.from.ending);
    const fallback = endsLine ? this.lineEndIn(this.from.ending) || "\r\n" : "";
    return encode(lineEnd || fallback, this.index.encoding);
  }

  private lineEndIn(gap: Uint8Array): string {
    const [block] = new Decoder(this.index.encoding, 0).push(gap);
    return /\r\n?|\n/.exec(block?.text ?? "")?.[0] ?? "";
  }

  private write(bytes: Uint8Array): void {
    if (this.used + bytes.length > this.piece.length) {
      this.pieces.push(this.piece.subarray(0, this.used));
      this.piece = new Uint8Array(Math.max(PIECE_BYTES, bytes.length));
      this.used = 0;
    }
    this.piece.set(bytes, this.used);
    this.used += bytes.length;
  }
}
