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

/** The matrix leaves these out, since pre-syntax sees to them. */
const ALWAYS_REQUIRED = [
  ...[H, D].flatMap((each) => [
    each.planId,
    each.recordId,
    each.detailNumber,
    each.transaction,
    each.recordType,
    each.memberId,
    each.billed,
  ]),
  H.billingProvider,
  D.renderingProvider,
  D.from,
];

const PLACES = {
  "hi-plan-id": [H.planId, D.planId],
  "hi-other-plan": [FILE_HEADER.fields.planId],
  "hi-trailer-count": [FILE_TRAILER.fields.count],
  "hi-trailer-date": [FILE_TRAILER.fields.date],
  "hi-detail-number": [H.detailNumber, D.detailNumber],
  "hi-member-missing": [H.memberId],
  "hi-provider-missing": [H.billingProvider, D.renderingProvider],
  "hi-provider-id": [H.billingProvider, D.renderingProvider],
  "hi-default-provider": [H.billingProvider, D.renderingProvider],
  "hi-group-renders": [D.renderingProvider],
  "hi-begin-date": [D.from],
  "hi-billed-amount": [H.billed, D.billed],
  "hi-total": [H.billed, H.paid, H.copayment],
  "hi-original-missing": [H.originalId],
  "hi-original-in-file": [H.originalId],
  "hi-original-not-pended": [H.originalId],
  "hi-principal-procedure": [H.procedure],
  "hi-diagnosis-form": [H.diagnosis],
  "hi-default-diagnosis": [H.diagnosis],
  "hi-other-diagnoses": [H.otherDiagnosis1],
  "hi-status-reason": [D.statusReason],
};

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
  for (const { reference } of ALWAYS_REQUIRED) facts.set(reference, { usage: "Required" });
  for (const [{ reference }, codes] of CODES)
    facts.set(reference, { ...facts.get(reference), codes: [...codes] });
  const records = [FILE_HEADER, HEADER, DETAIL, FILE_TRAILER].map(({ outline }) => outline);
  return { format: "fixed", records, facts, places: PLACES };
}
