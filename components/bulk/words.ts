import type { ItemOutcome } from "@/lib/server/bulk/outcomes";
import type { BulkRow } from "@/lib/server/bulk/view";
import type { Status } from "../ui/tone";

export const BULK_PATH = "/pends/bulk";
export const IMPORT_PATH = `${BULK_PATH}/import`;
export const BULK_ROUTE = "/api/portal/bulk-changes";
export const SHEETS_ROUTE = "/api/portal/pend-sheets";

export function bulkHref(id: string): string {
  return `${BULK_PATH}/${id}`;
}

export const BULK_STATUS: Record<BulkRow["status"], Status> = {
  previewing: { label: "Previewing", tone: "active" },
  ready: { label: "Waiting to be confirmed", tone: "waiting" },
  running: { label: "Running", tone: "active" },
  done: { label: "Done", tone: "good" },
  discarded: { label: "Discarded", tone: "neutral" },
};

export const BULK_KINDS: Record<BulkRow["kind"], { label: string }> = {
  set: { label: "Set a field" },
  suggested: { label: "Suggested fixes" },
  override: { label: "Override" },
  void: { label: "Void" },
  sheet: { label: "Spreadsheet" },
  undo: { label: "Undo" },
};

/** `ahead` is the word for it in a preview. Only an encounter that is changed has one. */
export const OUTCOMES: Record<ItemOutcome, Status & { ahead?: string }> = {
  approved: { label: "Cleared", ahead: "Will clear", tone: "good" },
  pended: { label: "Still pended", ahead: "Will stay pended", tone: "waiting" },
  denied: { label: "Denied", ahead: "Will be denied", tone: "bad" },
  voided: { label: "Voided", ahead: "Will be voided", tone: "neutral" },
  "changed-since": { label: "Changed since", tone: "neutral" },
  "bad-value": { label: "Value not allowed", tone: "bad" },
  "not-correctable": { label: "Not correctable online", tone: "neutral" },
  "not-overridable": { label: "Cannot be overridden", tone: "neutral" },
  blackout: { label: "Voids are closed", tone: "neutral" },
  "no-suggestion": { label: "No suggested fix", tone: "neutral" },
  "no-match": { label: "Does not match", tone: "neutral" },
  "same-value": { label: "Has that value already", tone: "neutral" },
  "not-permitted": { label: "Not permitted", tone: "bad" },
  "too-many": { label: "Too many of one member", tone: "neutral" },
};

export function outcomeStatus(
  outcome: ItemOutcome,
  { status, kind }: Pick<BulkRow, "status" | "kind">,
): Status {
  const { label, ahead = label, tone } = OUTCOMES[outcome];
  const done = status === "done";
  if (kind === "undo" && outcome === "pended")
    return { label: done ? "Pended again" : "Will pend again", tone };
  return { label: done ? label : ahead, tone };
}
