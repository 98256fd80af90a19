import { countOf } from "../../values/words";
import { Contents } from "./contents";
import { readHeader, readPacked } from "./entry";
import { END, END_64, ENTRY, HEADER, isClutter, LOCATOR_64, MOST_ENTRIES, numberAt, SLICE } from "./format";
import { Incoming, type Reading } from "./incoming";
import { cutShort, damaged, ZIP_CONTENTS, ZipRefusal } from "./refusals";

/** What a transfer may add after a file's end: nulls, line ends, a Ctrl-Z or spaces. */
const PADDING = new Set([0, 0x0a, 0x0d, 0x1a, 0x20]);

/**
 * Gives the bytes of a zip's one file, or throws a `ZipRefusal`. It reads from front to back, as standard input
 * must be read, so what it has given is known to be sound only at `finish`. fflate's own streaming reader is
 * misled by a mark within packed bytes, and checks neither the checksum nor the zip's end.
 */
export class Unzipper {
  private readonly incoming = new Incoming();
  private readonly reading = this.read();
  private contents: Contents | undefined;

  /** The file's, once it has been reached. */
  get name(): string {
    return this.contents?.entry.name ?? "";
  }

  /** How many bytes it has given. */
  get size(): number {
    return this.contents?.found.size ?? 0;
  }

  push(chunk: Uint8Array): Iterable<Uint8Array> {
    this.incoming.add(chunk);
    return this.ready();
  }

  finish(): Iterable<Uint8Array> {
    this.incoming.ended = true;
    return this.ready();
  }

  private *ready(): Generator<Uint8Array> {
    for (let bytes; (bytes = this.reading.next().value);) yield bytes;
  }

  private *read(): Reading {
    let entries = 0;
    while (yield* this.isAt(HEADER)) {
      if (++entries > MOST_ENTRIES)
        throw new ZipRefusal(ZIP_CONTENTS, `The zip holds more than ${countOf(MOST_ENTRIES, "file")}.`);
      yield* this.readEntry();
    }
    yield* this.readIndex(entries);
    yield* this.readEnd();
    if (!this.contents) throw new ZipRefusal(ZIP_CONTENTS, "The zip holds no file.");
  }

  private *readEntry(): Reading {
    const entry = yield* readHeader(this.incoming);
    if (isClutter(entry.name)) return void (yield* readPacked(this.incoming, entry, () => []));
    if (this.contents)
      throw new ZipRefusal(ZIP_CONTENTS, `The zip holds more than one file: ${this.name} and ${entry.name}.`);
    const contents = (this.contents = new Contents(entry));
    contents.verify(yield* readPacked(this.incoming, entry, (slice) => contents.unpack(slice)));
  }

  /** Other tools go by the index, so it must list what was read. */
  private *readIndex(entries: number): Reading {
    let listed = 0;
    let listsFile = !this.contents;
    for (; listed <= entries && (yield* this.isAt(ENTRY)); listed++) {
      const entry = yield* this.incoming.take(ENTRY.length);
      yield* this.incoming.take(numberAt(entry, 28, 2) + numberAt(entry, 30, 2) + numberAt(entry, 32, 2));
      listsFile ||= numberAt(entry, 16, 4) === this.contents?.found.crc;
    }
    if (listed !== entries || !listsFile) throw damaged("its index does not agree with what it holds");
  }

  private *readEnd(): Reading {
    const { incoming } = this;
    if (yield* this.isAt(END_64)) yield* incoming.take(END_64.length + LOCATOR_64.length);
    if (!(yield* this.isAt(END))) throw damaged("its index has no proper end");
    const commentLength = numberAt(yield* incoming.take(END.length), 20, 2);
    yield* incoming.take(commentLength);
    for (let rest; (rest = yield* incoming.peek(SLICE)).length > 0; yield* incoming.take(rest.length)) {
      if (!rest.every((byte) => PADDING.has(byte))) throw damaged("other data follows its end");
    }
  }

  private *isAt({ mark }: { mark: number }): Reading<boolean> {
    const next = yield* this.incoming.peek(4);
    if (next.length < 4) throw cutShort();
    return numberAt(next, 0, 4) === mark;
  }
}

/** The file inside a zip, from an offset on. What comes before that is unpacked too, since Deflate cannot skip. */
export async function* unzipped(zip: AsyncIterable<Uint8Array>, offset = 0): AsyncGenerator<Uint8Array> {
  const unzipper = new Unzipper();
  function* wanted(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
    for (const bytes of pieces) {
      if (unzipper.size > offset) yield bytes.subarray(Math.max(0, offset - unzipper.size + bytes.length));
    }
  }
  for await (const chunk of zip) yield* wanted(unzipper.push(chunk));
  yield* wanted(unzipper.finish());
}
