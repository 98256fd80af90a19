import { BATCH } from "../batches";
import { queryByIndex } from "../db/by-index";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";

/** This is all the database's work, and one connection would leave it idle on other cores and at each commit. */
const AT_ONCE = 3;

/** A stretch of `BATCH` record numbers, with some that are still staged. */
interface Stretch {
  first: number;
  /** How many of the file's accepted claims come before those. */
  preceding: number;
}

/** After the verdict, turns the staged records into `received` encounters. It resumes where it was cut off. */
export async function admitStaged(id: string): Promise<void> {
  const left = await stretchesLeft(id);
  async function admitInTurn(): Promise<void> {
    for (let stretch = left.shift(); stretch; stretch = left.shift()) await admit(id, stretch);
  }
  // Nothing may still be running when a failure is reported.
  for (const outcome of await Promise.allSettled(Array.from({ length: AT_ONCE }, admitInTurn)))
    if (outcome.status === "rejected") throw outcome.reason;
}

/** A claim is either staged or admitted, so its place among both is the same whoever asks, and whenever. */
function stretchesLeft(id: string): Promise<Stretch[]> {
  return queryByIndex<Stretch>(Prisma.sql`
    SELECT stretch * ${BATCH}::int + 1 AS first, (through - staged)::int AS preceding
    FROM (
      SELECT stretch, sum(staged) AS staged, sum(count(*)) OVER (ORDER BY stretch) AS through
      FROM (
        SELECT (record - 1) / ${BATCH}::int AS stretch, 1 AS staged FROM staged_record WHERE submission_id = ${id}
        UNION ALL SELECT (record - 1) / ${BATCH}::int, 0 FROM encounter WHERE submission_id = ${id}
      ) AS claims GROUP BY stretch
    ) AS counted
    WHERE staged > 0 ORDER BY stretch`);
}

/** A worker that comes second finds nothing to move. */
async function admit(id: string, { first, preceding }: Stretch): Promise<void> {
  // A closed range gets the index whatever the planner believes of a table that was empty a moment ago.
  await db().$executeRaw`
    WITH moved AS (
      DELETE FROM staged_record
      WHERE submission_id = ${id} AND record BETWEEN ${first} AND ${first + BATCH - 1}
      RETURNING *
    ), file AS MATERIALIZED (
      SELECT program, first_crn, partner_id, mode, uploaded_at FROM submission WHERE id = ${id}
    )
    INSERT INTO encounter (id, program, crn, partner_id, mode, submission_id, record, received_at, version,
      status, status_since, codes, outcome, form, claim_id, member_id, member_name, providers, service_from,
      service_to, charge, cites, voids)
    SELECT encounter_id, program, first_crn + ${preceding}::int + row_number() OVER (ORDER BY record) - 1,
      partner_id, mode, submission_id, record, uploaded_at, 1, 'received', uploaded_at, '{}', outcome, form, claim_id,
      member_id, member_name, providers, service_from, service_to, charge, cites, voids
    FROM moved, file`;
}
