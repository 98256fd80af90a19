import type { Finding } from "@/lib/core/edits/finding";
import type { TrackedRecord, TrackedState, TrackingContext } from "@/lib/core/tracking/tracking";
import { EDITS } from "../edits";
import { ADD_CHANGE, layoutOf, REJECTION } from "../layouts";
import { type RecordData, SentRecord } from "../sent-record";
import { screenRejection, screenSegment } from "./screen-member";
import { screenProviders } from "./screen-providers";
import { originalOf } from "./segments";

/** Pre-processing: what the state's lists show of a record, apart from the fields that reading has faulted. */
export function screen(
  state: TrackedState,
  record: TrackedRecord<RecordData>,
  context: TrackingContext,
  healthHomeType: string,
): Finding[] {
  const layout = layoutOf(record.data.text);
  if (!layout || record.findings.some(({ code }) => code === EDITS.length.code)) return [];
  const sent = SentRecord.of(record);
  const onFile = sent.type !== "A" && layout !== REJECTION && !!originalOf(sent, state, context.partner);
  screenProviders(sent, onFile, context, healthHomeType);

  const { memberId } = layout.fields;
  const { members } = context.reference;
  const member = members?.get(record.memberId);
  if (sent.sound(memberId)) {
    if (members && !member && !onFile) {
      sent.flag(EDITS.memberId, memberId, `The state has no member with the ID ${record.memberId}.`);
    } else if (layout === ADD_CHANGE) screenSegment(sent, member, onFile, state, context);
    else if (layout === REJECTION) screenRejection(sent, state, context);
  }
  return sent.findings.sort((a, b) => a.column - b.column);
}
