import { catalogue } from "@/lib/core/catalogue";
import type { Finding } from "@/lib/core/edits/finding";
import type { Program } from "@/lib/core/program";
import type { Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { NewEvent } from "../ledger/events";

/** The code of the row of `pend` that stands for an encounter as a whole. */
export const WHOLE = "";

export const NOBODY = "";

export function pends({ severity }: Finding): boolean {
  return severity === "pend";
}

export function ofEncounters(ids: readonly (bigint | string)[]): Prisma.Sql {
  return Prisma.sql`encounter_id = ANY(${`{${ids.join()}}`}::bigint[])`;
}

/** Brings `pend` and its tally into line with events that are written. The caller has locked their files' rows. */
export async function writePends(tx: Tx, program: Program, events: readonly NewEvent[]): Promise<void> {
  const were = events.filter(({ before }) => before.status === "pended").map(({ before }) => before);
  const rows = events
    .filter(({ last, after }) => last && after.status === "pended")
    .flatMap((event) => rowsOf(program, event));
  if (were.length > 0) {
    await tally(
      tx,
      -1,
      Prisma.sql`DELETE FROM pend WHERE ${ofEncounters(were.map(({ id }) => id))} RETURNING *`,
    );
  }
  if (rows.length > 0) await tally(tx, 1, insertion(program, rows));
  if (were.length > 0) await dropEmptyTallies(tx, were);
}

interface Row {
  id: string;
  code: string;
  forState: boolean;
}

function rowsOf(program: Program, { after, findings }: NewEvent): Row[] {
  const id = String(after.id);
  const rows = [...new Set(findings.filter(pends).map(({ code }) => code))].map((code) => ({
    id,
    code,
    forState: catalogue(program).get(code)?.settledByState ?? false,
  }));
  return [{ id, code: WHOLE, forState: rows.some(({ forState }) => forState) }, ...rows];
}

/** The age comes from the ledger, so neither a correction that does not cure nor an undo starts it again. */
function insertion({ timeZone }: Program, rows: readonly Row[]): Prisma.Sql {
  return Prisma.sql`
    INSERT INTO pend (encounter_id, code, program, mode, partner_id, submission_id, crn, version, form, claim_id,
      member_id, member_name, providers, service_from, service_to, charge, for_state, pended_on, assignee_id)
    SELECT given.id, code, program, mode, partner_id, submission_id, crn, version, form, claim_id,
      member_id, member_name, providers, service_from, service_to, charge, "forState",
      (SELECT to_char(min(at) AT TIME ZONE ${timeZone}::text, 'YYYY-MM-DD') FROM ledger_event
        WHERE encounter_id = given.id AND status = 'pended'),
      coalesce((SELECT assignee_id FROM pend_assignment WHERE encounter_id = given.id), ${NOBODY})
    FROM json_to_recordset(${JSON.stringify(rows)}::text::json) AS given (id bigint, code text, "forState" boolean),
      LATERAL (SELECT * FROM encounter WHERE id = given.id LIMIT 1) AS encounter
    RETURNING *`;
}

/** Runs a statement that returns rows of `pend`, and counts them into the tally or out of it. */
export async function tally(tx: Tx, sign: 1 | -1, rows: Prisma.Sql): Promise<void> {
  const key = Prisma.sql`partner_id, mode, code, pended_on, submission_id, form, for_state, assignee_id`;
  await tx.$executeRaw`
    WITH moved AS (${rows})
    INSERT INTO pend_tally (${key}, count, charge)
    SELECT ${key}, ${sign}::int * count(*), ${sign}::int * sum(charge) FROM moved GROUP BY ${key} ORDER BY ${key}
    ON CONFLICT (${key}) DO UPDATE
    SET count = pend_tally.count + excluded.count, charge = pend_tally.charge + excluded.charge`;
}

export async function dropEmptyTallies(tx: Tx, touched: readonly { submissionId: string }[]): Promise<void> {
  const files = [...new Set(touched.map(({ submissionId }) => submissionId))];
  await tx.$executeRaw`DELETE FROM pend_tally WHERE submission_id = ANY(${files}::text[]) AND count = 0`;
}
