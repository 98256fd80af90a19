import { toFinding } from "@/lib/core/edits/edit";
import type { Finding } from "@/lib/core/edits/finding";
import type { Change, Entry, TrackedState, TrackingContext } from "@/lib/core/tracking/tracking";
import { formatDay } from "@/lib/core/values/day";
import { CODES } from "../codes";
import { type CaseValues, placeOf } from "../records";
import { overlay, sentBy, valuesOf } from "./entries";
import { enrollmentKey } from "./history";
import { type CaseLayout, type MemberRecord, periodsWithSender } from "./member-file";

/** A record's case, among what its sender has sent before. */
export interface OpenedCase {
  /** The sender's alone. */
  entries: Entry[];
  /** The tracking IDs that the record's enrollment has had so far. */
  trackingIds: string[];
  change: Change;
  /** 70, 71 or 72. With one of these, nothing else about the record can be judged. */
  refusal: Finding | undefined;
}

export function aliasesOf({ data }: MemberRecord<CaseValues>): string[] {
  return data.values ? [data.values.trackingId] : [];
}

export function openCase(
  state: TrackedState,
  { memberId, data }: MemberRecord<CaseValues>,
  layout: CaseLayout,
  context: TrackingContext,
): OpenedCase {
  const { trackingId, planId, enrolledOn, disenrolledOn } = data.values!;
  const entries = sentBy(state.entries, context.partner);
  const periods = periodsWithSender(memberId, context);
  const cases = valuesOf(entries, "case");
  const key = enrollmentKey(periods, enrolledOn);
  const ofEnrollment = cases.filter((each) => enrollmentKey(periods, each.enrolledOn) === key);

  function refuse(code: "70" | "71" | "72", message: string, expected?: string): Finding {
    return toFinding(CODES[code], { at: placeOf(data, layout, "trackingId"), message, expected });
  }

  function refusal(): Finding | undefined {
    if (state.aliased.some((entry) => entry.memberId !== memberId)) {
      return refuse("71", `Your plan has already given case tracking ID ${trackingId} to another member.`);
    }
    const known = cases.find((each) => each.trackingId === trackingId);
    if (known) {
      const message = `Case tracking ID ${trackingId} belongs to this member's enrollment of ${formatDay(known.enrolledOn)}.`;
      return ofEnrollment.includes(known) ? undefined : refuse("70", message);
    }
    // Another provider number is another county, which may have an ID of its own.
    const existing = ofEnrollment.find((each) => each.planId === planId)?.trackingId;
    if (existing === undefined) return undefined;
    return refuse("72", `This enrollment of the member already has case tracking ID ${existing}.`, existing);
  }

  const value = { trackingId, planId, enrolledOn, disenrolledOn };
  return {
    entries,
    trackingIds: ofEnrollment.map((each) => each.trackingId),
    change: { ...overlay("case", [context.partner, trackingId], value), alias: trackingId },
    refusal: refusal(),
  };
}
