import type { Edit } from "@/lib/core/edits/edit";
import { type Day, daysBetween, formatDay, formatMonth, monthOf } from "@/lib/core/values/day";
import { listOf } from "@/lib/core/values/words";
import { CODES, OUR_CODES } from "../codes";
import { CASE_MANAGEMENT } from "../layouts";
import type { CaseValues } from "../records";
import type { RecordCheck, Slot, TextRule } from "./record-check";

const DAYS_BEFORE_ENROLLMENT = 45;

const PLAN_ID: TextRule = {
  missing: CODES["11"],
  invalid: CODES["03"],
  allowed: /^\d{7}$/,
  must: "7 digits",
};
export const RECIPIENT_ID: TextRule = {
  missing: CODES["12"],
  invalid: CODES["04"],
  allowed: /^\d{12}$/,
  must: "12 digits",
};
/** The state's own sample records have ten. */
const CASE_RECIPIENT_ID: TextRule = { ...RECIPIENT_ID, allowed: /^\d{10}(?:\d\d)?$/ };
const TRACKING_ID: TextRule = {
  missing: CODES["10"],
  invalid: CODES["02"],
  allowed: /^[\dA-Z]{1,16}$/,
  must: "up to 16 digits and capital letters",
};
const ENROLLMENT = { missing: CODES["13"], invalid: CODES["05"] };
const DISENROLLMENT = { invalid: CODES["41"] };

/** A screening record opens with the same five fields. */
const { trackingId, planId, memberId, enrolledOn, disenrolledOn } = CASE_MANAGEMENT.fields;

/** Those that both kinds of case record can have. */
export const CASE_EDITS: readonly Edit[] = [
  ...(["02", "05", "10", "13", "38", "40", "41", "70", "71", "72", "74", "79"] as const).map(
    (code) => CODES[code],
  ),
  OUR_CODES["oh-recipient-id-short"],
  OUR_CODES["oh-member-label"],
  OUR_CODES["oh-date-in-future"],
];

export function checkPlanId(record: RecordCheck, slot: Slot): string | undefined {
  const id = record.text(slot, PLAN_ID);
  const { sender } = record.file;
  if (!id || !sender || sender.planIds.includes(id)) return id;
  const message = `The provider number ${id} does not belong to ${sender.name}.`;
  return record.flag(CODES["65"], slot, message, listOf(sender.planIds, "or"));
}

export function checkCase(record: RecordCheck): Partial<CaseValues> {
  const values = { trackingId: record.text(trackingId, TRACKING_ID), planId: checkPlanId(record, planId) };
  if (record.text(memberId, CASE_RECIPIENT_ID)?.length === 10) {
    record.flag(
      OUR_CODES["oh-recipient-id-short"],
      memberId,
      "The Medicaid recipient ID has 10 digits, not 12.",
    );
  }
  const from = checkEnrollment(record);
  let to = record.date(disenrolledOn, DISENROLLMENT);
  if (from && to && to < from) {
    to = record.refuse(CODES["41"], disenrolledOn, `is before the enrollment date, ${formatDay(from)}`);
  }
  return { trackingId: values.trackingId, planId: values.planId, enrolledOn: from, disenrolledOn: to };
}

function checkEnrollment(record: RecordCheck): Day | undefined {
  const day = record.date(enrolledOn, ENROLLMENT) ?? undefined;
  const { tooRecent, submissionMonth } = record.file;
  if (!day || day < tooRecent) return day;
  const message = `The member enrolled in ${formatMonth(monthOf(day))}, but a file for ${formatMonth(submissionMonth)} takes only enrollments before ${formatDay(tooRecent)}.`;
  return record.flag(CODES["74"], enrolledOn, message);
}

/** What is done for a member falls within the enrollment, or in the 45 days before it. */
export function checkWithin(
  record: RecordCheck,
  slot: Slot,
  day: Day,
  { enrolledOn: from, disenrolledOn: to }: Partial<CaseValues>,
  { early, late }: { early: Edit; late: Edit },
): void {
  if (from && day < from && daysBetween(day, from) > DAYS_BEFORE_ENROLLMENT) {
    record.refuse(
      early,
      slot,
      `is ${daysBetween(day, from)} days before the enrollment date, ${formatDay(from)}`,
    );
  }
  if (to && day > to) record.refuse(late, slot, `is after the disenrollment date, ${formatDay(to)}`);
  else if (day > record.file.asOf) record.refuse(OUR_CODES["oh-date-in-future"], slot, "is in the future");
}

export function caseIdentity(record: RecordCheck): string {
  return record.sent(trackingId) ?? "";
}
