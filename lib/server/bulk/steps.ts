import type { Program } from "@/lib/core/program";
import type { Actor } from "../auth/actor";
import { actorById } from "../auth/actors";
import { db, type Tx } from "../db/client";
import type { BulkChange, Prisma } from "../db/generated/client";
import { enqueue } from "../jobs/queue";
import { currentProgram } from "../partners/programs";

const TASK_OF = { previewing: "preview-bulk-change", running: "run-bulk-change" } as const;

type Step = keyof typeof TASK_OF;

/** It was discarded, or another worker has ended the step, so the work in hand no longer matters. */
class Superseded extends Error {}

/** A plan's bulk changes take turns, so that they never keep every worker from the files. */
export function enqueueStep(tx: Tx, { id, partnerId }: BulkChange, step: Step): Promise<void> {
  return enqueue(tx, TASK_OF[step], { id }, { key: `${TASK_OF[step]}:${id}`, queue: `bulk:${partnerId}` });
}

/** Does the work if the bulk change is at that step. A failure shows on its page until the next try gets on. */
export async function takeStep(
  id: string,
  status: Step,
  work: (bulk: BulkChange, program: Program) => Promise<void>,
): Promise<void> {
  const bulk = await db().bulkChange.findFirst({ where: { id, status } });
  if (!bulk) return;
  try {
    await work(bulk, await currentProgram(bulk.program));
  } catch (error) {
    if (error instanceof Superseded) return;
    await db().bulkChange.updateMany({ where: { id, status }, data: { failed: true } });
    throw error;
  }
}

export async function advance(
  tx: Tx,
  { id, status }: BulkChange,
  data: Prisma.BulkChangeUpdateManyMutationInput,
): Promise<void> {
  const { count } = await tx.bulkChange.updateMany({
    where: { id, status },
    data: { ...data, failed: false },
  });
  if (count === 0) throw new Superseded();
}

/** With the grants of this moment, so that taking a role away stops the work that is left. */
export async function authorOf({ userId, email, channel }: BulkChange): Promise<Actor> {
  const grants = (await actorById(userId))?.grants ?? [];
  return { id: userId, email, channel: channel as Actor["channel"], grants };
}

/** Two at a time, so that this process and the database work side by side. */
export async function inPairs<Batch>(
  batches: Iterable<Batch>,
  work: (batch: Batch) => Promise<void>,
): Promise<void> {
  const left = [...batches];
  const lane = async (): Promise<void> => {
    try {
      while (left.length > 0) await work(left.shift()!);
    } finally {
      left.length = 0;
    }
  };
  // Both lanes must have stopped before a failure lets the job be tried again.
  for (const ended of await Promise.allSettled([lane(), lane()])) {
    if (ended.status === "rejected") throw ended.reason;
  }
}
