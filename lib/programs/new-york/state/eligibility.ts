import { includes, overlaps, type Period } from "@/lib/core/encounter/periods";
import type { Member } from "@/lib/core/encounter/reference";
import type { Day } from "@/lib/core/values/day";
import { firstDayOf, lastDayOf, monthNumber } from "@/lib/core/values/month";
import { ADD_CHANGE } from "../layouts";
import type { SentRecord } from "../sent-record";

const { begin, end } = ADD_CHANGE.fields;

/** Segments are whole months, so enrollment or eligibility on any day of one counts for it. */
export function monthAround(day: Day): Period {
  return { from: firstDayOf(monthNumber(day)), to: lastDayOf(monthNumber(day)) };
}

/**
 * Why an Add or Change record fails the test of eligibility, if it does. A segment needs it in its first month, and
 * an open one still. A Change that ends a segment needs none, or a death could never be reported.
 */
export function ineligibility(sent: SentRecord, member: Member, asOf: Day): string | undefined {
  const from = sent.day(begin);
  if (!from || (sent.type === "C" && sent.has(end))) return undefined;
  const spans = member.eligibility?.length ? member.eligibility : member.enrollments;
  const livingOn = (day: Day): boolean => !member.deathDate || member.deathDate >= day;
  const month = monthAround(from);
  if (!livingOn(month.from) || !spans.some((span) => overlaps(span, month))) {
    return `The state shows no Medicaid eligibility for the member in the month that begins on ${month.from}.`;
  }
  if (!sent.has(end) && !(livingOn(asOf) && spans.some((span) => includes(span, asOf)))) {
    return `The segment is open, but the state shows no Medicaid eligibility for the member on ${asOf}.`;
  }
  return undefined;
}
