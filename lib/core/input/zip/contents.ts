import { Inflate } from "fflate";
import { LIMITS } from "../../limits";
import { crc32 } from "../../spreadsheets/crc32";
import type { Entry, Totals } from "./entry";
import { DEFLATED, STORED } from "./format";
import { damaged, ZIP_TOO_LARGE, ZIP_UNSUPPORTED, ZipRefusal } from "./refusals";

const OTHER_METHODS: Readonly<Record<number, string>> = {
  9: "Deflate64",
  12: "BZip2",
  14: "LZMA",
  93: "Zstandard",
  95: "XZ",
  98: "PPMd",
};

/** Twice Deflate's longest block that gives nothing until its end. fflate keeps whatever follows the last block. */
const LONGEST_SILENCE = 128 * 1024;

function refuseGrowth({ packedSize, size }: Totals): void {
  if (size > LIMITS.fileBytes)
    throw new ZipRefusal(ZIP_TOO_LARGE, `The zip unpacks to more than ${LIMITS.fileBytes / 1024 ** 3} GB.`);
  if (size > Math.max(LIMITS.freeBytes, packedSize * LIMITS.growth)) {
    const message = `The zip unpacks to more than ${LIMITS.growth} times its size, as no file of claims does.`;
    throw new ZipRefusal(ZIP_TOO_LARGE, message);
  }
}

/** Unpacks one entry, and holds it to the limits and to its checksum. */
export class Contents {
  readonly found: Totals = { crc: 0, packedSize: 0, size: 0 };
  private readonly ready: Uint8Array[] = [];
  private readonly inflate = new Inflate((bytes) => void this.ready.push(bytes));
  private silence = 0;

  constructor(readonly entry: Entry) {
    const { encrypted, method, totals } = entry;
    if (encrypted) throw new ZipRefusal(ZIP_UNSUPPORTED, "The zip is protected by a password.");
    if (method !== STORED && method !== DEFLATED) {
      const name = OTHER_METHODS[method] ?? `method ${method}`;
      throw new ZipRefusal(
        ZIP_UNSUPPORTED,
        `The zip is packed with ${name}, which the portal does not read.`,
      );
    }
    if (totals) refuseGrowth(totals);
  }

  *unpack(slice: Uint8Array): Generator<Uint8Array> {
    const { found } = this;
    found.packedSize += slice.length;
    this.silence += slice.length;
    for (const bytes of this.entry.method === STORED ? [slice] : this.inflated(slice)) {
      if (bytes.length === 0) continue;
      this.silence = 0;
      found.size += bytes.length;
      refuseGrowth(found);
      found.crc = crc32(bytes, found.crc);
      yield bytes;
    }
    if (this.silence > LONGEST_SILENCE) throw this.unreadable();
  }

  verify({ crc, size }: Totals): void {
    if (size !== this.found.size || crc !== this.found.crc)
      throw damaged(`${this.entry.name} does not match its checksum`);
  }

  private inflated(slice: Uint8Array): Uint8Array[] {
    try {
      if (slice.length > 0) this.inflate.push(slice);
    } catch {
      throw this.unreadable();
    }
    return this.ready.splice(0);
  }

  private unreadable(): ZipRefusal {
    return damaged(`${this.entry.name} cannot be unpacked`);
  }
}
