import { z } from "zod";
import type { Mode } from "@/lib/core/plan";
import { countOf } from "@/lib/core/values/words";
import { audit } from "../audit/audit";
import { mustBeAble, scope, type Actor } from "../auth/actor";
import { db, transaction, type Tx } from "../db/client";
import type { BulkChange, Prisma } from "../db/generated/client";
import { enqueue } from "../jobs/queue";
import { requiredComment } from "../ledger/correct";
import { notFound, parseInput, Refusal } from "../refusal";
import { newId, storable } from "../text";
import type { Instruction } from "./instruction";
import { BULK_LIMITS } from "./limits";
import { enqueueStep } from "./steps";

export interface NewBulkChange {
  program: string;
  partnerId: string;
  mode: Mode;
  change: Instruction;
  title: string;
  undoes?: string;
}

const UNCONFIRMED: Prisma.BulkChangeWhereInput = { status: { in: ["previewing", "ready"] } };

export async function findBulkChange(actor: Actor, id: string): Promise<BulkChange> {
  const bulk = await db().bulkChange.findFirst({ where: { AND: [scope(actor), { id: storable(id) }] } });
  if (!bulk) throw notFound("bulk change");
  return bulk;
}

export async function findOwnBulkChange(actor: Actor, id: string): Promise<BulkChange> {
  const bulk = await findBulkChange(actor, id);
  mustBeAble(actor, "correct", bulk);
  return bulk;
}

function authorship({ id, email, channel }: Actor): Pick<BulkChange, "userId" | "email" | "channel"> {
  return { userId: id, email, channel };
}

function auditWhole(tx: Tx, actor: Actor, bulk: BulkChange, deed: string, count: number): Promise<void> {
  return audit(tx, actor, {
    action: bulk.undoes ? "undo" : "bulk-change",
    owner: bulk,
    subject: ["bulk", bulk.id],
    detail: `${deed}, ${countOf(count, "encounter")}: ${bulk.title}`,
  });
}

/** `addItems` fixes its encounters, and says how many they are. */
export function createBulkChange(
  actor: Actor,
  fields: NewBulkChange,
  addItems: (tx: Tx, bulkId: string) => Promise<number>,
): Promise<{ id: string }> {
  const id = newId();
  return transaction(async (tx) => {
    const total = await addItems(tx, id);
    const bulk = await tx.bulkChange.create({ data: { id, total, ...fields, ...authorship(actor) } });
    await auditWhole(tx, actor, bulk, "Previewed", total);
    await enqueueStep(tx, bulk, "previewing");
    await enqueueTidying(tx, id, expiryOf(bulk));
    return { id };
  });
}

export function expiryOf({ createdAt }: BulkChange): Date {
  return new Date(createdAt.getTime() + BULK_LIMITS.previewHours * 3_600_000);
}

/** The later call for a bulk change takes the place of the earlier. */
function enqueueTidying(tx: Tx, id: string, runAt?: Date): Promise<void> {
  return enqueue(tx, "tidy-bulk-change", { id }, { key: `tidy-bulk-change:${id}`, runAt, priority: 1 });
}

export const confirmation = z.object({
  comment: requiredComment.describe("Why. It goes into each encounter's history."),
});

const NOT_READY = {
  previewing: "The preview has not finished.",
  running: "This bulk change has already been confirmed.",
  done: "This bulk change has already been confirmed.",
  discarded: "This preview was discarded. Make a new one.",
};

/** Whoever confirms it is its author. Confirming a run that has stopped takes it up again. */
export async function confirmBulkChange(actor: Actor, id: string, request: unknown): Promise<{ id: string }> {
  const bulk = await findOwnBulkChange(actor, id);
  const { comment } = parseInput(confirmation, request, 422);
  const { status, failed, total } = bulk;
  if (status !== "ready" && !(status === "running" && failed)) throw new Refusal(409, NOT_READY[status]);
  return transaction(async (tx) => {
    const due = await tx.bulkItem.count({ where: { bulkId: bulk.id, stage: "previewed" } });
    const { count } = await tx.bulkChange.updateMany({
      where: { id: bulk.id, status, failed },
      data: { status: "running", comment, done: total - due, failed: false, ...authorship(actor) },
    });
    if (count === 0) throw new Refusal(409, "Someone else has just confirmed or discarded this preview.");
    if (due === 0 && !failed) throw new Refusal(409, "This would change no encounter.");
    await auditWhole(tx, actor, bulk, "Confirmed", due);
    await enqueueStep(tx, bulk, "running");
    return { id: bulk.id };
  });
}

/** False if it was confirmed or discarded already. */
async function discard(tx: Tx, id: string): Promise<boolean> {
  const { count } = await tx.bulkChange.updateMany({
    where: { id, ...UNCONFIRMED },
    data: { status: "discarded", failed: false, endedAt: new Date() },
  });
  return count > 0;
}

export async function discardBulkChange(actor: Actor, id: string): Promise<{ id: string }> {
  const bulk = await findOwnBulkChange(actor, id);
  return transaction(async (tx) => {
    if (!(await discard(tx, bulk.id))) throw new Refusal(409, "Only a preview can be discarded.");
    await auditWhole(tx, actor, bulk, "Discarded", bulk.total);
    await enqueueTidying(tx, bulk.id);
    return { id: bulk.id };
  });
}

/** Discards a preview that was abandoned, and clears the items of one that is discarded. */
export async function tidyBulkChange(id: string): Promise<void> {
  await discard(db(), id);
  if (await db().bulkChange.count({ where: { id, status: "discarded" } })) {
    await db().bulkItem.deleteMany({ where: { bulkId: id } });
  }
}
