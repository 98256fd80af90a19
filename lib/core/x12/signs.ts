import { packCode } from "./codes";
import type { Segment } from "./segment";

/** The bit of the edits that ask for no sign. Every segment has it. */
export const ALWAYS = 1;

/** A sign for a loop's edit, on a list of its own: any value with more than two characters after a point. */
export const FINE_NUMBER = "a fine number";
export const FINE_NUMBER_BIT = 2;

const SIGN = /^(no )?([A-Z][A-Z\d]{1,2})(?:\*(\w{1,3})|([0-2]\d))?$/;

/** An entry of an edit's `onlyWith`. The segment's ID is at position 0. */
export interface Sign {
  id: string;
  qualifier: string | undefined;
  position: number;
  isSent: boolean;
}

export function readSign(text: string): Sign {
  const [, no, id, qualifier, position] = SIGN.exec(text) ?? [];
  if (!id || (no && !position)) throw new Error(`"${text}" must be like SV5, DTP*439, CLM11 or no NM109`);
  return { id, qualifier, position: Number(position ?? 0), isSent: !no };
}

/** The signs that edits wait for in the segments with one ID. Each shows as the bit that it was added with. */
export class Signs {
  private readonly qualifiers: { lead: number; bit: number }[] = [];
  private readonly elements: { sent: number; unsent: number; bit: number }[] = [];
  /** Those of all the `elements` together, since most segments show none. */
  private sent = 0;
  private unsent = 0;

  add({ qualifier, position, isSent }: Sign, bit: number): void {
    if (qualifier) return void this.qualifiers.push({ lead: packCode(qualifier), bit });
    const [sent, unsent] = isSent ? [1 << position, 0] : [0, 1 << position];
    this.elements.push({ sent, unsent, bit });
    this.sent |= sent;
    this.unsent |= unsent;
  }

  of(segment: Segment): number {
    const { qualifiers, elements } = this;
    const { lead } = segment;
    const sent = segment.sent | 1;
    let bits = ALWAYS;
    // A segment with an odd character has no lead, and may have any qualifier.
    for (let i = 0; i < qualifiers.length; i++)
      if (lead === qualifiers[i]!.lead || lead < 0) bits |= qualifiers[i]!.bit;
    if (((sent & this.sent) | (~sent & this.unsent)) === 0) return bits;
    for (let i = 0; i < elements.length; i++)
      if ((sent & elements[i]!.sent) | (~sent & elements[i]!.unsent)) bits |= elements[i]!.bit;
    return bits;
  }
}
