import type { Flag } from "@/lib/core/edits/edit";
import { countOf } from "@/lib/core/values/words";
import type { FileEdit, FileWatch } from "@/lib/core/x12/edit";
import type { Segment } from "@/lib/core/x12/segment";
import { TESTING_PARAMETERS as source } from "./sources";

export const WRAPPING: FileEdit = {
  code: "oh-wrapping",
  severity: "reject-file",
  title: "The file's line breaks are not consistent",
  fix: "Keep to one form throughout: no line breaks, a break after every segment, or lines that all have one length.",
  source,
  ack: "024",
  begin: (_context, flag) => new LineForms(flag),
};

/**
 * Follows both forms that a file may have, until it fits neither. A streamed file is one that is wrapped at a
 * width that it never reaches. Empty lines do not count, and an interchange's last line may be short.
 */
class LineForms implements FileWatch {
  private oneSegmentALine = true;
  private width = Infinity;
  /** Says which line first broke the width. */
  private misfit: string | undefined;
  /** The line on which the last segment ended, and its length so far. */
  private line = 0;
  private length = 0;
  private longest = 0;
  private betweenInterchanges = true;
  private done = false;

  constructor(private readonly flag: Flag) {}

  segment(segment: Segment): void {
    // A fault in a terminator has its own finding, and leaves the lengths in doubt.
    this.done ||= segment.flaw !== undefined;
    if (this.done) return;

    const hadALineEach = this.oneSegmentALine;
    if (segment.line === this.line || segment.continuations) this.oneSegmentALine = false;
    // Once the width is broken, lengths no longer matter.
    if (this.misfit) this.line = segment.line;
    else this.measure(segment);
    if (this.oneSegmentALine || !this.misfit) return;

    this.done = true;
    const message = hadALineEach
      ? "Until here each segment has a line to itself, but this one does not."
      : this.misfit;
    this.flag({ at: segment.at(), message });
  }

  private measure(segment: Segment): void {
    if (segment.line !== this.line && !this.betweenInterchanges) this.endLine();
    this.line = segment.line;
    this.length = segment.column - 1;

    let measured = 0;
    for (const { offset, line } of segment.continuations ?? []) {
      this.length += offset - measured;
      if (this.length > 0) this.endLine();
      [this.line, this.length, measured] = [line, 0, offset];
    }
    const terminator = segment.delimiters.terminator === "\n" ? 0 : 1;
    this.length += segment.end(segment.length) - segment.start(0) + terminator - measured;

    if (this.length > this.width) this.noteMisfit("is longer");
    this.longest = Math.max(this.longest, this.length);
    this.betweenInterchanges = segment.id === "IEA";
  }

  private endLine(): void {
    if (this.width === Infinity) this.width = Math.max(this.longest, this.length);
    if (this.length !== this.width) this.noteMisfit(`has ${this.length}`);
  }

  private noteMisfit(says: string): void {
    this.misfit ??= `The file's first line has ${countOf(this.width, "character")}, but line ${this.line} ${says}.`;
  }
}
