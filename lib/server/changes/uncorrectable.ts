import type { Tx } from "../db/client";
import type { NewEvent } from "../ledger/events";

/** Keeps `uncorrectable` in line with a posting. Only pends cost it a query. */
export async function writeUncorrectable(
  tx: Tx,
  program: string,
  events: readonly NewEvent[],
): Promise<void> {
  const were = events.flatMap(({ before }) => (before.status === "pended" ? String(before.id) : []));
  if (were.length > 0)
    await tx.$executeRaw`DELETE FROM uncorrectable WHERE encounter_id = ANY(${were}::bigint[])`;

  const pended = events.filter(({ last, after }) => last && after.status === "pended");
  const rows = pended.flatMap(({ after, findings }) => {
    const stuck = findings.filter(({ severity, path }) => severity === "pend" && !path);
    if (stuck.length === 0) return [];
    return {
      id: String(after.id),
      partner: after.partnerId,
      mode: after.mode,
      crn: String(after.crn),
      charge: after.encounter.charge,
      codes: [...new Set(stuck.map(({ code }) => code))],
      findings: JSON.stringify(stuck),
    };
  });
  if (rows.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO uncorrectable (program, encounter_id, partner_id, mode, crn, charge, codes, findings)
    SELECT ${program}, * FROM json_to_recordset(${JSON.stringify(rows)}::text::json)
      AS (id bigint, partner text, mode mode, crn bigint, charge bigint, codes text[], findings text)`;
}
