import { toFinding } from "@/lib/core/edits/edit";
import type { Finding, Place } from "@/lib/core/edits/finding";
import type { LabelledLayout } from "@/lib/core/flat/labelled";
import { identifiersOf } from "@/lib/core/plan";
import type { TrackedRecord, TrackingContext } from "@/lib/core/tracking/tracking";
import { type Day, formatDay, formatDays, formatMonth, monthOf } from "@/lib/core/values/day";
import { listOf } from "@/lib/core/values/words";
import { CODES } from "../codes";
import { type CaseValues, type MemberData, placeOf } from "../records";
import { type Period, periodIn, periodsOf, touchesMonth } from "./periods";

export type MemberRecord<Values> = TrackedRecord<MemberData<Values>>;
export type CaseLayout = LabelledLayout<"trackingId" | "planId" | "memberId" | "enrolledOn">;

/** Something that was done for the member, which cannot be after the disenrollment. */
export interface Activity {
  code: "58" | "60" | "62";
  date: Day;
  at(): Place;
}

const RECIPIENT_ID = /^\d{12}$/;

/** The member's periods with the sender, as the member file has them. */
export function periodsWithSender(memberId: string, { reference, plan }: TrackingContext): Period[] {
  return periodsOf(reference.members?.get(memberId), identifiersOf(plan, "plan-id"));
}

/** 78 and 04. A list that is not loaded is one fault, so it is reported once for the file. */
export function checkRecipient(
  { number, memberId, data }: MemberRecord<unknown>,
  layout: LabelledLayout<"memberId">,
  { reference: { members } }: TrackingContext,
): Finding[] {
  const at = (): Place => placeOf(data, layout, "memberId");
  if (!members) {
    const message =
      "The state's member file is not loaded, so every recipient ID in this file was checked for its form alone.";
    return number === 1 ? [toFinding(CODES["78"], { at: at(), message })] : [];
  }
  // Reading has already said what is wrong with an ID of the wrong form.
  if (members.has(memberId) || !(data.values || RECIPIENT_ID.test(memberId))) return [];
  const message = "The state's member file has nobody with this Medicaid recipient ID.";
  const fix = "Check the ID against the state's enrollment file.";
  return [toFinding(CODES["04"], { at: at(), message, fix })];
}

/** 66 and 67. Capitation goes by the month, and so does this. It tells of no other plan's enrollments. */
export function checkEnrollment(
  periods: readonly Period[],
  { planId, month }: { planId: string; month: string },
  at: { member(): Place; date(): Place },
): Finding[] {
  const enrollments = periods
    .flatMap((period) => period.enrollments)
    .filter((each) => each.planId === planId);
  if (enrollments.length === 0) {
    const message = `The state has no enrollment of this member under provider number ${planId}.`;
    return [toFinding(CODES["66"], { at: at.member(), message })];
  }
  if (enrollments.some((enrollment) => touchesMonth(enrollment, month))) return [];
  const known = listOf(
    enrollments.map(({ from, to }) => formatDays(from, to)),
    "and",
  );
  const message = `The member was not enrolled under provider number ${planId} in ${formatMonth(month)}. The state has ${known}.`;
  return [toFinding(CODES["67"], { at: at.date(), message })];
}

/** All that the member file can say of a screening or case management record. */
export function checkCase(
  record: MemberRecord<CaseValues>,
  layout: CaseLayout,
  activities: readonly Activity[],
  context: TrackingContext,
): Finding[] {
  const { memberId, data } = record;
  if (!data.values || !context.reference.members?.has(memberId))
    return checkRecipient(record, layout, context);

  const { planId, enrolledOn } = data.values;
  const month = monthOf(enrolledOn);
  const periods = periodsWithSender(memberId, context);
  const at = {
    member: (): Place => placeOf(data, layout, "memberId"),
    date: (): Place => placeOf(data, layout, "enrolledOn"),
  };
  const findings = checkEnrollment(periods, { planId, month }, at);
  if (findings.length > 0) return findings;

  const { enrollments, to } = periodIn(periods, month)!;
  const beginnings = enrollments.filter((each) => each.planId === planId).map(({ from }) => from);
  if (!beginnings.includes(enrolledOn)) {
    const expected = formatDay(beginnings[0]!);
    const message = `The enrollment date is ${formatDay(enrolledOn)}, but the state has ${expected}.`;
    findings.push(toFinding(CODES["38"], { at: at.date(), message, expected }));
  }
  for (const { code, date, at } of activities) {
    if (to === null || date <= to) continue;
    const message = `${formatDay(date)} is after ${formatDay(to)}, when the state has this enrollment ending.`;
    findings.push(toFinding(CODES[code], { at: at(), message }));
  }
  return findings;
}
