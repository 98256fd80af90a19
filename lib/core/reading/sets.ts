/** One X12 file may hold several kinds of response, as a TA1 beside a 999, or a 999 and then a 277CA. */
import type { X12Sign } from "../responses/sign";
import { readSegments } from "../x12/read-segments";
import type { Segment } from "../x12/segment";

/** A transaction set's heading, or a TA1. */
export interface SetHeading {
  set: string;
  version: string;
  /** ISA06. */
  sender: string;
  /** The values of the segment after ST. */
  opening: readonly string[];
}

export function bearsSign(
  { set, version, opening }: SetHeading,
  { versions, opens, ...sign }: X12Sign,
): boolean {
  return (
    set === sign.set &&
    (versions?.some((start) => version.startsWith(start)) ?? true) &&
    (!opens || opening[opens[0]] === opens[1])
  );
}

/** Follows the envelopes, and gives a set's heading at the segment that completes it. */
export class Headings {
  /** An interchange has begun, and has not ended. */
  isOpen = false;
  private sender = "";
  private version = "";
  private start: Segment | undefined;

  read(segment: Segment): SetHeading | undefined {
    const { sender, start } = this;
    this.start = segment.id === "ST" ? segment : undefined;
    if (segment.id === "ISA") [this.sender, this.isOpen] = [segment.raw(6).trim(), true];
    else if (segment.id === "IEA") this.isOpen = false;
    else if (segment.id === "GS") this.version = segment.raw(8);
    else if (segment.id === "TA1") return { set: "TA1", version: "", sender, opening: [] };
    if (!start) return undefined;
    return { set: start.raw(1), version: start.raw(3) || this.version, sender, opening: segment.values() };
  }
}

const PIECE_LENGTH = 32 * 1024;

/** The same text with only the sets that are wanted, in their interchanges. */
export async function* onlySets(
  text: AsyncIterable<string>,
  isWanted: (heading: SetHeading) => boolean,
): AsyncIterable<string> {
  const headings = new Headings();
  let [piece, start, inWanted] = ["", "", false];
  for await (const segment of readSegments(text)) {
    const written = segment.toString() + segment.delimiters.terminator;
    const heading = headings.read(segment);
    if (heading) inWanted = isWanted(heading);
    if (heading && inWanted) piece += start;
    start = segment.id === "ST" ? written : "";
    if (!start && (inWanted || segment.id === "ISA" || segment.id === "IEA")) piece += written;
    if (segment.id === "SE" || segment.id === "TA1") inWanted = false;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}
