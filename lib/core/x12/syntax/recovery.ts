import type { Segment } from "../segment";
import type { Slot } from "./compile";
import { fits, type Frame } from "./frame";

/** The likeliest reason why a segment fits no slot ahead, and the slot that it was meant for. */
export type Diagnosis =
  /** The segment that should have opened `slot`'s loop is missing, and this one is `inner`. */
  | { kind: "loop-unopened"; frame: Frame; slot: Slot; inner: Slot }
  /** Its slot has been passed. */
  | { kind: "late"; frame: Frame; slot: Slot }
  /** It has the ID of these slots and the qualifier of none; `slot` is the best guess. */
  | { kind: "qualifier"; frame: Frame; slot: Slot; candidates: readonly Slot[] };

/**
 * Finds the one fault that best explains a segment, so that the segments after it are read in their right
 * loops and raise nothing more. `top` is the innermost open loop.
 */
export function diagnose(top: Frame, segment: Segment): Diagnosis | undefined {
  const inAnyFrame = (explain: (frame: Frame) => Diagnosis | undefined): Diagnosis | undefined => {
    let diagnosis: Diagnosis | undefined;
    for (let frame: Frame | undefined = top; frame && !diagnosis; frame = frame.below)
      diagnosis = explain(frame);
    return diagnosis;
  };
  return (
    late(top, segment, (slot) => !slot.loop && !top.isFull(slot)) ??
    inAnyFrame((frame) => unopened(frame, segment, (slot) => frame.lacks(slot))) ??
    inAnyFrame((frame) =>
      late(frame, segment, (slot) => frame.lacks(slot) || (!slot.loop && !frame.isFull(slot))),
    ) ??
    // An SBR after a claim's lines more likely lost its HL than starts a claim that lost its CLM.
    inAnyFrame((frame) => unopened(frame, segment, (slot) => isLevelFor(slot, segment))) ??
    inAnyFrame((frame) => unopened(frame, segment, (slot) => slot.repeat > 1)) ??
    inAnyFrame((frame) => late(frame, segment, (slot) => !frame.isFull(slot))) ??
    inAnyFrame((frame) => misqualified(frame, segment)) ??
    inAnyFrame((frame) => unopened(frame, segment, (slot) => !frame.isFull(slot))) ??
    inAnyFrame((frame) => late(frame, segment, () => true))
  );
}

function unopened(frame: Frame, segment: Segment, likely: (slot: Slot) => boolean): Diagnosis | undefined {
  for (const slot of frame.rule.slots) {
    if (!slot.loop || slot.rank < frame.rank) continue;
    const inner = likely(slot) ? reachable(slot.loop.slots.slice(1), segment) : undefined;
    if (inner) return { kind: "loop-unopened", frame, slot, inner };
    // Going past a required loop would take a second fault.
    if (frame.lacks(slot)) break;
  }
  return undefined;
}

/** Whether the slot is a level, and the segment is the one that always follows its HL. */
function isLevelFor({ loop, segment: opening }: Slot, segment: Segment): boolean {
  const second = loop?.slots[1];
  return opening.use.id === "HL" && second !== undefined && second.required && fits(second, segment);
}

/** The slot that the segment fits, if no required one comes before it. */
function reachable(slots: readonly Slot[], segment: Segment): Slot | undefined {
  const first = slots.find((slot) => slot.required || fits(slot, segment));
  return first && fits(first, segment) ? first : undefined;
}

function late(frame: Frame, segment: Segment, likely: (slot: Slot) => boolean): Diagnosis | undefined {
  const slot = frame.rule.slotsByKey[segment.key]!.find((each) => fits(each, segment) && likely(each));
  return slot && { kind: "late", frame, slot };
}

function misqualified(frame: Frame, segment: Segment): Diagnosis | undefined {
  const candidates = frame.rule.slotsByKey[segment.key]!.filter((slot) => slot.rank >= frame.rank);
  if (candidates.some((slot) => fits(slot, segment))) return undefined;
  // A level says for itself which level it stands under.
  if (segment.id === "HL" && (frame.loop.find("HL")?.raw(1) ?? "") !== segment.raw(2)) return undefined;
  const slot = candidates.find((each) => frame.lacks(each)) ?? candidates.find((each) => !frame.isFull(each));
  return slot && { kind: "qualifier", frame, slot, candidates };
}
