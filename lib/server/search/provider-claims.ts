import { providerKey, type Encounter } from "@/lib/core/encounter/encounter";
import type { Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { NewEvent } from "../ledger/events";
import { summarize } from "../ledger/summary";
import { storable } from "../text";

/**
 * The index from a provider to its encounters. A row for each claim would cost an upload too much, and an inverted
 * index on `encounter` has no order, so a busy provider's newest could be found only by reading them all.
 */

const BLOCK = 100;

export function billerOf({ billingProvider }: Encounter): string {
  return storable(providerKey(billingProvider));
}

/** The statement that indexes `claims`: rows of `(id, submission_id, partner_id, providers, biller)`. */
export function postProviders(claims: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    INSERT INTO provider_claims (provider, partner_id, newest, submission_id, encounter_ids)
    SELECT provider, partner_id, block[cardinality(block)], submission_id, block
    FROM (
      SELECT provider COLLATE "C", partner_id COLLATE "C", submission_id COLLATE "C", array_agg(id ORDER BY id) AS ids
      FROM (SELECT id, submission_id, partner_id, unnest(array_remove(providers, biller) || biller) AS provider
        FROM (${claims}) AS claims) AS named
      WHERE provider <> '' GROUP BY 1, 2, 3
    ) AS gathered,
      generate_series(1, cardinality(ids), ${BLOCK}::int) AS start,
      LATERAL (SELECT ids[start:start + ${BLOCK - 1}::int] AS block) AS cut
    ON CONFLICT (provider, partner_id, newest) DO UPDATE
    SET encounter_ids = ARRAY(SELECT DISTINCT unnest(provider_claims.encounter_ids || excluded.encounter_ids) ORDER BY 1)`;
}

/** A corrected encounter is found under its new providers, and still under those that it was sent with. */
export async function postCorrectedProviders(tx: Tx, events: readonly NewEvent[]): Promise<void> {
  const named = (encounter: Encounter): string[] => [billerOf(encounter), ...summarize(encounter).providers];
  const rows = events.flatMap(({ before, after }) => {
    if (after.encounter === before.encounter) return [];
    const known = named(before.encounter);
    const providers = [...new Set(named(after.encounter))].filter((key) => !known.includes(key));
    const { id, submissionId, partnerId } = after;
    return providers.length > 0
      ? { id: String(id), submission_id: submissionId, partner_id: partnerId, providers }
      : [];
  });
  if (rows.length === 0) return;
  await tx.$executeRaw(
    postProviders(Prisma.sql`
      SELECT *, ''::text AS biller FROM json_to_recordset(${JSON.stringify(rows)}::text::json)
        AS (id bigint, submission_id text, partner_id text, providers text[])`),
  );
}

/** Selects IDs below `before`, among which are the `count` highest that these plans have for these providers. */
export function newestOfProviders(
  providers: readonly string[],
  partnerIds: readonly string[],
  before: bigint,
  count: number,
): Prisma.Sql {
  const blocks = Prisma.sql`
    SELECT encounter_ids FROM provider_claims
    WHERE provider = wanted.key AND partner_id = plan.id AND (
      SELECT disposition IS NULL AND stage <> 'uploaded' FROM submission WHERE submission.id = submission_id)`;
  return Prisma.sql`
    SELECT DISTINCT found AS id
    FROM unnest(${providers}::text[]) AS wanted (key), unnest(${partnerIds}::text[]) AS plan (id),
      LATERAL (
        (${blocks} AND newest >= ${before} AND encounter_ids[1] < ${before})
        UNION ALL (${blocks} AND newest < ${before} ORDER BY newest DESC LIMIT ${count})
      ) AS block, unnest(encounter_ids) AS found
    WHERE found < ${before}`;
}
