import type { Fault } from "@/lib/core/edits/edit";
import type { Line } from "@/lib/core/flat/lines";
import { countOf } from "@/lib/core/values/words";
import { RECORD_TYPES } from "../codes";
import { ADD_CHANGE, DELETE, layoutOf, REJECTION } from "../layouts";

const LONGEST = ADD_CHANGE.length;
const LENGTHS = [LONGEST, DELETE.length, REJECTION.length];
const UTF_8 = new TextEncoder();

/** A Delete or a Rejection may be padded with spaces to the length of an Add. */
export function hasRightLength({ text, length }: Line): boolean {
  const layout = layoutOf(text);
  if (!layout) return LENGTHS.includes(length);
  return length === layout.length || (length === LONGEST && /^ *$/.test(text.slice(layout.length)));
}

function isPaddedByBytes(text: string): boolean {
  return text.length < LONGEST && UTF_8.encode(text).length === LONGEST;
}

const { billingId, address1, city, zip } = ADD_CHANGE.fields;

/** By layout: the last number that must be filled in, and the columns at which the last value can end. */
const TAILS = new Map<unknown, { anchor: typeof billingId; ends: readonly number[] }>([
  [
    ADD_CHANGE,
    { anchor: billingId, ends: [...Object.values(ADD_CHANGE.fields).map(({ end }) => end), zip.start + 5] },
  ],
  [DELETE, { anchor: DELETE.fields.agencyId, ends: [DELETE.fields.converting.end, DELETE.length] }],
  [REJECTION, { anchor: REJECTION.fields.reason, ends: [REJECTION.fields.reason.end, REJECTION.length] }],
]);

/** Whether a line of the wrong length shows that its fields are still in their columns. */
function isInPlace(text: string): boolean {
  const { anchor, ends } = TAILS.get(layoutOf(text))!;
  if (anchor.number({ number: 0, text, length: text.length }) === null) return false;
  let end = text.length;
  while (text.charAt(end - 1) === " ") end--;
  // An address can end anywhere, so there only the lack of any trailing space shows that nothing has moved.
  const inAddress = anchor === billingId && end > address1.start && end <= city.end;
  return inAddress ? end === text.length : ends.includes(end);
}

/**
 * The length that a line had before it lost its trailing spaces, if that is all that it lost. Padding any other would
 * hide a character that is missing from the middle.
 */
export function lengthBeforeTrimming(text: string): number | undefined {
  const layout = layoutOf(text);
  const trimmed = layout && text.length < layout.length && !isPaddedByBytes(text) && isInPlace(text);
  return trimmed ? layout.length : undefined;
}

/** For the faults that can be mended. */
export const LENGTH_FIXES = {
  trimmed:
    'Pad each line with spaces to its full length: the browser offers "Pad the lines" when you choose the file. To prevent it, stop your editor or export from trimming trailing spaces.',
  bytes:
    "Make your export count characters, not bytes. Or save the file as Windows-1252, or write the letter without its accent.",
  accents:
    "Make your export write each accented letter as one character (Unicode NFC), or without its accent.",
  surplus: `End the line where its record does, or for a Delete or a Rejection after column ${LONGEST}.`,
};

/** Why the line has the wrong length, as nearly as can be told. */
export function lengthFault(line: Line): Fault {
  const { text, length } = line;
  const layout = layoutOf(text);
  const has = `The line has ${countOf(length, "character")}`;
  if (!layout) {
    const message = `${has}, which is the length of no record, and does not begin with A, C, D or R.`;
    const fix = "Remove any heading or note, and anything before the record type. A file holds only records.";
    return { at: { line: line.number, column: 1 }, message, fix };
  }

  const type = RECORD_TYPES.get(text.charAt(0))!;
  const facts = `${has}, but ${type === "Add" ? "an" : "a"} ${type} record has ${layout.length}.`;
  const fault = (why: string, fix?: string): Fault => ({
    at: { line: line.number, column: Math.min(length, layout.length) + 1, value: String(length) },
    message: `${facts} ${why}`,
    expected: String(layout.length),
    fix,
  });

  if (lengthBeforeTrimming(text))
    return fault("Its trailing spaces were trimmed, so it can be padded.", LENGTH_FIXES.trimmed);
  if (layout === ADD_CHANGE && isPaddedByBytes(text)) {
    return fault(
      `It has ${LONGEST} bytes: an accented letter takes more than one byte in UTF-8, and the fields after it have moved left.`,
      LENGTH_FIXES.bytes,
    );
  }
  if (length > layout.length && text.normalize("NFC").length === layout.length) {
    return fault(
      "An accent is stored apart from its letter, and counts as a character of its own.",
      LENGTH_FIXES.accents,
    );
  }
  if (text.includes("\t")) {
    return fault("It holds a tab, which counts as one character.", "Write spaces in place of tabs.");
  }
  if (length > layout.length && text.length === length && isInPlace(text)) {
    return fault("The rest is spaces.", LENGTH_FIXES.surplus);
  }
  const [wrong, moved] = length > layout.length ? ["too wide", "right"] : ["too narrow", "left"];
  return fault(`A field is probably ${wrong}, which moves the later ones ${moved}, so none was checked.`);
}
