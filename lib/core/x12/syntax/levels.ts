import { CELLS_A_VALUE, digitsAt, FACTS, isDigits, isPlainNumber, START } from "../cells";
import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { type ReportFault, SYNTAX } from "./edits";
import { flagElement } from "./elements";

const ZERO = 0x30;

interface Level {
  loop: Loop;
  /** Absent where the HL itself is missing. */
  segment: Segment | undefined;
  /** What its HL01 should be. */
  number: number;
  hasChildren: boolean;
  parent: Level | undefined;
}

/** Checks that a transaction set's HL segments describe the hierarchy that it has. */
export class Levels {
  private innermost: Level | undefined = undefined;
  private count = 0;
  private previous = 0;

  constructor(private readonly report: ReportFault) {}

  enter(loop: Loop, segment: Segment | undefined): void {
    const parent = this.innermost;
    this.innermost = { loop, segment, number: ++this.count, hasChildren: false, parent };
    if (parent) parent.hasChildren = true;
    if (!segment) return;
    const followsParent =
      !parent?.segment || (states(segment, 2, parent.number) && states(parent.segment, 1, parent.number));
    if (followsParent && states(segment, 1, this.count)) this.previous = this.count;
    else this.checkNumbers(segment, parent);
  }

  leave(loop: Loop): void {
    const level = this.innermost;
    if (level === undefined || level.loop !== loop) return;
    this.innermost = level.parent;
    // A level that lacks a required child has that finding already.
    if (!level.segment || level.segment.isFaulty(4) || loop.broken || !level.segment.has(4)) return;
    const expected = level.hasChildren ? "1" : "0";
    if (level.segment.is(4, expected)) return;
    const says = `is ${level.segment.raw(4)}, but ${level.hasChildren ? "a" : "no"} lower level follows`;
    flagElement(level.segment, 4, 0, { edit: SYNTAX.levelChildren, says, expected }, this.report);
  }

  private checkNumbers(segment: Segment, parent: Level | undefined): void {
    const number = String(this.count);
    // After a gap, counting on from the gap is no new fault.
    const stated = segment.raw(1);
    if (!segment.isFaulty(1) && stated !== number && stated !== String(this.previous + 1)) {
      const says = `is ${stated}, but this is level ${number} of the transaction set`;
      flagElement(segment, 1, 0, { edit: SYNTAX.levelNumber, says, expected: number }, this.report);
    }
    this.previous = Number(stated);

    if (!parent?.segment || segment.isFaulty(2)) return;
    const expected = parent.segment.raw(1);
    if (
      segment.raw(2) !== expected &&
      !(parent.segment.isFaulty(1) && segment.raw(2) === String(parent.number))
    ) {
      const says = `is ${segment.raw(2)}, but the level above it is ${expected}`;
      flagElement(segment, 2, 0, { edit: SYNTAX.levelParent, says, expected }, this.report);
    }
  }
}

/** Whether the element is this number, with no leading zero. */
function states(segment: Segment, position: number, number: number): boolean {
  const value = segment.first + position * CELLS_A_VALUE;
  const { cells } = segment;
  if (position > segment.length || !isDigits(cells[value + FACTS]!) || digitsAt(cells, value) !== number)
    return false;
  return isPlainNumber(cells[value + FACTS]!) && segment.source.charCodeAt(cells[value + START]!) !== ZERO;
}
