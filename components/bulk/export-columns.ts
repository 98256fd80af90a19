import type { BulkRow, ItemRow } from "@/lib/server/bulk/view";
import type { ExportColumn } from "../exports/columns";
import { BULK_STATUS, OUTCOMES } from "./words";

export const BULK_COLUMNS: readonly ExportColumn<BulkRow>[] = [
  { heading: "ID", value: ({ id }) => id },
  { heading: "Change", value: ({ title }) => title },
  { heading: "Plan", value: ({ partnerName }) => partnerName },
  { heading: "Mode", value: ({ mode }) => mode },
  { heading: "Status", value: ({ status }) => BULK_STATUS[status].label },
  { heading: "Chosen", value: ({ total }) => total },
  { heading: "Changed", value: ({ status, changed }) => (status === "done" ? changed : null) },
  { heading: "By", value: ({ email }) => email },
  { heading: "Started", value: ({ createdAt }) => createdAt },
  { heading: "Ended", value: ({ endedAt }) => endedAt },
  { heading: "Comment", value: ({ comment }) => comment },
];

function ofChanges(heading: string, part: "label" | "before" | "after"): ExportColumn<ItemRow> {
  return { heading, value: ({ changes }) => changes.map((change) => change[part]).join("; ") };
}

export const ITEM_COLUMNS: readonly ExportColumn<ItemRow>[] = [
  { heading: "CRN", value: ({ crn }) => crn },
  { heading: "Plan's claim number", value: ({ claimId }) => claimId },
  { heading: "Line of the sheet", value: ({ line }) => line },
  { heading: "Charge", value: ({ charge }) => charge / 100 },
  {
    heading: "Outcome",
    value: ({ outcome, applied }) =>
      outcome && ((!applied && OUTCOMES[outcome].ahead) || OUTCOMES[outcome].label),
  },
  ofChanges("Field", "label"),
  ofChanges("Before", "before"),
  ofChanges("After", "after"),
  { heading: "Overridden", value: ({ overrides }) => overrides.join(" ") },
  { heading: "Edits afterwards", value: ({ codes }) => codes.join(" ") },
  { heading: "Why it is left", value: ({ message }) => message },
];
