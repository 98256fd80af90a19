import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { readBlob } from "./read-blob";

/** The browser's own digest takes a file only whole, and is absent from a page served without TLS. */
export async function hashBlob(blob: Blob): Promise<string> {
  const hash = sha256.create();
  for await (const chunk of readBlob(blob)) hash.update(chunk);
  return bytesToHex(hash.digest());
}
