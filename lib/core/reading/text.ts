import { Decoder, encodingOf, joinBytes } from "../input/decoder";
import { foreignForm } from "../input/refusals";
import { unzipped } from "../input/zip/unzipper";

/** Each call reads the file from its start. */
export type Bytes = () => AsyncIterable<Uint8Array>;

/** Enough to tell a zip or an encoding by. */
const MARK_BYTES = 64;

/** The first piece is long enough to be told by, unless it is all that there is. */
async function* withLongFirst(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let first: Uint8Array | undefined = new Uint8Array(0);
  for await (const chunk of chunks) {
    if (!first) yield chunk;
    else if ((first = joinBytes(first, chunk)).length >= MARK_BYTES) {
      yield first;
      first = undefined;
    }
  }
  if (first) yield first;
}

async function isZip(bytes: Bytes): Promise<boolean> {
  for await (const first of withLongFirst(bytes()))
    return Boolean(foreignForm(first.subarray(0, MARK_BYTES))?.zip);
  return false;
}

async function* decoded(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  let decoder: Decoder | undefined;
  for await (let chunk of withLongFirst(chunks)) {
    if (!decoder) {
      const { encoding, markLength } = encodingOf(chunk);
      decoder = new Decoder(encoding, markLength);
      chunk = chunk.subarray(markLength);
    }
    for (const { text } of decoder.push(chunk)) yield text;
  }
  for (const { text } of decoder?.finish() ?? []) yield text;
}

/** A file's text as the mailbox would have it, however it was saved or zipped: every line ends with CRLF, the last too. */
export async function* textOf(bytes: Bytes): AsyncIterable<string> {
  let last = "\n";
  for await (const whole of decoded((await isZip(bytes)) ? unzipped(bytes()) : bytes())) {
    const piece = whole.replaceAll("\x1a", "");
    if (piece === "") continue;
    yield piece.slice(last === "\r" && piece[0] === "\n" ? 1 : 0).replace(/\r\n?|\n/g, "\r\n");
    last = piece.at(-1)!;
  }
  if (last !== "\n" && last !== "\r") yield "\r\n";
}
