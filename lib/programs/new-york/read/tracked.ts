import type { TrackedRecord } from "@/lib/core/tracking/tracking";
import { formatDay } from "@/lib/core/values/day";
import { RECORD_TYPES, STATUSES } from "../codes";
import { ADD_CHANGE } from "../layouts";
import { keyFieldsOf, type RecordData, type SentRecord } from "../sent-record";

/** Rejections come last, so that one meets the segments of its own file. */
const ORDER = "DCAR";

export function trackedOf(sent: SentRecord, number: number): TrackedRecord<RecordData> {
  const { type, line } = sent;
  const fields = keyFieldsOf(type);
  const memberId = sent.text(fields.memberId);
  // The day is left out, since a correction may move it to the first of the month.
  const month = type === "R" ? "" : (sent.day(fields.begin)?.slice(0, 7) ?? "");
  return {
    number,
    line: line.number,
    memberId,
    rank: Math.max(0, ORDER.indexOf(type)),
    identity: `${type} ${memberId} ${month}`,
    summary: summaryOf(sent),
    findings: sent.findings,
    data: { text: line.text.slice(0, ADD_CHANGE.length).trimEnd() },
  };
}

function summaryOf(sent: SentRecord): string {
  const { type } = sent;
  if (type === "R") return "Reject the assignment";
  const action = RECORD_TYPES.get(type);
  const begin = sent.day(keyFieldsOf(type).begin);
  if (!action || !begin) return `${action ?? "Unknown"} record`;
  if (type === "D") return `Delete the segment from ${formatDay(begin)}`;
  const status = STATUSES.get(sent.text(ADD_CHANGE.fields.status))?.toLowerCase() ?? "segment";
  const end = sent.day(ADD_CHANGE.fields.end);
  return `${action} ${status} from ${formatDay(begin)}${end ? ` to ${formatDay(end)}` : ""}`;
}
