import type { Entry } from "@/lib/core/tracking/tracking";
import { type Arrangement, keyOf, type Segment, segmentsIn } from "../entries";
import { ADD_CHANGE } from "../layouts";
import { keyFieldsOf, type SentRecord } from "../sent-record";

const { fields } = ADD_CHANGE;

const DETAILS = [
  "planAssignedOn",
  "referredOn",
  "transferId",
  "firstContact",
  "lastContact",
  "address1",
  "address2",
  "city",
  "state",
  "zip",
  "phone",
  "otherPhone",
] as const;

function arrangementOf(sent: SentRecord): Arrangement {
  const { planId, healthHomeId, agencyId, converting, slot } = keyFieldsOf(sent.type);
  return {
    planId: sent.text(planId),
    healthHomeId: sent.text(healthHomeId),
    agencyId: sent.text(agencyId),
    converting: sent.text(converting),
    slot: sent.text(slot),
  };
}

/** What an Add or Change record with no fault says. */
export function segmentOf(sent: SentRecord): Segment {
  const details = DETAILS.filter((key) => sent.has(fields[key])).map((key) => [key, sent.text(fields[key])]);
  return {
    ...arrangementOf(sent),
    from: sent.day(fields.begin)!,
    to: sent.day(fields.end),
    status: sent.text(fields.status),
    referral: sent.text(fields.referral),
    endReason: sent.text(fields.endReason),
    billingId: sent.text(fields.billingId),
    details: Object.fromEntries(details) as Segment["details"],
  };
}

/** The primary key that an Add, a Change or a Delete gives. */
export function keyIn(sent: SentRecord): string {
  return keyOf(arrangementOf(sent), sent.day(keyFieldsOf(sent.type).begin) ?? "");
}

/** The sender's own segment that has the record's primary key. */
export function originalOf(
  sent: SentRecord,
  entries: readonly Entry[],
  partner: string,
): Entry<Segment> | undefined {
  const key = keyIn(sent);
  return segmentsIn(entries).find((entry) => entry.key === key && entry.partner === partner);
}
