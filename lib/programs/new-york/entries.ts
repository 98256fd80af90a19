import type { Change, Entry } from "@/lib/core/tracking/tracking";
import type { Day, Span } from "@/lib/core/values/day";

/** With the member and the begin date, a segment's primary key. A blank field is empty. */
export interface Arrangement {
  planId: string;
  healthHomeId: string;
  agencyId: string;
  converting: string;
  slot: string;
}

/** A stretch of outreach or enrollment. It is stored as JSON, so a new key must be optional. */
export interface Segment extends Arrangement, Span {
  status: string;
  referral: string;
  endReason: string;
  billingId: string;
  /** The record's other fields that were filled in, as sent, by their keys in the layout. */
  details: Record<string, string>;
  /** Outreach that an enrollment ended, and no record of its own. */
  closedByEnrollment?: true;
}

/** A Health Home's refusal of a member whom the state assigned to it. It is stored as JSON too. */
export interface Rejection {
  healthHomeId: string;
  on: Day;
  reason: string;
  suggestedId: string;
}

export const SEGMENT = "segment";
export const REJECTION_KIND = "assignment-rejection";

/** What a Delete record gives, and a Change record must match. */
export function keyOf({ planId, healthHomeId, agencyId, converting, slot }: Arrangement, from: Day): string {
  return [from, planId, healthHomeId, agencyId, converting, slot].join("/");
}

export function segmentChange(segment: Segment): Change {
  return { kind: SEGMENT, key: keyOf(segment, segment.from), value: segment };
}

/** In order of time, since entries come by key and a key opens with the begin date. */
export function segmentsIn(entries: readonly Entry[]): Entry<Segment>[] {
  return entries.filter((entry): entry is Entry<Segment> => entry.kind === SEGMENT);
}

export function rejectionsIn(entries: readonly Entry[]): Entry<Rejection>[] {
  return entries.filter((entry): entry is Entry<Rejection> => entry.kind === REJECTION_KIND);
}

/** Among one member's entries. An assignment that its Health Home has rejected is void for good. */
export function rejectionOf(
  entries: readonly Entry[],
  healthHomeId: string | undefined,
): Rejection | undefined {
  return rejectionsIn(entries).find(({ value }) => value.healthHomeId === healthHomeId)?.value;
}
