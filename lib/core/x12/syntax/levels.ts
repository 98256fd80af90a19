import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { type ReportFault, SYNTAX } from "./edits";
import { flagElement } from "./elements";

interface Level {
  loop: Loop;
  /** Absent where the HL itself is missing. */
  segment: Segment | undefined;
  /** What its HL01 should be. */
  number: string;
  hasChildren: boolean;
}

/** Checks that a transaction set's HL segments describe the hierarchy that it has. */
export class Levels {
  /** Outermost first. */
  private readonly open: Level[] = [];
  private count = 0;
  private previous = 0;

  constructor(private readonly report: ReportFault) {}

  enter(loop: Loop, segment: Segment | undefined): void {
    const parent = this.open.at(-1);
    const number = String(++this.count);
    this.open.push({ loop, segment, number, hasChildren: false });
    if (parent) parent.hasChildren = true;
    if (!segment) return;

    // After a gap, counting on from the gap is no new fault.
    const stated = segment.raw(1);
    if (!segment.isFaulty(1) && stated !== number && stated !== String(this.previous + 1)) {
      const says = `is ${stated}, but this is level ${number} of the transaction set`;
      flagElement(segment, 1, 0, { edit: SYNTAX.levelNumber, says, expected: number }, this.report);
    }
    this.previous = Number(stated);

    if (!parent?.segment || segment.isFaulty(2)) return;
    const expected = parent.segment.raw(1);
    if (segment.raw(2) !== expected && !(parent.segment.isFaulty(1) && segment.raw(2) === parent.number)) {
      const says = `is ${segment.raw(2)}, but the level above it is ${expected}`;
      flagElement(segment, 2, 0, { edit: SYNTAX.levelParent, says, expected }, this.report);
    }
  }

  leave(loop: Loop): void {
    const level = this.open.at(-1)?.loop === loop ? this.open.pop() : undefined;
    // A level that lacks a required child has that finding already.
    if (!level?.segment || level.segment.isFaulty(4) || loop.broken || !level.segment.has(4)) return;
    const expected = level.hasChildren ? "1" : "0";
    if (level.segment.is(4, expected)) return;
    const says = `is ${level.segment.raw(4)}, but ${level.hasChildren ? "a" : "no"} lower level follows`;
    flagElement(level.segment, 4, 0, { edit: SYNTAX.levelChildren, says, expected }, this.report);
  }
}
