import { Gunzip, Inflate } from "fflate";
import { DEFLATED, isClutter, SLICE, STORED } from "../input/zip/format";
import { LIMITS } from "../limits";
import { Unreadable } from "../reference/table/sheet";
import type { OpenBytes } from "../reference/table/text";
import { crc32 } from "./crc32";
import type { ByteSource } from "./source";
import { Bytes, DAMAGED, rangeOf, type ZipEntry, zipEntries } from "./zip-index";

const MB = 1024 ** 2;

const GZIP_TRAILER = 8;

export interface PackedFile {
  name: string;
  size: number;
  open: OpenBytes;
}

function refuseGrowth(packed: number, unpacked: number): void {
  if (unpacked > LIMITS.fileBytes)
    throw new Unreadable(`The file unpacks to more than ${LIMITS.fileBytes / 1024 / MB} GB. Split it.`);
  if (unpacked > Math.max(LIMITS.freeBytes, packed * LIMITS.growth))
    throw new Unreadable(
      `The file unpacks to more than ${LIMITS.growth} times its size, as no real table does.`,
    );
}

/** A failure of `packed` itself is the store's or the disk's, and is not blamed on the file. */
async function* inflated(
  packed: AsyncIterable<Uint8Array>,
  stream: Inflate | Gunzip,
  see?: (chunk: Uint8Array) => void,
): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  stream.ondata = (chunk): void => {
    see?.(chunk);
    if (chunk.length > 0) ready.push(chunk);
  };
  function push(slice: Uint8Array, last: boolean): Uint8Array[] {
    try {
      stream.push(slice, last);
    } catch {
      throw new Unreadable(DAMAGED);
    }
    return ready.splice(0);
  }
  for await (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += SLICE) yield* push(chunk.subarray(at, at + SLICE), false);
  }
  yield* push(new Uint8Array(0), true);
}

/** Files that were gzipped one by one and then joined are read as one. Each part ends with its own checksum. */
export async function* gunzip(source: ByteSource): AsyncIterable<Uint8Array> {
  const stream = new Gunzip();
  const ended: { at: number; crc: number }[] = [];
  let [size, crc] = [0, 0];
  function endPart(at: number): void {
    ended.push({ at, crc });
    crc = 0;
  }
  async function verify(): Promise<void> {
    for (const part of ended.splice(0)) {
      const trailer = await Bytes.of(source, part.at - GZIP_TRAILER, GZIP_TRAILER);
      if (trailer.number(0, 4) !== part.crc) throw new Unreadable(DAMAGED);
    }
  }
  stream.onmember = endPart;
  for await (const chunk of inflated(source.read(), stream, (bytes) => (crc = crc32(bytes, crc)))) {
    refuseGrowth(source.size, (size += chunk.length));
    await verify();
    yield chunk;
  }
  endPart(source.size);
  await verify();
}

/** Holds the entry to the size that the index states, on which the limits were judged. */
async function* readEntry(source: ByteSource, entry: ZipEntry): AsyncIterable<Uint8Array> {
  if (entry.size === 0) return;
  if (entry.method !== STORED && entry.method !== DEFLATED)
    throw new Unreadable("The zip is packed in an uncommon way. Unpack it, and use what is inside.");
  const packed = source.read(await rangeOf(source, entry));
  let [size, crc] = [0, 0];
  for await (const chunk of entry.method === STORED ? packed : inflated(packed, new Inflate())) {
    if ((size += chunk.length) > entry.size) throw new Unreadable(DAMAGED);
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (size !== entry.size || crc !== entry.crc) throw new Unreadable(DAMAGED);
}

/** A zip's files, without its folders or what an operating system adds. */
export async function unzip(source: ByteSource): Promise<PackedFile[]> {
  const entries = await zipEntries(source);
  const unpacked = entries.reduce((sum, { size }) => sum + size, 0);
  refuseGrowth(source.size, unpacked);
  if (entries.some(({ encrypted }) => encrypted))
    throw new Unreadable("The zip has a password. Unpack it, and use what is inside.");
  return entries
    .filter(({ name }) => !isClutter(name))
    .map((entry) => ({ name: entry.name, size: entry.size, open: () => readEntry(source, entry) }));
}
