import { packCode } from "./codes";
import type { Segment } from "./segment";

/** The bit of the edits that ask for no sign. Every segment has it. */
export const ALWAYS = 1;

/** A sign for a loop's edit, on a list of its own: any value with more than two characters after a point. */
export const FINE_NUMBER = "a fine number";
export const FINE_NUMBER_BIT = 2;

const SIGN = /^(no )?(?:(\d{4}[A-Z]*) )?([A-Z][A-Z\d]{1,2})([0-2]\d)?(?:\*(\w{1,3}))?$/;

/** An entry of an edit's `onlyWith`. The segment's ID is at position 0, and a code there is its qualifier. */
export interface Sign {
  loop: string | undefined;
  id: string;
  position: number;
  code: string | undefined;
  isSent: boolean;
}

export function readSign(text: string): Sign {
  const [, no, loop, id, position, code] = SIGN.exec(text) ?? [];
  if (!id || (no && (!position || code)))
    throw new Error(`"${text}" must be like SV5, DTP*439, CLM11, SBR09*MA, no NM109 or 2330B DTP`);
  return { loop, id, position: Number(position ?? 0), code, isSent: !no };
}

interface Shown {
  loop: string | undefined;
  bit: number;
}

/** The signs that edits wait for in the segments with one ID. Each shows as the bit that it was added with. */
export class Signs {
  private readonly codes: (Shown & { position: number; code: number })[] = [];
  private readonly elements: (Shown & { sent: number; unsent: number })[] = [];
  /** Those of all the `elements` together, since most segments show none. */
  private sent = 0;
  private unsent = 0;

  add({ loop, position, code, isSent }: Sign, bit: number): void {
    if (code) return void this.codes.push({ loop, bit, position, code: packCode(code) });
    const [sent, unsent] = isSent ? [1 << position, 0] : [0, 1 << position];
    this.elements.push({ loop, bit, sent, unsent });
    this.sent |= sent;
    this.unsent |= unsent;
  }

  of(segment: Segment): number {
    const { codes, elements } = this;
    const sent = segment.sent | 1;
    let bits = ALWAYS;
    for (let i = 0; i < codes.length; i++) {
      const sign = codes[i]!;
      const code = sign.position === 0 ? segment.lead : segment.code(sign.position);
      // What cannot be packed, for a space or an odd character, may yet be read as any code.
      if (code === sign.code || code < 0) bits |= bitIn(segment, sign.loop, sign.bit);
    }
    if (((sent & this.sent) | (~sent & this.unsent)) === 0) return bits;
    for (let i = 0; i < elements.length; i++) {
      const sign = elements[i]!;
      if ((sent & sign.sent) | (~sent & sign.unsent)) bits |= bitIn(segment, sign.loop, sign.bit);
    }
    return bits;
  }
}

function bitIn(segment: Segment, loop: string | undefined, bit: number): number {
  return loop === undefined || loop === segment.loopId ? bit : 0;
}
