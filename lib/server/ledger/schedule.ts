import type { Tx } from "../db/client";
import { enqueue } from "../jobs/queue";

/** Call in the transaction that makes a file due, or takes one out of the way. */
export function advanceLedger(tx: Tx, program: string): Promise<void> {
  return enqueue(tx, "advance-ledger", { program }, { key: `ledger:${program}`, queue: `ledger:${program}` });
}
