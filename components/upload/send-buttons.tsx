import type { ReactNode } from "react";
import { countOf } from "@/lib/core/values/words";
import { holdsClaims } from "@/lib/core/record-kinds";
import type { UploadTarget } from "@/lib/server/partners/upload-targets";
import { type QueuedFile, resultOf } from "../precheck/check-queue";
import { Button } from "../ui/button";
import { TestChoice } from "./test-choice";

export const SUBMIT_LABELS = {
  accepted: "Submit this file",
  partial: "Submit as it is",
  rejected: "Submit anyway",
};

/** An encrypted file cannot be checked, and is offered as one that passed. */
export function verdictOf(entry: QueuedFile): keyof typeof SUBMIT_LABELS | undefined {
  const result = resultOf(entry);
  return result?.encrypted ? "accepted" : result?.report.verdict;
}

interface SendButtonsProps {
  entry: QueuedFile;
  targets: readonly UploadTarget[];
  /** Absent where the file cannot be submitted now. */
  onSubmit?(): void;
  onDryRun(): void;
}

export function SendButtons({ entry, targets, onSubmit, onDryRun }: SendButtonsProps): ReactNode {
  const [result, verdict] = [resultOf(entry), verdictOf(entry)];
  if (!result || !verdict) return null;
  const { type, mode } = result.report;
  const isTracked = targets.some(({ types }) => types.some(({ id, tracked }) => id === type && tracked));
  return (
    <div className="flex flex-wrap items-center gap-2">
      {(type || result.encrypted) && !mode && <TestChoice file={entry.file} />}
      {verdict !== "rejected" && (holdsClaims(type) || isTracked || result.encrypted) && (
        <Button disabled={entry.work !== undefined} onClick={onDryRun}>
          Dry run
        </Button>
      )}
      <Button variant={verdict === "rejected" ? "plain" : "primary"} disabled={!onSubmit} onClick={onSubmit}>
        {SUBMIT_LABELS[verdict]}
      </Button>
    </div>
  );
}

interface SubmitAllProps {
  unsent: readonly QueuedFile[];
  ready: readonly QueuedFile[];
  onSubmit(): void;
}

export function SubmitAll({ unsent, ready, onSubmit }: SubmitAllProps): ReactNode {
  if (unsent.length < 2 || ready.length === 0) return null;
  return (
    <div className="flex flex-wrap items-center justify-end gap-x-4 gap-y-2 border-t px-4 py-2">
      <p className="text-sm text-muted">
        {ready.some((entry) => verdictOf(entry) === "partial") &&
          "Rejected records will have to be sent again. "}
        {ready.length < unsent.length && "Files that would be rejected whole are left out."}
      </p>
      <Button variant="primary" disabled={ready.some(({ work }) => work)} onClick={onSubmit}>
        Submit {countOf(ready.length, "file")}
      </Button>
    </div>
  );
}
