import { scope, type Actor } from "../auth/actor";
import { BATCH } from "../batches";
import { db, type Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import { removeSpools } from "../intake/spool";
import { enqueue } from "../jobs/queue";
import { discardTracked } from "../tracking/staged";

/** In the plan's own queue, and so after whatever is left of the file's validation. */
export function enqueueClearing(tx: Tx, { id, partnerId }: { id: string; partnerId: string }): Promise<void> {
  return enqueue(tx, "clear-file", { id }, { key: `clear:${id}`, queue: `partner:${partnerId}` });
}

/** The withdrawn and excluded files whose encounters are not all gone yet, and must not be shown meanwhile. */
export async function filesBeingCleared(actor: Actor): Promise<string[]> {
  const files = await db().submission.findMany({
    where: { ...scope(actor), disposition: { not: null }, encounters: { gt: 0 } },
    select: { id: true },
  });
  return files.map(({ id }) => id);
}

/**
 * Removes the records of a file with a disposition, which never entered the ledger. The original, its findings
 * and its acknowledgments stay, and its CRNs are never used again. It resumes where it was cut off.
 */
export async function clearFile({ id }: { id: string }): Promise<void> {
  const file = await db().submission.findUniqueOrThrow({ where: { id } });
  if (!file.disposition || file.startedAt) return;

  // Staged records go first, since a validation that is still running makes encounters of them.
  await removeClaims(Prisma.sql`
    DELETE FROM staged_record WHERE submission_id = ${id} AND record = ANY(ARRAY(
      SELECT record FROM staged_record WHERE submission_id = ${id} ORDER BY record LIMIT ${BATCH} FOR UPDATE))
    RETURNING encounter_id AS id`);
  await removeClaims(Prisma.sql`
    DELETE FROM encounter WHERE id = ANY(ARRAY(
      SELECT id FROM encounter WHERE submission_id = ${id} ORDER BY crn LIMIT ${BATCH} FOR UPDATE))
    RETURNING id`);
  await db().finding.updateMany({ where: { submissionId: id, crn: { not: null } }, data: { crn: null } });

  await discardTracked(file);
  await removeSpools(file);
  await db().submission.update({ where: { id }, data: { encounters: 0 } });
}

/** Repeats a deletion, which returns encounters' IDs, until it finds none. Their stored claims go with them. */
async function removeClaims(deletion: Prisma.Sql): Promise<void> {
  const statement = Prisma.sql`
    WITH gone AS (${deletion})
    DELETE FROM encounter_version WHERE encounter_id = ANY(ARRAY(SELECT id FROM gone))`;
  while ((await db().$executeRaw(statement)) > 0);
}
