import type { Field } from "@/lib/core/flat/layout";
import type { FixedLayout } from "@/lib/core/guide/declared";
import type { LayoutField } from "@/lib/core/guide/layout";
import { listOf } from "@/lib/core/values/words";
import {
  LOCATIONS,
  PAYMENT_METHODS,
  RECORD_TYPES,
  SERVICE_TYPES,
  STATUS_REASONS,
  TRANSACTION_CODES,
} from "../codes";
import { COLUMNS, detailElements, HEADER_ELEMENTS } from "../edits/matrix";
import { D, DETAIL, FILE_HEADER, FILE_TRAILER, H, HEADER } from "../layouts";

const CODES: readonly (readonly [Field, ReadonlyMap<string, string>])[] = [
  [H.transaction, TRANSACTION_CODES],
  [D.transaction, TRANSACTION_CODES],
  [D.recordType, RECORD_TYPES],
  [D.location, LOCATIONS],
  [D.serviceType, SERVICE_TYPES],
  [D.paymentMethod, PAYMENT_METHODS],
  [D.statusReason, STATUS_REASONS],
];

/** A row of the matrix in words. */
function needInWords(need: string): Pick<LayoutField, "usage" | "note"> {
  if (!/[^Y]/.test(need)) return { usage: "Required" };
  const sentence = (letter: string, opening: string): string[] => {
    const kinds = COLUMNS.filter((_, column) => need[column] === letter);
    return kinds.length > 0 ? [`${opening} for ${listOf(kinds, "or")} record.`] : [];
  };
  return { usage: "Situational", note: [...sentence("Y", "Required"), ...sentence("-", "Blank")].join(" ") };
}

/** The records in the order of a file, with the manual's matrix and its lists of codes. */
export function guideLayout(): FixedLayout {
  const elements = [...HEADER_ELEMENTS, ...detailElements([])];
  const facts = new Map<string, Pick<LayoutField, "usage" | "note" | "codes">>(
    elements.map(({ field, need }) => [field.reference, needInWords(need)]),
  );
  for (const [{ reference }, codes] of CODES)
    facts.set(reference, { ...facts.get(reference), codes: [...codes] });
  const records = [FILE_HEADER, HEADER, DETAIL, FILE_TRAILER].map(({ outline }) => outline);
  return { format: "fixed", records, facts };
}
