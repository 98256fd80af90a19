import type { Program } from "@/lib/core/program";
import { db } from "../db/client";
import type { Ledger } from "../ledger/entries";
import { deliverResponses } from "../mailbox/deliver";
import { dayIn } from "../partners/programs";
import { chooseEvents } from "./choose-events";
import { sendOnce, storePendFile, storeStandingReport, storeStatusReport } from "./compose";

/**
 * At a cycle's close, sends each plan a status report of the events that no report has covered, and its pend
 * file. It can be run again, or twice at once: each plan gets them once. One plan's failure does not stop the others'.
 */
export async function reportOutstanding(program: Program, cycleId: string): Promise<void> {
  const failures: unknown[] = [];
  for (const ledger of await ledgersOf(program, cycleId))
    await reportTo(program, ledger, cycleId).catch((error: unknown) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}

/** Every plan that has encounters in production. Test takes no part in cycles, but its changes must be told too. */
function ledgersOf({ id }: Program, cycleId: string): Promise<Ledger[]> {
  return db().$queryRaw<Ledger[]>`
    SELECT program, id AS "partnerId", wanted::text AS mode FROM partner, unnest(enum_range(NULL::mode)) AS wanted
    WHERE program = ${id} AND (
      EXISTS (SELECT FROM unreported_event WHERE partner_id = partner.id AND mode = wanted)
      OR EXISTS (SELECT FROM status_report WHERE cycle_id = ${cycleId} AND partner_id = partner.id AND mode = wanted)
      OR wanted = 'production' AND EXISTS (
        SELECT FROM submission
        WHERE partner_id = partner.id AND mode = wanted AND encounters > 0 AND NOT dry_run AND stage = 'final'
          AND disposition IS NULL
      )
    ) ORDER BY id, wanted`;
}

async function reportTo(program: Program, ledger: Ledger, cycleId: string): Promise<void> {
  const id = await chooseEvents(ledger, { cycleId });
  const undelivered = { id, deliveredAt: null };
  if ((await db().statusReport.count({ where: undelivered })) === 0) return;

  const fileName = `${ledger.mode === "test" ? "test-" : ""}cycle-${dayIn(program, new Date())}-${id}`;
  await sendOnce(
    `reports/${id}`,
    async (key) => {
      const attempt = { program, ledger, fileName, key };
      return [
        ...(await storeStatusReport(attempt, id)),
        ...(await storeStandingReport(attempt)),
        ...(await storePendFile(attempt)),
      ];
    },
    async (tx, responses) => {
      const { count } = await tx.statusReport.updateMany({
        where: undelivered,
        data: { deliveredAt: new Date() },
      });
      if (count === 1) await deliverResponses(tx, { ...ledger, id: null }, responses, id);
      return count === 1;
    },
  );
}
