import { BATCH } from "../batches";
import type { Tx } from "../db/client";
import { Prisma, type Submission } from "../db/generated/client";
import type { Ledger } from "../ledger/entries";
import { ENCOUNTER_KEY, fileKeyOf, lockList, waitingIn } from "./store";

/** Ends what a file that has just been processed has brought in. With nothing waiting, that is one look at an index. */
export async function bringInFile(tx: Tx, file: Submission): Promise<void> {
  if (file.dryRun || file.encounters === 0) return;
  const waiting = await tx.$queryRaw<unknown[]>`SELECT 1 AS one FROM resend WHERE ${waitingIn(file)} LIMIT 1`;
  if (waiting.length === 0) return;

  await lockList(tx, file.partnerId);
  // A small file does not pay for a long list.
  const own = Prisma.sql`ARRAY(SELECT ${ENCOUNTER_KEY} FROM encounter WHERE submission_id = ${file.id})`;
  await bringIn(tx, file, file.encounters <= BATCH ? own : undefined);
  await tx.$executeRaw`
    UPDATE resend SET status = 'resent', waiting_key = NULL, ended_at = ${new Date()}, resent_in = ${file.id}
    WHERE claim_id = '' AND ${waitingIn(file)} AND serial < ${file.serial} AND (key = ${fileKeyOf(file.name)}
      OR (SELECT interchanges FROM submission WHERE id = submission_id) && ${file.interchanges}::text[])`;
}

/** Ends the waiting claims, of all or of an array of keys, that a later file has put in the ledger. Lock the list first. */
export async function bringIn(tx: Tx, ledger: Ledger, keys?: Prisma.Sql): Promise<void> {
  const among = keys ? Prisma.sql`waiting_key = ANY(${keys})` : Prisma.sql`true`;
  // The OFFSET makes it a look-up by claim number for each, where other indexes would read the plan's whole ledger.
  await tx.$executeRaw`
    WITH found AS MATERIALIZED (
      SELECT resend.id, later.submission_id, later.crn FROM resend, LATERAL (
        SELECT submission_id, crn FROM (SELECT * FROM encounter WHERE claim_id = resend.claim_id OFFSET 0) AS same
        WHERE partner_id = resend.partner_id AND mode = resend.mode AND voids = resend.voids
          AND status <> 'received' AND denied_by IS DISTINCT FROM 'state'
          AND (SELECT serial FROM submission WHERE submission.id = same.submission_id) > resend.serial
        ORDER BY crn LIMIT 1
      ) AS later
      WHERE ${waitingIn(ledger)} AND ${among} AND kind <> 'file'
    )
    UPDATE resend SET status = 'resent', waiting_key = NULL, ended_at = ${new Date()},
      resent_in = found.submission_id, resent_crn = found.crn
    FROM found WHERE resend.id = found.id`;
}
