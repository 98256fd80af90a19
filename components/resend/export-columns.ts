import type { Change } from "@/lib/core/encounter/correction";
import type { ChangeRow } from "@/lib/server/changes/changes";
import type { ReplacementRow } from "@/lib/server/changes/replacements";
import type { ResendRow } from "@/lib/server/resend/list";
import type { ExportColumn } from "../exports/columns";
import { ENCOUNTER_COLUMNS } from "../exports/lists";
import { CHANGE_KIND, RESEND_KIND, RESEND_STATUS } from "./words";

export const RESEND_COLUMNS: ExportColumn<ResendRow>[] = [
  { heading: "Claim ID", value: ({ claimId }) => claimId },
  { heading: "What happened", value: ({ kind }) => RESEND_KIND[kind].label },
  { heading: "Void", value: ({ voids }) => (voids ? "yes" : "no") },
  { heading: "Lines", value: ({ lines }) => lines.join("; ") },
  { heading: "Edit code", value: ({ code }) => code },
  { heading: "Reason", value: ({ title }) => title },
  { heading: "Message", value: ({ message }) => message },
  { heading: "Charge", value: ({ charge }) => charge && charge / 100 },
  { heading: "Since", value: ({ since }) => since },
  { heading: "Age in days", value: ({ age }) => age },
  { heading: "Times sent", value: ({ attempts }) => attempts },
  { heading: "File", value: ({ submissionName }) => submissionName },
  { heading: "CRN", value: ({ crn }) => crn },
  { heading: "Plan", value: ({ partnerName }) => partnerName },
  { heading: "Mode", value: ({ mode }) => mode },
  { heading: "Status", value: ({ status }) => RESEND_STATUS[status].label },
  { heading: "Ended (UTC)", value: ({ endedAt }) => endedAt },
  { heading: "Resent in", value: ({ resentIn }) => resentIn?.submissionName },
  { heading: "New CRN", value: ({ resentIn }) => resentIn?.crn },
  { heading: "Closed by", value: ({ closedBy }) => closedBy },
  { heading: "Closed because", value: ({ closeReason }) => closeReason },
  { heading: "Item", value: ({ id }) => id },
];

type FieldRow = ChangeRow & { field?: Change };

/** A row for each field, and one for a change that has none. */
export async function* byField(changes: AsyncIterable<ChangeRow>): AsyncIterable<FieldRow> {
  for await (const change of changes) {
    if (change.changes.length === 0) yield change;
    for (const field of change.changes) yield { ...change, field };
  }
}

export const CHANGE_COLUMNS: ExportColumn<FieldRow>[] = [
  { heading: "Claim ID", value: ({ claimId }) => claimId },
  { heading: "CRN", value: ({ crn }) => crn },
  { heading: "Version", value: ({ version }) => version },
  { heading: "Change", value: ({ kind }) => CHANGE_KIND[kind] },
  { heading: "Field", value: ({ field }) => field?.label },
  { heading: "Path", value: ({ field }) => field?.path },
  { heading: "Before", value: ({ field }) => field?.before },
  { heading: "After", value: ({ field }) => field?.after },
  { heading: "Edits overridden", value: ({ overridden }) => overridden.join("; ") },
  { heading: "Reason code", value: ({ reason }) => reason?.code },
  { heading: "Reason", value: ({ reason }) => reason?.title },
  { heading: "Comment", value: ({ comment }) => comment },
  { heading: "Outcome", value: ({ status }) => status },
  { heading: "Edits remaining", value: ({ codes }) => codes.join("; ") },
  { heading: "By", value: ({ by }) => by },
  { heading: "Time", value: ({ localTime }) => localTime },
  { heading: "Time zone", value: ({ timeZone }) => timeZone },
  { heading: "Time (UTC)", value: ({ at }) => at },
  { heading: "Bulk change", value: ({ bulkChangeId }) => bulkChangeId },
  { heading: "Plan", value: ({ partnerName }) => partnerName },
  { heading: "Mode", value: ({ mode }) => mode },
  { heading: "Change ID", value: ({ id }) => id },
];

const FAULT_PARTS = {
  Fields: "fieldName",
  Values: "value",
  Messages: "message",
  "How to fix": "fix",
} as const;

export const REPLACEMENT_COLUMNS: ExportColumn<ReplacementRow>[] = [
  ...ENCOUNTER_COLUMNS.filter(({ heading }) => !["Status", "Denied by", "Paid in part"].includes(heading)),
  ...Object.entries(FAULT_PARTS).map(([heading, part]) => ({
    heading,
    value: ({ faults }: ReplacementRow) => faults.map((fault) => fault[part] ?? "").join("; "),
  })),
];
