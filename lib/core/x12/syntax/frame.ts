import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { leadBit, type LoopRule, type Slot } from "./compile";
import { holdsCode } from "./values";

/** The walker's place in one open loop. */
export class Frame {
  /** The rank of the latest slot that was filled. */
  rank = 0;
  /** Where its slots begin in `counts`. */
  private readonly base: number;
  /** How many of its required slots are still empty. */
  lacking: number;
  /** For a streamed loop: whether it has been handed on. */
  sealed = false;
  /** Set where the loop was opened on a guess, so that what it lacks is not held against it. */
  guessed = false;
  /** Set where it could as well have been another loop, so that its segments are held to no loop's rules. */
  unnamed = false;
  /** The slot that a wrongly qualified segment was put in. The right one may yet come. */
  guessedSlot: Slot | undefined = undefined;
  /** The nearest streamed loop: this one, or the claim or level that it is part of. */
  readonly owner: Frame;

  constructor(
    readonly rule: LoopRule,
    readonly loop: Loop,
    readonly parent: Frame | undefined,
    /** The number of its first segment. */
    readonly start: number,
    /**
     * Shared by the open frames, each taking its part after `below`'s. For each slot it has the `start` of the frame
     * that last filled it, and how often that did, so that a new frame need not clear its part.
     */
    private readonly counts: number[],
    /** The frame that was innermost before it. That is its parent, unless it came out of order. */
    readonly below: Frame | undefined,
  ) {
    this.base = below === undefined ? 0 : below.base + 2 * below.rule.slots.length;
    while (counts.length < this.base + 2 * rule.slots.length) counts.push(-1);
    this.lacking = rule.required.length;
    this.owner = rule.streamed || parent === undefined ? this : parent.owner;
  }

  /** Counts one more in the slot, and returns how many it has. */
  count(slot: Slot): number {
    const count = this.countOf(slot) + 1;
    const at = this.base + 2 * slot.index;
    this.counts[at] = this.start;
    this.counts[at + 1] = count;
    if (count === 1 && slot.required) this.lacking--;
    return count;
  }

  isFull(slot: Slot): boolean {
    return this.countOf(slot) >= slot.repeat;
  }

  lacks(slot: Slot): boolean {
    return slot.required && this.countOf(slot) === 0;
  }

  private countOf({ index }: Slot): number {
    const at = this.base + 2 * index;
    return this.counts[at] === this.start ? this.counts[at + 1]! : 0;
  }

  /** The slot at or past the present one that the segment fits. */
  slotAhead(segment: Segment): Slot | undefined {
    const { lead } = segment;
    for (let slot = this.rule.firstByKey[segment.key]; slot !== undefined; slot = slot.nextAlike) {
      if (slot.rank < this.rank) continue;
      if (slot.soundLead === lead || slot.qualifiers.length === 0) return slot;
      if ((slot.leadBits & leadBit(lead)) !== 0 && fits(slot, segment)) {
        if (lead > 0 && slot.leadBits !== -1 && slot.qualifiers.length === 1) slot.soundLead = lead;
        return slot;
      }
    }
    return undefined;
  }
}

export function fits({ qualifiers, segment: rule }: Slot, segment: Segment): boolean {
  for (let i = 0; i < qualifiers.length; i++) if (!holdsCode(segment, qualifiers[i]!)) return false;
  return rule.key === segment.key;
}
