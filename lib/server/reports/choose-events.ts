import { queryByIndex } from "../db/by-index";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { Ledger } from "../ledger/entries";

/** What a report follows: a file's processing, or a cycle's close. */
export type Cause = { submissionId: string } | { cycleId: string };

/**
 * Fixes, once and in one statement, what a report covers and in what order: all that its file caused, and the
 * plan's events that no report has covered. Of several events of one encounter, the last is printed.
 * Returns the report's ID.
 */
export async function chooseEvents({ partnerId, mode }: Ledger, cause: Cause): Promise<number> {
  const file = "submissionId" in cause ? cause.submissionId : null;
  const cycle = "cycleId" in cause ? cause.cycleId : null;
  await queryByIndex(Prisma.sql`
    WITH report AS (
      INSERT INTO status_report (submission_id, cycle_id, partner_id, mode)
      VALUES (${file}, ${cycle}, ${cycle && partnerId}, ${cycle && mode}::mode) ON CONFLICT DO NOTHING RETURNING id
    ), waiting AS MATERIALIZED (
      SELECT event_id, event.encounter_id, encounter.submission_id
      FROM unreported_event,
        LATERAL (SELECT encounter_id FROM ledger_event WHERE id = event_id LIMIT 1) AS event,
        LATERAL (SELECT submission_id FROM encounter WHERE id = event.encounter_id LIMIT 1) AS encounter
      WHERE EXISTS (SELECT FROM report) AND partner_id = ${partnerId} AND mode = ${mode}::mode
        -- A correction waits for its own file's report, or the plan would hear of the pend after its cure.
        AND (submission_id = ${file} OR (SELECT stage FROM submission WHERE id = submission_id) = 'final')
      ORDER BY event_id FOR UPDATE OF unreported_event
    ), taken AS (
      DELETE FROM unreported_event WHERE event_id = ANY(ARRAY(SELECT event_id FROM waiting))
    ), covered AS (
      SELECT id, encounter_id, false AS overtaken FROM ledger_event
      WHERE submission_id = ${file} AND EXISTS (SELECT FROM report)
      UNION ALL
      -- A file that has since ended an earlier encounter has the last word, whichever report is sent first.
      SELECT event_id, encounter_id, submission_id IS DISTINCT FROM ${file} AND (
        SELECT bool_or(later.id > event_id AND later.submission_id IS NOT NULL)
        FROM ledger_event AS later WHERE later.encounter_id = waiting.encounter_id
      ) FROM waiting
    ), events AS (
      SELECT id, encounter_id, NOT overtaken AND id = max(id) OVER (PARTITION BY encounter_id) AS printed FROM covered
    )
    INSERT INTO reported_event (report_id, position, event_id, provider)
    SELECT report.id, row_number() OVER (ORDER BY provider COLLATE "C", member_id COLLATE "C", crn), events.id, provider
    FROM report, events
      CROSS JOIN LATERAL (SELECT crn, member_id, providers FROM encounter WHERE id = encounter_id LIMIT 1) AS encounter
      LEFT JOIN unnest(CASE WHEN printed THEN providers END) AS provider ON true`);
  const where = "submissionId" in cause ? cause : { cycleId_partnerId_mode: { ...cause, partnerId, mode } };
  return (await db().statusReport.findUniqueOrThrow({ where })).id;
}
