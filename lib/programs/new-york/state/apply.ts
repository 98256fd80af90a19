import type { Finding } from "@/lib/core/edits/finding";
import { describeSpans } from "@/lib/core/encounter/periods";
import { identifiersOf } from "@/lib/core/plan";
import type {
  Change,
  Entry,
  TrackedRecord,
  TrackedState,
  TrackingContext,
} from "@/lib/core/tracking/tracking";
import { addDays } from "@/lib/core/values/day";
import { monthNumber } from "@/lib/core/values/month";
import { countOf, inSentence, listOf } from "@/lib/core/values/words";
import { STATUSES } from "../codes";
import { EDITS } from "../edits";
import {
  keyOf,
  type Rejection,
  REJECTION_KIND,
  SEGMENT,
  type Segment,
  segmentChange,
  segmentsIn,
} from "../entries";
import { ADD_CHANGE, REJECTION } from "../layouts";
import { keyFieldsOf, type RecordData, SentRecord } from "../sent-record";
import { ineligibility } from "./eligibility";
import { originalOf, segmentOf } from "./segments";

const { begin, memberId } = ADD_CHANGE.fields;
const KEY_FIELDS = ["planId", "healthHomeId", "agencyId", "converting", "slot"] as const;

/** Post-processing. A finding describes a segment only if it is the sender's own. */
export function apply(
  state: TrackedState,
  record: TrackedRecord<RecordData>,
  context: TrackingContext,
  monthsOfRest: number,
): { changes: Change[]; findings: Finding[] } {
  const sent = SentRecord.of(record);
  const changes =
    sent.type === "R" ? reject(sent, state, context) : alter(sent, state, context, monthsOfRest);
  const { findings } = sent;
  return { changes: findings.length > 0 ? [] : changes, findings };
}

function alter(
  sent: SentRecord,
  state: TrackedState,
  context: TrackingContext,
  monthsOfRest: number,
): Change[] {
  const { partner, reference, asOf } = context;
  const original = sent.type === "A" ? undefined : originalOf(sent, state.entries, partner);
  if (sent.type !== "A" && !original) {
    flagNoOriginal(sent, ownSegments(state, partner));
    return [];
  }
  if (sent.type === "D") return [{ kind: SEGMENT, key: original!.key, value: null }];

  const segment = segmentOf(sent);
  const onFile = segmentsIn(state.entries).filter((entry) => entry !== original);
  const outreach = sent.type === "A" ? onFile.find(({ value }) => closes(segment, value)) : undefined;
  const others = onFile.filter((entry) => entry !== outreach);
  if (fitsAmong(sent, segment, others, partner) && hasRested(sent, segment, others, partner, monthsOfRest)) {
    const member = reference.members?.get(sent.text(memberId));
    const why = member && ineligibility(sent, member, asOf);
    if (why) sent.flag(EDITS.notEligible, memberId, why);
  }
  const closed = outreach && {
    ...outreach.value,
    to: addDays(segment.from, -1),
    closedByEnrollment: true as const,
  };
  return [...(closed ? [segmentChange(closed)] : []), segmentChange(segment)];
}

function ownSegments({ entries }: TrackedState, partner: string): Segment[] {
  return segmentsIn(entries).flatMap((entry) => (entry.partner === partner ? entry.value : []));
}

function describe(segment: Segment): string {
  const status = STATUSES.get(segment.status)!.toLowerCase();
  return `${status} ${segment.to ? "of " : "that is open "}${describeSpans([segment])}`;
}

/** An enrollment ends the open outreach whose primary key differs only in an earlier begin date. */
function closes(segment: Segment, other: Segment): boolean {
  if (segment.status !== "E" || other.status !== "O" || other.to !== null) return false;
  return other.from < segment.from && keyOf(other, "") === keyOf(segment, "");
}

