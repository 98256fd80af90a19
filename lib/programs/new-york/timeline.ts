import { includes } from "@/lib/core/encounter/periods";
import type { TimelineQuestion, TimelineSection } from "@/lib/core/tracking/timeline";
import { formatDay } from "@/lib/core/values/day";
import { END_REASONS, REFERRALS, REJECTION_REASONS, SLOTS, STATUSES } from "./codes";
import { type Rejection, rejectionsIn, type Segment, segmentsIn } from "./entries";

export function timeline({ entries, month }: TimelineQuestion): TimelineSection[] {
  const segments = segmentsIn(entries).map(({ value }) => value);
  const rejections = rejectionsIn(entries).map(({ value }) => value);
  return [
    segmentsSection(segments, month),
    ...(rejections.length > 0 ? [rejectionsSection(rejections)] : []),
  ];
}

function withMeaning(code: string, meanings: ReadonlyMap<string, string>): string {
  return `${code} ${meanings.get(code) ?? ""}`.trim();
}

function answerFor(segments: readonly Segment[], month: string): string {
  const day = `${month}-01`;
  const name = new Date(day).toLocaleDateString("en-US", { month: "long", year: "numeric", timeZone: "UTC" });
  const segment = segments.find((each) => includes(each, day));
  // The reader may not see every partner's segments, so this says no more than that.
  if (!segment) return `No segment shown here covers ${name}.`;
  const { status, healthHomeId, agencyId, billingId } = segment;
  return `In ${name} the member was ${status === "E" ? "enrolled" : "in outreach"} with Health Home ${healthHomeId}, through agency ${agencyId}. Provider ${billingId} bills for it.`;
}

function endingOf({ closedByEnrollment, endReason, details }: Segment): string {
  if (closedByEnrollment) return "Enrolled";
  return withMeaning(endReason, END_REASONS) + (details.transferId ? ` (${details.transferId})` : "");
}

function segmentsSection(segments: readonly Segment[], month: string): TimelineSection {
  return {
    title: "Health Home segments",
    answer: answerFor(segments, month),
    columns: ["Segment", "Begins", "Ends", "Plan", "Health Home", "Agency", "Bills", "Why it ended"],
    rows: segments.map((segment) => {
      const { from, to, planId, healthHomeId, agencyId, slot, referral, billingId } = segment;
      const label = STATUSES.get(segment.status)!;
      const noting = (text: string, note?: string): string =>
        note ? `${text} (${note.toLowerCase()})` : text;
      return {
        cells: [
          noting(label, REFERRALS.get(referral)),
          formatDay(from),
          to ? formatDay(to) : "Open",
          planId || "Fee for service",
          healthHomeId,
          noting(agencyId, SLOTS.get(slot)),
          billingId,
          endingOf(segment),
        ],
        span: { from, to, label },
      };
    }),
  };
}

function rejectionsSection(rejections: Rejection[]): TimelineSection {
  return {
    title: "Rejected assignments",
    answer: "The member is never assigned again to a Health Home that is listed here.",
    columns: ["Received", "Health Home", "Reason", "Suggested instead"],
    rows: rejections
      .sort((a, b) => a.on.localeCompare(b.on))
      .map(({ on, healthHomeId, reason, suggestedId }) => ({
        cells: [formatDay(on), healthHomeId, withMeaning(reason, REJECTION_REASONS), suggestedId],
      })),
  };
}
