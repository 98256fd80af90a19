import type { Tx } from "../db/client";
import { enqueue } from "../jobs/queue";
import type { Book, Ledger } from "./entries";

/** Behind every file's validation, so that a long cycle does not keep acknowledgments waiting. */
const AFTER_INTAKE = 1;

/** Call in the transaction that makes a file due, or takes one out of the way. */
export function advanceLedger(tx: Tx, program: string): Promise<void> {
  return enqueue(tx, "advance-ledger", { program }, { key: `ledger:${program}`, queue: `ledger:${program}` });
}

/** What decides the order of a book's events runs one job at a time. */
function queueOf({ program, mode }: Book): string {
  return `book:${program}:${mode}`;
}

export function enqueueProcessing(tx: Tx, { id, ...book }: Book & { id: string }): Promise<void> {
  return enqueue(tx, "process-file", { id }, { key: `process:${id}`, queue: queueOf(book) });
}

export function enqueueLane(tx: Tx, id: string, lane: number): Promise<void> {
  return enqueue(tx, "post-lane", { id, lane }, { key: `lane:${id}:${lane}`, priority: AFTER_INTAKE });
}

export function enqueueRechecks(tx: Tx, { program, mode }: Book, codes: readonly string[]): Promise<void> {
  return enqueue(tx, "recheck-pends", { program, mode, codes }, { queue: queueOf({ program, mode }) });
}

/** A plan's reports go in order, or it could hear of a void before its original. */
export function enqueueReport(tx: Tx, { id, partnerId }: Ledger & { id: string }): Promise<void> {
  return enqueue(tx, "report-file", { id }, { key: `report:${id}`, queue: `reports:${partnerId}` });
}