function fitsAmong(sent: SentRecord, segment: Segment, others: Entry<Segment>[], partner: string): boolean {
  const overlapped = others.filter(
    ({ value }) => value.from <= (segment.to ?? value.from) && segment.from <= (value.to ?? segment.from),
  );
  if (overlapped.length === 0) return true;
  const own = overlapped.flatMap((entry) => (entry.partner === partner ? entry.value : []));
  const laterOutreach =
    segment.status === "E" && own.find(({ status, from }) => status === "O" && from > segment.from);
  const [first] = own;

  if (laterOutreach) {
    const message = `The enrollment begins on ${segment.from}, before your ${describe(laterOutreach)}.`;
    sent.flag(EDITS.beforeOutreach, begin, message);
  } else if (!first) {
    sent.flag(EDITS.overlap, begin, "The segment overlaps one that another organization has reported.", {
      fix: "Check the dates. If they are right, ask the state to have the other segment ended, and then send the record again.",
    });
  } else {
    const sameKey = keyOf(first, first.from) === keyOf(segment, segment.from);
    const fix = sameKey
      ? "The segment is on file already. To alter it, send a Change record, not an Add."
      : undefined;
    sent.flag(EDITS.overlap, begin, `The segment overlaps your ${describe(first)}.`, { fix });
  }
  return false;
}

/** Whole months between two segments that do not overlap, whichever is the earlier. */
function monthsBetween(a: Segment, b: Segment): number {
  const [earlier, later] = a.from < b.from ? [a, b] : [b, a];
  return monthNumber(later.from) - monthNumber(earlier.to!) - 1;
}

function hasRested(
  sent: SentRecord,
  segment: Segment,
  others: Entry<Segment>[],
  partner: string,
  months: number,
): boolean {
  if (segment.status !== "O") return true;
  const near = others.findLast(({ value }) => value.status === "O" && monthsBetween(segment, value) < months);
  if (!near) return true;
  const which = near.partner === partner ? `your ${describe(near.value)}` : "another organization's outreach";
  sent.flag(EDITS.recentOutreach, begin, `The outreach is within ${countOf(months, "month")} of ${which}.`);
  return false;
}

/** Names the nearest miss, since the cause is nearly always one field of the key. */
function flagNoOriginal(sent: SentRecord, own: Segment[]): void {
  const fields = keyFieldsOf(sent.type);
  const from = sent.day(fields.begin);
  const sameDay = own.find((segment) => segment.from === from);
  const differing = sameDay && KEY_FIELDS.find((key) => sent.text(fields[key]) !== sameDay[key]);
  if (sameDay && differing) {
    const [field, expected] = [fields[differing], sameDay[differing]];
    const message = `Your segment from ${from} has the ${inSentence(field.name)} ${expected || "blank"}, which is part of its key.`;
    return sent.flag(EDITS.noOriginal, field, message, { expected: expected || undefined });
  }
  const latest = own.slice(-3).map((segment) => segment.from);
  const message =
    own.length > 0
      ? `You have no segment for the member that begins on ${from}. Your latest began on ${listOf(latest, "and")}.`
      : "You have no segment on file for the member. An Add in the same file does not count, since Adds are applied last.";
  sent.flag(EDITS.noOriginal, fields.begin, message);
}

function reject(
  sent: SentRecord,
  state: TrackedState,
  { plan, partner, asOf, reference }: TrackingContext,
): Change[] {
  const { fields } = REJECTION;
  const assignment = reference.assignments?.get(sent.text(fields.memberId));
  const own = identifiersOf(plan, "provider-id");
  const assignedTo = own.find((id) => id === assignment?.providerId);
  // A segment that ended before this assignment was made belongs to an earlier one.
  const begun = ownSegments(state, partner).findLast(
    ({ to }) => !assignedTo || !to || to >= assignment!.assignedOn,
  );
  if (begun) {
    sent.flag(
      EDITS.overlap,
      fields.memberId,
      `The assignment cannot be rejected, because of your ${describe(begun)}.`,
      {
        fix: "End the segment with a Change record. If it never happened, delete it in the same file as the Rejection.",
      },
    );
  }
  return (assignedTo ? [assignedTo] : own).map((healthHomeId) => {
    const [reason, suggestedId] = [sent.text(fields.reason), sent.text(fields.suggestedId)];
    const value: Rejection = { healthHomeId, on: asOf, reason, suggestedId };
    return { kind: REJECTION_KIND, key: healthHomeId, value };
  });
}
