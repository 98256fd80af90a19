import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";

/** Writes to standard output as fast as its reader takes it. */
export async function print(pieces: Iterable<string | Uint8Array>): Promise<void> {
  try {
    await pipeline(Readable.from(pieces), process.stdout);
  } catch (error) {
    // A reader that has had enough, as `head` has, is no failure.
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}
