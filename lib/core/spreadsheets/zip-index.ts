import {
  ELSEWHERE,
  END,
  END_64,
  ENTRY,
  HEADER,
  LOCATOR_64,
  MOST_ENTRIES,
  numberAt,
} from "../input/zip/format";
import { Unreadable } from "../reference/table/sheet";
import { countOf } from "../values/words";
import type { ByteSource } from "./source";

/** Reads a zip's index by range. fflate reads one only from a whole file in memory. */

export const DAMAGED = "The file is damaged or cut short, and cannot be unpacked. Save or download it again.";

const LONGEST_INDEX = 4 * 1024 ** 2;
const LONGEST_COMMENT = 0xffff;

export interface ZipEntry {
  name: string;
  encrypted: boolean;
  /** 0 is stored, and 8 deflated. */
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  headerAt: number;
}

/** Numbers with their lowest byte first. To read past the end is to find the file damaged. */
export class Bytes {
  static async of(source: ByteSource, start: number, length: number): Promise<Bytes> {
    if (start < 0 || start + length > source.size) throw new Unreadable(DAMAGED);
    const bytes = new Uint8Array(length);
    if (length === 0) return new Bytes(bytes);
    let at = 0;
    for await (const chunk of source.read({ start, end: start + length })) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return new Bytes(bytes);
  }

  private constructor(private readonly bytes: Uint8Array) {}

  number(at: number, width: 2 | 4 | 8): number {
    if (at < 0 || at + width > this.bytes.length) throw new Unreadable(DAMAGED);
    return numberAt(this.bytes, at, width);
  }

  text(at: number, length: number): string {
    return new TextDecoder().decode(this.bytes.subarray(at, at + length));
  }

  expect(at: number, { mark }: { mark: number }): this {
    if (this.number(at, 4) !== mark) throw new Unreadable(DAMAGED);
    return this;
  }
}

async function findIndex(source: ByteSource): Promise<{ count: number; length: number; start: number }> {
  const length = Math.min(source.size, LOCATOR_64.length + END.length + LONGEST_COMMENT);
  const tail = await Bytes.of(source, source.size - length, length);
  let at = length - END.length;
  while (tail.number(at, 4) !== END.mark) at--;
  const locator = at - LOCATOR_64.length;
  if (locator < 0 || tail.number(locator, 4) !== LOCATOR_64.mark) {
    return {
      count: tail.number(at + 10, 2),
      length: tail.number(at + 12, 4),
      start: tail.number(at + 16, 4),
    };
  }
  const end = (await Bytes.of(source, tail.number(locator + 8, 8), END_64.length)).expect(0, END_64);
  return { count: end.number(32, 8), length: end.number(40, 8), start: end.number(48, 8) };
}

/** Takes from the entry's extra fields the numbers that did not fit in 32 bits. */
function widen(entry: ZipEntry, index: Bytes, start: number, end: number): void {
  for (let at = start; at + 4 <= end; at += 4 + index.number(at + 2, 2)) {
    if (index.number(at, 2) !== 1) continue;
    const wide = (["size", "packedSize", "headerAt"] as const).filter((key) => entry[key] === ELSEWHERE);
    for (const [place, key] of wide.entries()) entry[key] = index.number(at + 4 + place * 8, 8);
  }
}

export async function zipEntries(source: ByteSource): Promise<ZipEntry[]> {
  const { count, length, start } = await findIndex(source);
  if (count > MOST_ENTRIES) throw new Unreadable(`The zip holds more than ${countOf(MOST_ENTRIES, "file")}.`);
  if (length > LONGEST_INDEX) throw new Unreadable(DAMAGED);
  const index = await Bytes.of(source, start, length);
  const entries: ZipEntry[] = [];
  for (let at = 0; entries.length < count;) {
    const nameLength = index.expect(at, ENTRY).number(at + 28, 2);
    const entry = {
      name: index.text(at + ENTRY.length, nameLength).replaceAll("\\", "/"),
      encrypted: (index.number(at + 8, 2) & 1) === 1,
      method: index.number(at + 10, 2),
      crc: index.number(at + 16, 4),
      packedSize: index.number(at + 20, 4),
      size: index.number(at + 24, 4),
      headerAt: index.number(at + 42, 4),
    };
    const extras = at + ENTRY.length + nameLength;
    const comment = extras + index.number(at + 30, 2);
    widen(entry, index, extras, comment);
    entries.push(entry);
    at = comment + index.number(at + 32, 2);
  }
  return entries;
}

/** Where the entry's packed bytes are. */
export async function rangeOf(source: ByteSource, entry: ZipEntry): Promise<{ start: number; end: number }> {
  const header = (await Bytes.of(source, entry.headerAt, HEADER.length)).expect(0, HEADER);
  const start = entry.headerAt + HEADER.length + header.number(26, 2) + header.number(28, 2);
  if (start + entry.packedSize > source.size) throw new Unreadable(DAMAGED);
  return { start, end: start + entry.packedSize };
}
