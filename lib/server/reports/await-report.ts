import type { Program } from "@/lib/core/program";
import type { Tx } from "../db/client";
import type { Ledger } from "../ledger/entries";

/** Events that no file caused wait for the plan's next status report, in a program that sends one. */
export async function awaitReport(
  tx: Tx,
  program: Program,
  { partnerId, mode }: Pick<Ledger, "partnerId" | "mode">,
  eventIds: readonly bigint[],
): Promise<void> {
  if (!(program.reportStatus || program.reportStanding) || eventIds.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO unreported_event (event_id, partner_id, mode)
    SELECT unnest(${eventIds.map(String)}::bigint[]), ${partnerId}, ${mode}::mode`;
}
