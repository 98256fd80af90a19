import { Fault, type Field, type Read } from "@/lib/core/reference/table/field";
import { wholeNumber } from "@/lib/core/reference/table/numbers";
import { quoted, type TypedCell } from "@/lib/core/reference/table/sheet";
import { identifier, words, yesOrNo } from "@/lib/core/reference/table/words";

export interface RawCell {
  text: string;
  type: TypedCell["type"] | undefined;
}

/** How a new value is read depends on its row's field. */
const raw: Read<RawCell> = (text, type) => ({ text, type });

const version: Read<number> = (text, type, file) => {
  const value = wholeNumber(text, type, file);
  if (value < 1 || value >= 2 ** 31)
    throw new Fault(`${quoted(text)} is not a version. Keep the one that was exported.`);
  return value;
};

function shownOnly(heading: string): Field<null> {
  return { heading, meaning: "", read: () => null };
}

/** The columns of a sheet of pends, in their order. */
export const SHEET_FIELDS = {
  crn: {
    heading: "CRN",
    required: true,
    filled: true,
    meaning: "Leave it as it is.",
    // Wrapped, so that no notice of lost zeros is given: a CRN begins with none.
    read: (...cell: Parameters<Read<string>>) => identifier(...cell),
  },
  version: {
    heading: "Version",
    required: true,
    filled: true,
    meaning: "Leave it as it is. An encounter that has changed since the export is reported, and left alone.",
    read: version,
  },
  claimId: shownOnly("Plan's claim number"),
  edit: { heading: "Edit", meaning: "", read: words },
  message: shownOnly("Message"),
  can: shownOnly("Can be"),
  field: {
    heading: "Field",
    meaning: "To correct another field, copy the row and name that field, such as Member birth date.",
    read: words,
  },
  present: shownOnly("Present value"),
  suggested: shownOnly("Suggested value"),
  value: {
    heading: "New value",
    needs: ["Field"],
    meaning: "Fill it in to correct the field. Write a date as 2026-03-31. Paste values, not formulas.",
    read: raw,
  },
  reason: {
    heading: "Override reason",
    needs: ["Edit"],
    meaning: "A reason code, to override the row's edit.",
    read: words,
  },
  voids: { heading: "Void", meaning: "Yes, to void the whole encounter.", read: yesOrNo },
} as const satisfies Record<string, Field>;

export type SheetColumn = keyof typeof SHEET_FIELDS;
