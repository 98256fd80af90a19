import { z } from "zod";
import { countOf } from "@/lib/core/values/words";
import { audit } from "../audit/audit";
import { can, scope, type Actor } from "../auth/actor";
import { db, transaction, type Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { Ledger } from "../ledger/entries";
import { LARGEST_PAGE } from "../paging";
import { notFound, parseInput, Refusal } from "../refusal";
import { storable } from "../text";
import { bringIn } from "./bring-in";
import { matchingResends, resendFilter } from "./list";
import { lockList } from "./store";

const NO_REASON = "Say why it will not be sent again";
const ids = z.array(z.string().max(40)).min(1).max(LARGEST_PAGE);

export const closeRequest = z
  .strictObject({
    ids: ids.optional(),
    filter: resendFilter.optional().describe("In place of `ids`: all that wait and match."),
    reason: z
      .string({ error: NO_REASON })
      .trim()
      .min(1, NO_REASON)
      .max(500)
      .overwrite(storable)
      .describe("The audit trail keeps it. Put no member data in it."),
  })
  .refine((request) => !request.ids !== !request.filter, { error: "Give either ids or a filter" });

export const reopenRequest = z.strictObject({ ids });

export interface Changed {
  count: number;
}

/** Those that have ended meanwhile are left as they are. */
export async function closeResends(actor: Actor, request: unknown): Promise<Changed> {
  const { ids, filter, reason } = parseInput(closeRequest, request, 422);
  const where = ids ? await withIds(actor, ids) : await matchingResends(actor, filter!);
  const count = await inEachLedger(
    actor,
    where,
    (items) => `Closed ${items}: ${reason}`,
    async (tx, { partnerId, mode }) => {
      const { count } = await tx.resend.updateMany({
        where: { AND: [where, { partnerId, mode, status: "waiting" }] },
        data: {
          status: "closed",
          waitingKey: null,
          endedAt: new Date(),
          closedBy: actor.email,
          closeReason: reason,
        },
      });
      return count;
    },
  );
  if (count === 0) throw new Refusal(409, "Nothing was closed, since none of these is waiting.");
  return { count };
}

/** One that a file has brought in since it was closed becomes resent. */
export async function reopenResends(actor: Actor, request: unknown): Promise<Changed> {
  const { ids } = parseInput(reopenRequest, request, 422);
  const count = await inEachLedger(
    actor,
    await withIds(actor, ids),
    (items) => `Reopened ${items}`,
    async (tx, ledger) => {
      const reopened = await tx.$queryRaw<{ key: string }[]>`
      UPDATE resend SET status = 'waiting', waiting_key = key, ended_at = NULL, closed_by = NULL, close_reason = NULL
      WHERE id IN (
        SELECT max(id) FROM resend AS closed
        WHERE id = ANY(${ids}::bigint[]) AND partner_id = ${ledger.partnerId} AND mode = ${ledger.mode}::mode
          AND status = 'closed' AND NOT EXISTS (
            SELECT FROM resend WHERE partner_id = closed.partner_id AND mode = closed.mode AND waiting_key = closed.key)
        GROUP BY key)
      RETURNING key`;
      await bringIn(tx, ledger, Prisma.sql`${reopened.map(({ key }) => key)}::text[]`);
      return reopened.length;
    },
  );
  if (count === 0)
    throw new Refusal(
      409,
      "Nothing was reopened. These are not closed, or have failed again and are waiting already.",
    );
  return { count };
}

async function withIds(actor: Actor, ids: readonly string[]): Promise<Prisma.ResendWhereInput> {
  const wanted = [...new Set(ids)];
  const where = {
    ...scope(actor),
    id: { in: wanted.filter((id) => /^[1-9]\d{0,17}$/.test(id)).map(BigInt) },
  };
  if ((await db().resend.count({ where })) < wanted.length) throw notFound("item");
  return where;
}

const IDS_AUDITED = 20;

/** Does work that counts what it changed, for each plan and mode that has a match, and audits it. All or none. */
async function inEachLedger(
  actor: Actor,
  where: Prisma.ResendWhereInput,
  describe: (items: string) => string,
  work: (tx: Tx, ledger: Ledger) => Promise<number>,
): Promise<number> {
  const ledgers = await db().resend.groupBy({
    by: ["partnerId", "program", "mode"],
    where,
    orderBy: { partnerId: "asc" },
  });
  if (!can(actor, "correct") || !ledgers.every((ledger) => can(actor, "correct", ledger)))
    throw new Refusal(403, "Only a submitter of this plan can close or reopen what it has to resend.");

  const named = (where.id as { in: bigint[] } | undefined)?.in;
  const which = named && named.length <= IDS_AUDITED && ledgers.length === 1 ? ` (${named.join(", ")})` : "";
  return transaction(async (tx) => {
    let total = 0;
    for (const ledger of ledgers) {
      await lockList(tx, ledger.partnerId);
      const count = await work(tx, ledger);
      const detail = describe(countOf(count, "item") + which);
      if (count > 0) await audit(tx, actor, { action: "close-resend", owner: ledger, detail });
      total += count;
    }
    return total;
  });
}
