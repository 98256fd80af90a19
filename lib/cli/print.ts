import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";

const BATCH_CHARACTERS = 32 * 1024;

/** A report can be 50,000 short pieces, and each write is a system call. */
function* batched(pieces: Iterable<string | Uint8Array>): Generator<string | Uint8Array> {
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") text += piece;
    if (typeof piece === "string" && text.length < BATCH_CHARACTERS) continue;
    if (text) yield text;
    if (typeof piece !== "string") yield piece;
    text = "";
  }
  if (text) yield text;
}

/** Writes to standard output as fast as its reader takes it. */
export async function print(pieces: Iterable<string | Uint8Array>): Promise<void> {
  try {
    await pipeline(Readable.from(batched(pieces)), process.stdout);
  } catch (error) {
    // A reader that has had enough, as `head` has, is no failure.
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}
