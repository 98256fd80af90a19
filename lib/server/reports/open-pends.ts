import type { Finding } from "@/lib/core/edits/finding";
import type { Program } from "@/lib/core/program";
import type { OpenPend } from "@/lib/core/responses/pend-file";
import { BATCH } from "../batches";
import { queryByIndex } from "../db/by-index";
import { Prisma } from "../db/generated/client";
import type { Ledger } from "../ledger/entries";

/** All of a plan's pended encounters, in CRN order, each with the findings of its last event. */
export async function* openPends(
  { timeZone }: Program,
  { partnerId, mode }: Ledger,
): AsyncIterable<OpenPend[]> {
  for (let after = "0"; ;) {
    const rows = await queryByIndex<Omit<OpenPend, "findings"> & { findings: string | null }>(Prisma.sql`
      SELECT crn::text, claim_id AS "claimId", member_id AS "memberId",
        to_char(status_since AT TIME ZONE ${timeZone}, 'YYYY-MM-DD') AS since,
        (SELECT name FROM submission WHERE id = submission_id) AS "fileName",
        (SELECT findings FROM ledger_event WHERE id = (
          -- Asked for the greatest ID itself, the planner may walk back through every later event.
          SELECT max(id + 0) FROM ledger_event WHERE encounter_id = encounter.id
        )) AS findings
      FROM encounter
      WHERE partner_id = ${partnerId} AND outcome = 'pended' AND status = 'pended'
        AND crn > ${after}::bigint AND mode = ${mode}::mode
      ORDER BY encounter.crn LIMIT ${BATCH}`);
    yield rows.map((row) => ({ ...row, findings: JSON.parse(row.findings ?? "[]") as Finding[] }));
    if (rows.length < BATCH) return;
    after = rows.at(-1)!.crn;
  }
}
