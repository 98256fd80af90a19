import type { Finding } from "../edits/finding";
import { LIMITS } from "../limits";
import { type OpenBytes, readText } from "../reference/table/text";

/** A fault that can be mended line by line with no guess. The browser offers it; the portal never does it unasked. */
export interface Repair {
  /** The button's words. */
  action: string;
  /** What happened to this many lines, and what the repair does about it. */
  offer(lines: number): string;
  /** What it did, once it is done. */
  done: string;
  mends(finding: Finding): boolean;
  /** Without its line end. A line that it cannot mend comes back as it is. */
  mend(line: string): string;
}

const LINE_END = "\r\n";

/** The mended file's text, in pieces. Every line keeps its number. */
export async function* repaired(open: OpenBytes, { mend }: Repair): AsyncIterable<string> {
  let held = "";
  /** The start of a line too long to be a record has been passed on already. */
  let overlong = false;
  function finished(line: string): string {
    const text = overlong ? line : mend(line);
    overlong = false;
    return text + LINE_END;
  }
  for await (const text of readText(open)) {
    const lines = (held + text).split("\n");
    held = lines.pop()!;
    yield lines.map(finished).join("");
    if (held.length <= LIMITS.lineLength) continue;
    yield held;
    [held, overlong] = ["", true];
  }
  if (held !== "") yield finished(held);
}
