import { shorten } from "../../edits/edit";
import { LIMITS } from "../../limits";
import { countOf, inSentence } from "../../values/words";
import type { Guide } from "../guides/define";
import { Loop } from "../loop";
import type { Segment } from "../segment";
import { keyOf } from "../segment-ids";
import { HEADER, rulesOf, type Slot } from "./compile";
import { type ReportFault, SYNTAX } from "./edits";
import { checkElements, flagElement } from "./elements";
import { Frame } from "./frame";
import { Levels } from "./levels";
import { type Diagnosis, diagnose } from "./recovery";
import { codeProblem, holdsCode } from "./values";

const HL_KEY = keyOf("HL");

export interface WalkerHandler {
  fault: ReportFault;
  /** A level or a record has begun. */
  opened(loop: Loop): void;
  /** The header, a level or a record has been read, up to the first level or record within it. */
  sealed(loop: Loop): void;
}

/** Places each segment of one transaction set in the guide's loops, and reports SNIP 1 and 2 faults. */
export class Walker {
  /** The innermost open loop. */
  private top: Frame;
  private readonly counts: number[] = [];
  private readonly levels: Levels;
  /** The number of the latest segment that had no place. */
  private lastStray = -1;
  /** The same for a segment of the guide that was not in its place. */
  private lastMisplaced = -1;

  constructor(
    private readonly guide: Guide,
    group: Loop,
    start: number,
    private readonly handler: WalkerHandler,
  ) {
    const root = rulesOf(guide);
    this.top = new Frame(root, new Loop(HEADER, group, root.use), undefined, start, this.counts, undefined);
    this.levels = new Levels(handler.fault);
  }

  push(segment: Segment): void {
    for (let frame: Frame | undefined = this.top; frame !== undefined; frame = frame.below) {
      const slot = frame.slotAhead(segment);
      if (slot === undefined) continue;
      if (slot.loop === this.top.rule && this.takeSecondOpening(slot, segment)) return;
      this.advance(frame, slot, segment);
      return this.fill(frame, slot, segment);
    }
    const diagnosis = segment.key !== 0 && diagnose(this.top, segment);
    if (diagnosis) this.recover(diagnosis, segment);
    else this.drop(segment);
  }

  /** `next` is the segment that follows the set's last. */
  finish(next: Segment): void {
    while (this.top.below) this.close(next);
    this.close(next);
  }

  private advance(frame: Frame, slot: Slot, next: Segment): void {
    while (this.top !== frame) this.close(next);
    frame.rank = slot.rank;
  }

  /** Takes a segment into its slot, opening the slot's loop if it has one. */
  private fill(frame: Frame, slot: Slot, segment: Segment, guessed: boolean = false): void {
    const target = slot.loop === undefined ? frame : this.open(frame, slot, segment);
    const count = frame.count(slot);
    segment.use = slot.segment.use;
    segment.loopId = target.parent === undefined ? "" : target.rule.id;
    if (target !== frame || (count <= slot.repeat && this.hasRoom(frame, segment)))
      target.loop.segments.push(segment);
    if (count === slot.repeat + 1 && slot !== frame.guessedSlot) this.reportSurplus(target, slot, segment);

    if (target.unnamed) segment.use = undefined;
    else if (!guessed) checkElements(segment, slot.segment, this.handler.fault);
    else if (slot.loop) target.guessed = true;
    if (segment.key === HL_KEY) this.levels.enter(target.loop, guessed ? undefined : segment);
  }

  private open(parent: Frame, slot: Slot, segment: Segment): Frame {
    const rule = slot.loop!;
    const loop = new Loop(rule.id, parent.loop, rule.use, rule.key);
    if (rule.streamed) this.seal(parent, segment);
    else if (!parent.isFull(slot) && this.hasRoom(parent, segment)) parent.loop.add(loop);

    const frame = new Frame(rule, loop, parent, segment.number, this.counts, this.top);
    frame.count(rule.slots[0]!);
    this.top = frame;
    if (rule.streamed) this.handler.opened(loop);
    return frame;
  }

