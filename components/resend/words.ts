import type { ChangeRow } from "@/lib/server/changes/changes";
import type { ResendRow } from "@/lib/server/resend/list";
import type { Status } from "../ui/tone";

export const RESEND_KIND: Record<ResendRow["kind"], { label: string }> = {
  rejected: { label: "Rejected" },
  "with-batch": { label: "Rejected with its batch" },
  "with-file": { label: "Rejected with its file" },
  file: { label: "Unreadable file" },
  denied: { label: "Denied" },
  "lines-denied": { label: "Lines denied" },
};

export const RESEND_STATUS: Record<ResendRow["status"], Status> = {
  waiting: { label: "Waiting", tone: "waiting" },
  resent: { label: "Resent", tone: "good" },
  cleared: { label: "No longer denied", tone: "good" },
  closed: { label: "Closed", tone: "neutral" },
};

export const CHANGE_KIND: Record<ChangeRow["kind"], string> = {
  correction: "Correction",
  override: "Override",
  void: "Void",
  undo: "Undo",
};
