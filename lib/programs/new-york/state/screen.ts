import type { Finding } from "@/lib/core/edits/finding";
import type { Entry, EntrySelector, TrackedRecord, TrackingContext } from "@/lib/core/tracking/tracking";
import { EDITS } from "../edits";
import { REJECTION_KIND, SEGMENT } from "../entries";
import { ADD_CHANGE, layoutOf, REJECTION } from "../layouts";
import { type RecordData, SentRecord } from "../sent-record";
import { screenRejection, screenSegment } from "./screen-member";
import { screenProviders } from "./screen-providers";
import { keyIn, originalOf } from "./segments";

const REJECTIONS: EntrySelector = { kind: REJECTION_KIND, prefix: "" };

/** The member's rejected assignments, and the segment that a Change or a Delete is about. */
export function consults(record: TrackedRecord<RecordData>): EntrySelector[] {
  const sent = SentRecord.of(record);
  if (sent.type !== "C" && sent.type !== "D") return [REJECTIONS];
  return [REJECTIONS, { kind: SEGMENT, prefix: keyIn(sent) }];
}

/** Pre-processing: what the state's lists show of a record, apart from the fields that reading has faulted. */
export function screen(
  entries: readonly Entry[],
  record: TrackedRecord<RecordData>,
  context: TrackingContext,
  healthHomeType: string,
): Finding[] {
  const layout = layoutOf(record.data.text);
  if (!layout || record.findings.some(({ code }) => code === EDITS.length.code)) return [];
  const sent = SentRecord.of(record);
  const onFile = sent.type !== "A" && layout !== REJECTION && !!originalOf(sent, entries, context.partner);
  screenProviders(sent, onFile, context, healthHomeType);

  const { memberId } = layout.fields;
  const { members } = context.reference;
  const member = members?.get(record.memberId);
  if (sent.sound(memberId)) {
    if (members && !member && !onFile) {
      sent.flag(EDITS.memberId, memberId, `The state has no member with the ID ${record.memberId}.`);
    } else if (layout === ADD_CHANGE) screenSegment(sent, member, onFile, entries, context);
    else if (layout === REJECTION) screenRejection(sent, entries, context);
  }
  return sent.findings.sort((a, b) => a.column - b.column);
}
