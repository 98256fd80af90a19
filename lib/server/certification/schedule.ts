import type { Tx } from "../db/client";
import { enqueue } from "../jobs/queue";

/** The last of them comes after about four days, so a letter outlasts a full disk at a weekend. */
const ATTEMPTS = 25;

/** In the queue of the plan's reports, so that the letter is in the mailbox by the time that its file is Final. */
export function enqueueLetter(tx: Tx, { id, partnerId }: { id: string; partnerId: string }): Promise<void> {
  const options = { key: `letter:${id}`, queue: `reports:${partnerId}`, maxAttempts: ATTEMPTS };
  return enqueue(tx, "deliver-letter", { id }, options);
}
