import type { Mend } from "@/lib/core/fixing/editor";
import { rowMend } from "@/lib/core/fixing/mends";
import { ADD_CHANGE, layoutOf } from "../layouts";
import { LENGTH_FIXES, lengthBeforeTrimming } from "../read/length";
import { ODD_SPACES, ODD_SPACES_FIX } from "../read/values";

/** One code covers many faults, which the reader tells apart by its advice. */
function mend(id: string, title: string, advice: string, textOf: (text: string) => string): Mend {
  return rowMend({ id, title, mends: ({ fix }) => fix === advice }, textOf);
}

export const MENDS: readonly Mend[] = [
  mend("padding", "Pad the lines", LENGTH_FIXES.trimmed, (text) =>
    text.padEnd(lengthBeforeTrimming(text) ?? 0),
  ),
  mend("surplus", "Remove the spaces past the lines' ends", LENGTH_FIXES.surplus, (text) =>
    text.slice(0, layoutOf(text)!.length),
  ),
  mend(
    "bytes",
    "Put the fields after accented letters back in their columns",
    LENGTH_FIXES.bytes,
    byCharacters,
  ),
  mend("accents", "Join the accents to their letters", LENGTH_FIXES.accents, (text) => text.normalize("NFC")),
  mend("blanks", "Put plain spaces in place of tabs and odd spaces", ODD_SPACES_FIX, (text) =>
    text.replace(ODD_SPACES, " "),
  ),
];

/** Takes each field at the bytes where its columns should have been. */
function byCharacters(text: string): string {
  const bytes = new TextEncoder().encode(text);
  const decoder = new TextDecoder();
  const values = Object.values(ADD_CHANGE.fields).map(({ start, end, width }) =>
    decoder.decode(bytes.subarray(start, end)).padEnd(width),
  );
  // A letter that lies across two fields shows that the bytes are not in their columns either.
  return values.some((value) => value.includes("\ufffd")) ? text : values.join("");
}