  private close(next: Segment): void {
    const frame = this.top;
    this.top = frame.below ?? frame;
    const { streamed } = frame.rule;
    if (streamed) this.seal(frame, next);
    frame.loop.next = next;
    this.reportMissing(frame, next, streamed);
    if (streamed) this.levels.leave(frame.loop);
  }

  private seal(frame: Frame, next: Segment): void {
    if (frame.sealed) return;
    frame.sealed = true;
    frame.loop.next = next;
    this.reportMissing(frame, next, false);
    this.handler.sealed(frame.loop);
  }

  /** Done at a loop's end rather than when a slot is passed, since its segment may yet come out of order. */
  private reportMissing(frame: Frame, next: Segment, afterSeal: boolean): void {
    if (frame.lacking === 0) return;
    const { required } = frame.rule;
    for (let i = 0; i < required.length; i++) {
      const slot = required[i]!;
      if (frame.lacks(slot) && slot.afterSeal === afterSeal) this.reportAbsent(frame, slot, next);
    }
  }

  private reportAbsent(frame: Frame, slot: Slot, next: Segment): void {
    frame.owner.loop.broken = true;
    const at = frame.loop.placeFor(slot.use);
    // A stray segment in just this place is most likely the missing one, misspelled.
    if (frame.guessed || (at.segment ?? next.number) === this.lastStray + 1) return;
    const where = frame.parent ? ` in loop ${frame.rule.id}` : "";
    this.handler.fault(SYNTAX.segmentMissing, {
      at,
      message: `${describe(slot)} is required${where}, but is missing.`,
    });
  }

  private reportSurplus(frame: Frame, slot: Slot, segment: Segment): void {
    frame.owner.loop.broken = true;
    const times = slot.repeat === 1 ? "once" : countOf(slot.repeat, "time");
    const edit = slot.loop ? SYNTAX.loopRepeated : SYNTAX.segmentRepeated;
    this.handler.fault(edit, { at: segment.at(), message: `${describe(slot)} may come only ${times} here.` });
  }

  /** Keeps memory flat whatever one claim holds. A loop that has been handed on needs nothing more. */
  private hasRoom({ owner }: Frame, segment: Segment): boolean {
    if (owner.sealed) return false;
    if (segment.number - owner.start < LIMITS.claimSegments) return true;
    if (!owner.loop.broken) {
      const message = `More than ${countOf(LIMITS.claimSegments, "segment")} stand in one ${inSentence(owner.rule.use.name)}.`;
      this.handler.fault(SYNTAX.claimTooLong, { at: segment.at(), message });
    }
    owner.loop.broken = true;
    return false;
  }

  /** A loop's opening segment where that loop has only just begun: a double, or one that came a segment late. */
  private takeSecondOpening(slot: Slot, segment: Segment): boolean {
    const { top } = this;
    if (segment.number !== top.start + 1) return false;
    const opened = top.loop.segments[0]?.use === slot.segment.use;
    if (opened && top.rule.required.length === 1) return false;
    segment.use = slot.segment.use;
    segment.loopId = top.rule.id;
    top.owner.loop.broken = true;
    if (opened) {
      this.handler.fault(SYNTAX.segmentRepeated, {
        at: segment.at(),
        message: `${describe(slot)} starts twice.`,
      });
    }
    return true;
  }

  private recover(diagnosis: Diagnosis, segment: Segment): void {
    const { frame, slot } = diagnosis;
    if (diagnosis.kind === "loop-unopened") {
      this.takeUnopened(frame, slot, diagnosis.inner, segment);
    } else if (diagnosis.kind === "qualifier") {
      this.advance(frame, slot, segment);
      this.fill(frame, slot, segment, true);
      frame.guessedSlot = slot;
      if (!frame.unnamed) this.reportQualifier(slot, diagnosis.candidates, segment);
    } else {
      this.takeLate(frame, slot, segment);
    }
    this.top.owner.loop.broken = true;
  }

