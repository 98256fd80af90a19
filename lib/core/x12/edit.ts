import type { Edit, Flag } from "../edits/edit";
import type { Heading } from "../edits/report";
import type { CheckContext } from "../file-type";
import type { Loop } from "./loop";
import type { Segment } from "./segment";

interface Narrowed extends Edit {
  /**
   * The edit can fire only where its subject has one of these, and is not called elsewhere: a segment (`SV5`), or
   * one with a qualifier (`DTP*439`), with an element (`CLM11`), with a code in it (`SBR09*MA`) or without it
   * (`no NM109`). A loop has all that its inner loops have, so a sign may say where it must stand (`2330B DTP`).
   */
  onlyWith?: readonly string[];
}

/**
 * A rule on each instance of some loops. It runs once the claim, or the level above it, has been read, and can
 * look up through `loop.parent`. What it flags above a claim is reported once and rejects each claim beneath.
 * The transaction set's header is the loop `header`.
 */
export interface LoopEdit extends Narrowed {
  loops: readonly string[];
  segment?: undefined;
  /** The rule is for these loops alone. Neighbouring edits that share the function ask it once. */
  when?(loop: Loop): boolean;
  check(loop: Loop, flag: Flag, context: CheckContext): void;
}

/** A rule on each segment with this ID, wherever it stands, ISA and GS included. */
export interface SegmentEdit extends Narrowed {
  segment: string;
  loops?: undefined;
  check(segment: Segment, flag: Flag, context: CheckContext): void;
}

export type X12Edit = LoopEdit | SegmentEdit;

/** A rule that needs to remember, as it watches a whole file go by. */
export interface FileEdit extends Edit {
  begin(context: CheckContext, flag: Flag): FileWatch;
}

export interface FileWatch {
  /** A fault that rejects the file is flagged from here, while its interchange is still open for the TA1. */
  segment?(segment: Segment): void;
  /** Set where it asks only of the ISA or the GS, so that it need not be shown the segments within a set. */
  skipsBodies?: true;
  finish?(file: Heading): void;
}
