import { pipeline, Readable } from "node:stream";
import { crc32, createGunzip } from "node:zlib";
import yauzl from "yauzl";
import { LIMITS } from "@/lib/core/limits";
import { Unreadable } from "@/lib/core/reference/table/sheet";
import type { OpenBytes } from "@/lib/core/reference/table/text";
import { countOf } from "@/lib/core/values/words";
import type { ByteSource } from "./source";

const MB = 1024 ** 2;

export const PACKING_LIMITS = {
  entries: 1000,
  /** How many times its packed size a file may grow, once past `freeBytes`. Real tables stay under 50. */
  growth: 200,
  freeBytes: 16 * MB,
} as const;

export interface PackedFile {
  name: string;
  size: number;
  open: OpenBytes;
}

const DAMAGED = "The file is damaged or cut short, and cannot be unpacked. Save or download it again.";

function refuseGrowth(packed: number, unpacked: number): void {
  if (unpacked > LIMITS.fileBytes)
    throw new Unreadable(`The file unpacks to more than ${LIMITS.fileBytes / 1024 / MB} GB. Split it.`);
  if (unpacked > Math.max(PACKING_LIMITS.freeBytes, packed * PACKING_LIMITS.growth))
    throw new Unreadable(
      `The file unpacks to more than ${PACKING_LIMITS.growth} times its size, as no real table does.`,
    );
}

/** Remembers a failure of the store, which must not be blamed on the file. */
class Packed extends yauzl.RandomAccessReader {
  private failure: unknown;

  constructor(private readonly source: ByteSource) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.source.read({ start, end }), { objectMode: false }).on("error", (error) => {
      if (error.name !== "AbortError") this.failure = error;
    });
  }

  blame(error: unknown): unknown {
    return this.failure ?? (error instanceof Unreadable ? error : new Unreadable(DAMAGED));
  }
}

export async function* gunzip(source: ByteSource): AsyncIterable<Uint8Array> {
  const packed = new Packed(source);
  let size = 0;
  try {
    const unpacked = pipeline(
      packed._readStreamForRange(0, source.size),
      createGunzip({ chunkSize: 65_536 }),
      () => {},
    );
    for await (const chunk of unpacked as AsyncIterable<Buffer>) {
      refuseGrowth(source.size, (size += chunk.length));
      yield chunk;
    }
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code?.startsWith("Z_") ? new Unreadable(DAMAGED) : error;
  }
}

/** A zip's files, without its folders or what macOS adds. yauzl holds each to the size that the index states. */
export async function unzip(source: ByteSource): Promise<PackedFile[]> {
  const packed = new Packed(source);
  const files: PackedFile[] = [];

  async function* read(zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncIterable<Uint8Array> {
    let check = 0;
    try {
      for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        check = crc32(chunk, check);
        yield chunk;
      }
    } catch (error) {
      throw packed.blame(error);
    }
    if (check !== entry.crc32) throw new Unreadable(DAMAGED);
  }

  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(packed, source.size, { autoClose: false });
    if (zip.entryCount > PACKING_LIMITS.entries)
      throw new Unreadable(`The zip holds more than ${countOf(PACKING_LIMITS.entries, "file")}.`);
    let total = 0;
    for await (const entry of zip.eachEntry()) {
      refuseGrowth(source.size, (total += entry.uncompressedSize));
      if (entry.isEncrypted())
        throw new Unreadable("The zip has a password. Unpack it, and import what is inside.");
      if (/\/$|^__MACOSX\/|(^|\/)\.DS_Store$/.test(entry.fileName)) continue;
      files.push({ name: entry.fileName, size: entry.uncompressedSize, open: () => read(zip, entry) });
    }
  } catch (error) {
    throw packed.blame(error);
  }
  return files;
}
