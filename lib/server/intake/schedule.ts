import type { Tx } from "../db/client";
import type { Submission } from "../db/generated/client";
import { enqueue } from "../jobs/queue";
import { enqueueProcessing, enqueueReport } from "../ledger/schedule";

/** Each plan has a queue of its own, so its files go in order of receipt and never hold up another plan's. */
export function enqueueFile(tx: Tx, { id, partnerId }: { id: string; partnerId: string }): Promise<void> {
  return enqueue(tx, "take-in-file", { id }, { key: `file:${id}`, queue: `partner:${partnerId}` });
}

export function enqueueCycle(tx: Tx, { id, program }: { id: string; program: string }): Promise<void> {
  return enqueue(tx, "run-cycle", { id }, { key: `cycle:${id}`, queue: `cycle:${program}` });
}

/** For a file whose step has failed. */
export function enqueueNextStep(tx: Tx, file: Submission): Promise<void> {
  if (file.stage === "uploaded" || file.dryRun) return enqueueFile(tx, file);
  return file.stage === "validated" ? enqueueProcessing(tx, file) : enqueueReport(tx, file);
}
