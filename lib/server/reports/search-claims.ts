import type { Encounter } from "@/lib/core/encounter/encounter";
import type { Program } from "@/lib/core/program";
import { MOST_FOUND, type ClaimSearch, type FoundClaim } from "@/lib/core/responses/inquiry";
import { BATCH } from "../batches";
import { queryByIndex } from "../db/by-index";
import { Prisma } from "../db/generated/client";
import { joinVersion, linesOf, type Ledger } from "../ledger/entries";

/** The claims that fit each search in turn, from one plan's ledger alone. About a batch is in memory at a time. */
export async function* searchClaims(
  program: Program,
  ledger: Ledger,
  searches: readonly ClaimSearch[],
): AsyncIterable<FoundClaim[]> {
  const found = await idsFor(ledger, searches);
  while (found.length > 0) {
    let size = 0;
    const end = found.findIndex((ids) => (size += ids.length) >= BATCH);
    const lists = found.splice(0, end < 0 ? Infinity : end + 1);
    const claims = await readClaims(program, lists.flat());
    for (const ids of lists) yield ids.flatMap((id) => claims.get(id) ?? []);
  }
}

async function idsFor({ partnerId, mode }: Ledger, searches: readonly ClaimSearch[]): Promise<string[][]> {
  const rows = searches.map((search, position) => ({
    ...search,
    ...(search.claimNumber && { from: "", to: "", charge: null }),
    position,
  }));
  const found = await queryByIndex<{ ids: string[] }>(Prisma.sql`
    SELECT ARRAY(
      SELECT id::text FROM (
        SELECT * FROM encounter
        WHERE member_id = asked."memberId" AND service_from >= asked.from
          AND service_to BETWEEN asked.from AND coalesce(nullif(asked.to, ''), '9999-12-31')
        -- Keeps the planner to the member's index, and off the plan's.
        OFFSET 0
      ) AS theirs
      WHERE partner_id = ${partnerId} AND mode = ${mode}::mode AND charge = coalesce(asked.charge, charge)
        AND asked."claimNumber" IN ('', crn::text, claim_id)
      ORDER BY claim_id <> asked."likelyClaimId", crn LIMIT ${MOST_FOUND + 1}
    ) AS ids
    FROM json_to_recordset(${JSON.stringify(rows)}::text::json) AS asked (
      position int, "memberId" text, "claimNumber" text, "from" text, "to" text, charge numeric, "likelyClaimId" text)
    ORDER BY position`);
  return found.map(({ ids }) => ids);
}

type Row = Omit<FoundClaim, "encounter" | "lines"> & { id: string; json: string; splitLines: string | null };

async function readClaims({ timeZone }: Program, ids: readonly string[]): Promise<Map<string, FoundClaim>> {
  const rows = await queryByIndex<Row>(Prisma.sql`
    SELECT id::text, crn::text, status::text, denied_by::text AS "deniedBy", split_lines AS "splitLines", json,
      to_char(status_since AT TIME ZONE ${timeZone}, 'YYYY-MM-DD') AS since
    FROM encounter, ${joinVersion(Prisma.sql`encounter.id`, Prisma.sql`encounter.version`)}
    WHERE id = ANY(${ids}::bigint[])`);
  return new Map(
    rows.map(({ id, json, splitLines, crn, since, ...standing }) => {
      const encounter = JSON.parse(json) as Encounter;
      return [id, { ...standing, crn, since, encounter, lines: linesOf(encounter, standing, splitLines) }];
    }),
  );
}
