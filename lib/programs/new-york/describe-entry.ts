import type { EntryFacts } from "@/lib/core/tracking/timeline";
import type { Entry } from "@/lib/core/tracking/tracking";
import { formatDay } from "@/lib/core/values/day";
import { END_REASONS, REFERRALS, REJECTION_REASONS, SLOTS, STATUSES } from "./codes";
import { type Rejection, SEGMENT, type Segment } from "./entries";
import { ADD_CHANGE } from "./layouts";

export function describeEntry({ kind, value }: Entry): EntryFacts {
  return kind === SEGMENT ? segmentFacts(value as Segment) : rejectionFacts(value as Rejection);
}

function segmentFacts(segment: Segment): EntryFacts {
  const { from, to, endReason, closedByEnrollment } = segment;
  const details = Object.entries(ADD_CHANGE.fields).map(([key, { name }]) => {
    const sent = segment.details[key] ?? "";
    return [name, /\bdate\b/i.test(name) ? sent.replace(/^(\d\d)(\d\d)/, "$1/$2/") : sent];
  });
  return {
    title: `Segment from ${formatDay(from)}`,
    facts: {
      Segment: STATUSES.get(segment.status) ?? "",
      Ends: to ? formatDay(to) : "Open",
      "Why it ended": closedByEnrollment ? "Enrolled" : (END_REASONS.get(endReason) ?? ""),
      Plan: segment.planId,
      "Health Home": segment.healthHomeId,
      Agency: segment.agencyId,
      Slot: SLOTS.get(segment.slot) ?? "",
      Referral: REFERRALS.get(segment.referral) ?? "",
      Bills: segment.billingId,
      ...Object.fromEntries(details),
    },
  };
}

function rejectionFacts({ healthHomeId, reason, suggestedId }: Rejection): EntryFacts {
  return {
    title: `Rejection by ${healthHomeId}`,
    facts: { Reason: REJECTION_REASONS.get(reason) ?? reason, "Suggested instead": suggestedId },
  };
}
