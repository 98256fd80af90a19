import { packCode } from "./codes";
import type { Segment } from "./segment";
import { keyOf } from "./segment-ids";

/** The bit of the edits that ask for no sign. Every segment has it. */
export const ALWAYS = 1;

const BITS = 29;
const LONGEST = 31;
const LEADS = 4096;
const SIGN = /^([A-Z][A-Z\d]{1,2})(?:(\d\d)|\*(\w{1,4}))?$/;

function leadIndex(key: number, lead: number): number {
  return (lead + (lead >> 12) + key * 97) & (LEADS - 1);
}

/**
 * Tells, in two look-ups, which of the edits' `onlyWith` lists a segment may be on. Each list has a bit. Where
 * lists share a bit or codes an entry, an edit is run for nothing; none is ever left out.
 */
export class Signs {
  private readonly bits = new Map<string, number>();
  private readonly byLength = new Int32Array(256 * (LONGEST + 1)).fill(ALWAYS);
  private readonly byLead = new Int32Array(LEADS);

  /** The bit that `of` gives from now on to a segment that shows any of these signs. */
  watch(signs: readonly string[]): number {
    const bit = this.bits.get(signs.join()) ?? 2 << (this.bits.size % BITS);
    this.bits.set(signs.join(), bit);
    for (const sign of signs) {
      const [, id, position = 0, qualifier] = SIGN.exec(sign) ?? [];
      if (!id) throw new Error(`"${sign}" must be like SV5, CLM11 or DTP*439`);
      const key = keyOf(id);
      if (qualifier) {
        // A segment with an odd character has no lead, and may have any qualifier.
        for (const lead of [packCode(qualifier), -1]) this.byLead[leadIndex(key, lead)]! |= bit;
      } else {
        for (let length = Math.min(Number(position), LONGEST); length <= LONGEST; length++)
          this.byLength[key * (LONGEST + 1) + length]! |= bit;
      }
    }
    return bit;
  }

  of({ key, lead, length }: Segment): number {
    return (
      this.byLength[key * (LONGEST + 1) + Math.min(length, LONGEST)]! | this.byLead[leadIndex(key, lead)]!
    );
  }
}
