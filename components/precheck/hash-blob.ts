import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { readBlob } from "./read-blob";

/** The browser's own digest is several times quicker, but takes a file only whole. */
const MOST_WHOLE_BYTES = 128 * 1024 ** 2;

export async function hashBlob(blob: Blob): Promise<string> {
  // It is absent from a page served without TLS. A file that cannot be read is explained below.
  const whole =
    crypto.subtle && blob.size <= MOST_WHOLE_BYTES && (await blob.arrayBuffer().catch(() => null));
  if (whole) return bytesToHex(new Uint8Array(await crypto.subtle.digest("SHA-256", whole)));

  const hash = sha256.create();
  for await (const chunk of readBlob(blob)) hash.update(chunk);
  return bytesToHex(hash.digest());
}
