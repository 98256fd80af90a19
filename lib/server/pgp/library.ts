import { ReadableStream } from "node:stream/web";
import type { Inflate, Unzlib } from "fflate";
import type * as OpenPgp from "openpgp";

let library: Promise<typeof OpenPgp> | undefined;

/** It is large, and most processes never meet PGP. */
export function openPgp(): Promise<typeof OpenPgp> {
  return (library ??= load());
}

/**
 * Neither of the library's inflaters will do. Node's takes its input without waiting for its reader, and would hold a
 * whole upload in memory. Its own gives empty pieces, and one that falls where a length is due spoils a sound file.
 */
async function load(): Promise<typeof OpenPgp> {
  const [pgp, { Inflate, Unzlib }] = await Promise.all([import("openpgp"), import("fflate")]);
  const { zip, zlib, uncompressed } = pgp.enums.compression;
  const packet = pgp.CompressedDataPacket.prototype as unknown as CompressedPacket;
  const { decompress } = packet;
  packet.decompress = function (config) {
    if (this.compressed instanceof ReadableStream && (this.algorithm === zip || this.algorithm === zlib)) {
      this.compressed = webStream(inflated(this.compressed, this.algorithm === zip ? Inflate : Unzlib));
      this.algorithm = uncompressed;
    }
    return decompress.call(this, config);
  };
  return pgp;
}

interface CompressedPacket {
  algorithm: OpenPgp.enums.compression;
  compressed: unknown;
  decompress(this: CompressedPacket, config: unknown): Promise<void>;
}

async function* inflated(
  packed: AsyncIterable<Uint8Array>,
  Inflater: typeof Inflate | typeof Unzlib,
): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflater = new Inflater((piece) => void (piece.length > 0 && ready.push(piece)));
  for await (const piece of packed) {
    inflater.push(piece);
    yield* ready.splice(0);
  }
  inflater.push(new Uint8Array(0), true);
  yield* ready;
}

/** The library reads and writes web streams. */
export function webStream<Piece extends string | Uint8Array>(
  pieces: AsyncIterable<Piece>,
): OpenPgp.WebStream<Piece> {
  return ReadableStream.from(pieces) as OpenPgp.WebStream<Piece>;
}

/** In fours, as PGP programs show it. */
export function formatFingerprint(hex: string): string {
  return hex.toUpperCase().replace(/.{4}(?=.)/g, "$& ");
}