  private takeUnopened(parent: Frame, slot: Slot, inner: Slot, segment: Segment): void {
    // The segment just before may have been the opening, misspelled or wrongly qualified.
    const explained =
      this.lastStray === segment.number - 1 || (this.top.guessed && this.top.start === segment.number - 1);
    this.advance(parent, slot, segment);
    parent.owner.loop.broken = true;
    const frame = this.open(parent, slot, segment);
    parent.count(slot);
    frame.rank = inner.rank;
    frame.loop.next = segment;
    frame.loop.headless = true;
    const opening = slot.segment.use;
    if (opening.id === "HL") this.levels.enter(frame.loop, undefined);
    if (!explained) {
      const message = `${describe(slot)} must start with ${opening.id}, but starts with ${segment.id}.`;
      this.handler.fault(SYNTAX.segmentMissing, { at: frame.loop.placeFor(opening), message });
    }
    this.fill(frame, inner, segment);
  }

  private takeLate(frame: Frame, slot: Slot, segment: Segment): void {
    const full = frame.isFull(slot);
    // Going back spares a finding on each neighbour that the early segment also jumped.
    if (slot.loop?.streamed || (frame === this.top && !full)) this.advance(frame, slot, segment);
    this.fill(frame, slot, segment);
    frame.owner.loop.broken = true;
    if (this.continuesMisplacedRun(segment) || full) return;
    const message = `${describe(slot)} comes after a segment that the guide puts later.`;
    this.handler.fault(SYNTAX.segmentOutOfOrder, { at: segment.at(), message });
  }

  /** Segments that are out of place one after another have one cause, which is reported at the first. */
  private continuesMisplacedRun({ number }: Segment): boolean {
    const continues = this.lastMisplaced === number - 1;
    this.lastMisplaced = number;
    return continues;
  }

  private reportQualifier(guess: Slot, candidates: readonly Slot[], segment: Segment): void {
    const { position, component } = guess.qualifiers.find((rule) => !holdsCode(segment, rule))!;
    const rules = candidates.flatMap((slot) => slot.qualifiers.filter((rule) => rule.position === position));
    const value = segment.raw(position, component);
    const problem = value
      ? codeProblem([...new Set(rules.flatMap((rule) => rule.codes!))], value)
      : { edit: SYNTAX.elementMissing, says: "is required, but is empty" };
    // Naming one of several candidates would mislead, unless it is the one that the guide requires.
    if (candidates.length > 1 && !guess.required) {
      segment.use = undefined;
      if (guess.loop && !guess.loop.streamed) this.top.unnamed = true;
    }
    flagElement(segment, position, component, problem, this.handler.fault);
  }

  private drop(segment: Segment): void {
    const { top } = this;
    this.lastStray = segment.number;
    segment.loopId = top.parent ? top.rule.id : "";
    top.owner.loop.broken = true;
    const at = segment.at();
    if (Object.hasOwn(this.guide.layouts, segment.id)) {
      if (this.continuesMisplacedRun(segment)) return;
      const message = `The guide has no place for this ${segment.id} segment in or after the ${inSentence(top.rule.use.name)}.`;
      this.handler.fault(SYNTAX.segmentUnexpected, { at, message });
    } else {
      const message = segment.id
        ? `The guide has no segment "${shorten(segment.id, 12)}".`
        : "The segment has no ID.";
      this.handler.fault(SYNTAX.segmentUnknown, { at, message });
    }
  }
}

/** "Billing provider (loop 2010AA)", "Service date (DTP*472)". */
function describe({ use, segment, qualifiers: [qualifier] }: Slot): string {
  if (use.kind === "loop") return `${use.name} (loop ${use.id})`;
  const code = qualifier?.position === 1 && qualifier.codes!.length === 1 ? `*${qualifier.codes![0]}` : "";
  return `${use.name} (${segment.use.id}${code})`;
}
