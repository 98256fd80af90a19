import { ADVISORY, CLAIM, OUT_OF_SEQUENCE, TOO_MANY } from "./claim";
import type { Message } from "./declare";
import { BATCH, BATCH_COUNTS, FILE, FILE_COUNTS } from "./file";

function ofCounts(counts: typeof BATCH_COUNTS): Message[] {
  return Object.values(counts).flatMap(({ notNumeric, outOfBalance }) => [notNumeric, outOfBalance]);
}

/** Every edit that reading a file can raise, by level. */
export const READING_EDITS: readonly Message[] = [
  ...Object.values(FILE),
  ...ofCounts(FILE_COUNTS),
  ...Object.values(BATCH),
  ...ofCounts(BATCH_COUNTS),
  ...Object.values(OUT_OF_SEQUENCE),
  ...Object.values(CLAIM),
  ...Object.values(ADVISORY),
  ...TOO_MANY.values(),
];
