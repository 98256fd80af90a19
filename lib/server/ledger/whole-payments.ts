import { paidByLine, paidOn } from "@/lib/core/x12/acks/payment-status";
import type { Tx } from "../db/client";
import type { Entry } from "./entries";
import type { LineChange, NewEvent } from "./events";

function isPaidWhole(entry: Entry): boolean {
  return entry.status === "approved" && paidByLine(entry).some((paid, at) => paid !== paidOn(entry, at));
}

/**
 * The events of earlier releases left out a payment that was given for the claim alone. So the next change of such a
 * claim starts from what its stored events come to, and a void takes back no more than was posted.
 */
export async function squareWithStored(tx: Tx, events: readonly NewEvent[]): Promise<void> {
  if (!events.some(({ before }) => isPaidWhole(before))) return;
  const firsts = new Map(events.toReversed().map((event) => [event.after.id, event]));
  const paidWhole = [...firsts.values()].filter(({ before }) => isPaidWhole(before));
  if (paidWhole.length === 0) return;
  for (const { before, lines } of paidWhole)
    paidByLine(before).forEach((paid, at) => void (lines[at]!.paid += paid));

  const stored = await tx.ledgerEvent.findMany({
    where: { encounterId: { in: paidWhole.map(({ after }) => after.id) } },
    select: { encounterId: true, lines: true },
  });
  for (const { encounterId, lines } of stored) {
    const { lines: changes } = firsts.get(encounterId)!;
    (lines as unknown as LineChange[]).forEach(({ paid }, at) => void (changes[at]!.paid -= paid));
  }
}
