import { packCode } from "./codes";
import type { Segment } from "./segment";
import { keyOf } from "./segment-ids";

/** The bit of the edits that ask for no sign. Every segment has it. */
export const ALWAYS = 1;

const BITS = 29;
const KEYS = 256;
const POSITIONS = 32;
const LEADS = 4096;
const SIGN = /^(no )?([A-Z][A-Z\d]{1,2})(?:\*(\w+)|([0-2]\d))?$/;

function leadIndex(key: number, lead: number): number {
  return (lead + (lead >> 12) + key * 97) & (LEADS - 1);
}

/** The elements of each segment that some list names, and the bits of those lists. */
class Elements {
  private readonly named = new Int32Array(KEYS);
  private readonly bits = new Int32Array(KEYS * POSITIONS);

  add(key: number, position: number, bit: number): void {
    this.named[key]! |= 1 << position;
    this.bits[key * POSITIONS + position]! |= bit;
  }

  /** `positions` has a bit for each. */
  bitsOf(key: number, positions: number): number {
    let bits = 0;
    for (let rest = positions & this.named[key]!; rest !== 0; rest &= rest - 1)
      bits |= this.bits[key * POSITIONS + 31 - Math.clz32(rest & -rest)]!;
    return bits;
  }
}

/**
 * Tells which of the edits' `onlyWith` lists a segment may be on. Each list has a bit. Where lists share a bit or
 * qualifiers an entry, an edit is run for nothing; none is ever left out.
 */
export class Signs {
  private readonly bits = new Map<string, number>();
  private readonly byLead = new Int32Array(LEADS).fill(ALWAYS);
  private readonly sent = new Elements();
  private readonly unsent = new Elements();

  /** The bit that `of` gives from now on to a segment that shows any of these signs. */
  watch(signs: readonly string[]): number {
    const bit = this.bits.get(signs.join()) ?? 2 << (this.bits.size % BITS);
    this.bits.set(signs.join(), bit);
    for (const sign of signs) {
      const [, no, id, qualifier, position] = SIGN.exec(sign) ?? [];
      if (!id || (no && !position)) throw new Error(`"${sign}" must be like SV5, DTP*439, CLM11 or no NM109`);
      const key = keyOf(id);
      if (!qualifier) (no ? this.unsent : this.sent).add(key, Number(position ?? 0), bit);
      // A segment with an odd character has no lead, and may have any qualifier.
      else for (const lead of [packCode(qualifier), -1]) this.byLead[leadIndex(key, lead)]! |= bit;
    }
    return bit;
  }

  of({ key, lead, sent }: Segment): number {
    // The ID is at position 0.
    return (
      this.byLead[leadIndex(key, lead)]! | this.sent.bitsOf(key, sent | 1) | this.unsent.bitsOf(key, ~sent)
    );
  }
}
