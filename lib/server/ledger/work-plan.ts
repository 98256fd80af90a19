import type { Program } from "@/lib/core/program";
import { BATCH } from "../batches";
import type { Tx } from "../db/client";
import { Prisma, type Submission } from "../db/generated/client";
import { joinOriginals } from "./originals";

/** One member's claims stay in one batch up to this many, and in one lane however many. */
const MOST_OF_A_MEMBER = 5 * BATCH;
const MOST_BATCHES_IN_LANE = 10;
/** Lanes are of one length and come in dozens, so that one, two or four workers end theirs together. */
const LANES_WANTED = 12;
/** A batch takes some thirty statements whatever its size, so a file that can fill its lanes with these has them. */
const LARGE_BATCH = 2 * BATCH;

/**
 * Divides a file's claims into batches, and those into lanes. What one member's claims come to depends on no other
 * member's, unless a void or replacement links them, so any number of workers gives the result that one would.
 * `claims` are rows with the columns of `encounter`.
 */
export async function planWork(
  tx: Tx,
  program: Program,
  file: Submission,
  claims: Prisma.Sql,
): Promise<void> {
  const links = groupLinked(await findLinks(tx, program, file, claims));
  const size = file.encounters >= LANES_WANTED * LARGE_BATCH ? LARGE_BATCH : BATCH;
  const lanes = LANES_WANTED * (Math.ceil(file.encounters / size / MOST_BATCHES_IN_LANE / LANES_WANTED) || 1);
  await tx.$executeRaw`
    WITH claim AS (
      SELECT id, record, program, mode, partner_id, member_id, cites,
        voids AND record = min(record) OVER (PARTITION BY cites COLLATE "C") AS first_to_void
      FROM (${claims}) AS claims
    ), grouped AS MATERIALIZED (
      SELECT id, record, coalesce(${JSON.stringify(links)}::text::jsonb ->> member_id, member_id) COLLATE "C" AS members,
        -- A void of an earlier file's claim goes first, to make room for a resubmission anywhere in its file.
        CASE WHEN first_to_void THEN NOT EXISTS (
          SELECT FROM (SELECT program, mode, partner_id, cites) AS citing ${joinOriginals(program)}
          WHERE original.status IN ('approved', 'pended')
        ) ELSE true END AS later
      FROM claim
    ), placed AS (
      SELECT id, row_number() OVER (ORDER BY members, later, record) - 1 AS place,
        row_number() OVER (PARTITION BY members ORDER BY later, record) - 1 AS within
      FROM grouped
    )
    INSERT INTO work_batch (submission_id, number, lane, encounter_ids)
    SELECT ${file.id}, row_number() OVER (ORDER BY slot, part), slot % ${lanes}::int, array_agg(id ORDER BY place)
    FROM (
      SELECT id, place, (place - within) / ${size}::int AS slot, within / ${MOST_OF_A_MEMBER}::int AS part FROM placed
    ) AS slotted
    GROUP BY slot, part`;
}

type Link = { member: string; other: string };

/** The members of a void or replacement and of its original, where they differ. */
async function findLinks(tx: Tx, program: Program, file: Submission, claims: Prisma.Sql): Promise<Link[]> {
  const links = await tx.$queryRaw<Link[]>`
    SELECT DISTINCT citing.member_id AS member, original.member_id AS other
    FROM (${claims}) AS citing ${joinOriginals(program)}
    WHERE citing.cites IS NOT NULL AND citing.member_id <> original.member_id`;
  // A dry run's claims are not in `encounter`, and can cite one another only by the plan's number.
  // Nor can they see, from another batch, that a number is used twice.
  if (!file.dryRun || program.originalsBy !== "claimId") return links;
  return links.concat(
    await tx.$queryRaw<Link[]>`
      SELECT DISTINCT member, other FROM (
        SELECT member_id AS member, min(member_id) FILTER (WHERE citing OR ${program.uniqueClaimIds ?? false}) OVER (PARTITION BY number) AS other
        FROM (${claims}) AS claims, LATERAL (VALUES (claim_id, false), (cites, true)) AS named (number, citing)
        WHERE number IS NOT NULL
      ) AS link WHERE member <> other`,
  );
}

/** For each linked member, the lowest ID among all whom links join to them. */
export function groupLinked(links: readonly Link[]): Record<string, string> {
  const leaders = new Map<string, string>();
  const leaderOf = (member: string): string => {
    let leader = member;
    while (leaders.has(leader)) leader = leaders.get(leader)!;
    for (let step = member; step !== leader;) {
      const next = leaders.get(step)!;
      leaders.set(step, leader);
      step = next;
    }
    return leader;
  };
  for (const { member, other } of links) {
    const [low, high] = [leaderOf(member), leaderOf(other)].sort() as [string, string];
    if (low !== high) leaders.set(high, low);
  }
  return Object.fromEntries([...leaders.keys()].map((member) => [member, leaderOf(member)]));
}
