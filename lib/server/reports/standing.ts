import type { Finding } from "@/lib/core/edits/finding";
import type { Encounter } from "@/lib/core/encounter/encounter";
import { holds } from "@/lib/core/encounter/outcome";
import type { Program } from "@/lib/core/program";
import { HISTORY_TYPE } from "@/lib/core/record-kinds";
import type { HeldClaim, RunCount } from "@/lib/core/responses/standing";
import type { Day } from "@/lib/core/values/day";
import { BATCH } from "../batches";
import { queryByIndex } from "../db/by-index";
import { Prisma } from "../db/generated/client";
import { joinVersion, type Ledger } from "../ledger/entries";

/** Asked for the greatest ID itself, the planner may walk back through every later event. */
const LAST_EVENT = Prisma.sql`ledger_event WHERE id = (
  SELECT max(id + 0) FROM ledger_event WHERE encounter_id = encounter.id)`;

/**
 * In CRN order. Of one file, they are its pends and what the state denied. Of the whole ledger they are the pends
 * alone, since a denial is final and would be listed for ever.
 */
export async function* heldClaims(
  { partnerId, mode }: Ledger,
  submissionId: string | undefined,
  code: string | undefined,
): AsyncIterable<HeldClaim[]> {
  const among = submissionId
    ? Prisma.sql`submission_id = ${submissionId}`
    : Prisma.sql`partner_id = ${partnerId} AND outcome = 'pended' AND status = 'pended' AND mode = ${mode}::mode`;
  const heldBy = code ? Prisma.sql`${code} = ANY(codes)` : Prisma.sql`codes <> '{}'`;
  for (let after = "0"; ;) {
    const rows = await queryByIndex<{ crn: string; json: string; findings: string }>(Prisma.sql`
      SELECT crn::text, json, (SELECT findings FROM ${LAST_EVENT}) AS findings
      FROM (
        SELECT id, crn, version FROM encounter
        WHERE ${among} AND ${heldBy} AND crn > ${after}::bigint ORDER BY crn LIMIT ${BATCH}
      ) AS encounter, ${joinVersion(Prisma.sql`encounter.id`, Prisma.sql`encounter.version`)}
      ORDER BY encounter.crn`);
    yield rows.map(({ crn, json, findings }) => ({
      crn,
      encounter: JSON.parse(json) as Encounter,
      findings: (JSON.parse(findings) as Finding[]).filter(holds),
    }));
    if (rows.length < BATCH) return;
    after = rows.at(-1)!.crn;
  }
}

/** A void that was withdrawn online voided nothing, so it counts no more than what a later record ended. */
export function runsSince(
  { timeZone }: Program,
  { partnerId, mode }: Ledger,
  since: Day,
): Promise<RunCount[]> {
  return queryByIndex<RunCount>(Prisma.sql`
    SELECT day, form, standing, sum(claims)::int AS claims
    FROM (
      SELECT id, to_char(processed_at AT TIME ZONE ${timeZone}, 'YYYY-MM-DD') AS day FROM submission
      WHERE partner_id = ${partnerId} AND mode = ${mode}::mode AND encounters > 0 AND type <> ${HISTORY_TYPE}
    ) AS file, LATERAL (
      SELECT form, count(*) AS claims, CASE
        WHEN status = 'approved' THEN 'approved'
        WHEN status = 'pended' OR denied_by = 'state' THEN 'held'
        WHEN status = 'denied' THEN 'denied-by-plan'
        WHEN status = 'voided' AND (
          SELECT CASE WHEN voids THEN cause NOT IN ('voided', 'superseded') ELSE cause = 'voided' END FROM ${LAST_EVENT}
        ) THEN 'voided'
      END AS standing
      FROM encounter WHERE submission_id = file.id GROUP BY 1, 3
    ) AS counted
    WHERE day >= ${since} AND standing IS NOT NULL GROUP BY 1, 2, 3`);
}
