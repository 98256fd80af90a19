import { isLive, type Standing } from "@/lib/core/encounter/encounter";
import type { Cents } from "@/lib/core/values/money";
import { db } from "../db/client";
import type { Encounter as StoredEncounter } from "../db/generated/client";

/** One of the encounters that voids and replacements tie together. */
export interface ChainLink extends Standing {
  crn: string;
  claimId: string;
  kind: "original" | "replacement" | "void";
  /** It is the version that stands, and the only one that totals can count. A chain that was voided has none. */
  live: boolean;
  charge: Cents;
  receivedAt: string;
}

/** The whole chain that an encounter is in, oldest first. One that stands alone has none. */
export async function chainOf(stored: StoredEncounter): Promise<ChainLink[]> {
  const { id, crn, program, partnerId, mode, status, supersedes } = stored;
  if (supersedes === null && status !== "voided" && status !== "replaced") return [];
  const places = await db().$queryRaw<{ id: bigint }[]>`
    WITH RECURSIVE earlier AS (
      SELECT id, supersedes, 0 AS place FROM encounter WHERE id = ${id}
      UNION ALL
      SELECT original.id, original.supersedes, place - 1
      FROM earlier JOIN encounter AS original ON original.program = ${program} AND original.crn = earlier.supersedes
    ) CYCLE id SET looped USING route,
    later AS (
      SELECT ${id}::bigint AS id, ${crn}::bigint AS crn, 0 AS place
      UNION ALL
      SELECT successor.id, successor.crn, place + 1
      FROM later JOIN ledger_event AS event ON event.encounter_id = later.id
        JOIN encounter AS successor ON successor.program = ${program} AND successor.crn = event.by_crn
      -- One that was undone has given its original back.
      WHERE successor.supersedes = later.crn
    ) CYCLE id SET looped USING route
    SELECT id, place FROM earlier WHERE NOT looped UNION SELECT id, place FROM later WHERE NOT looped
    ORDER BY place`;
  if (places.length < 2) return [];

  const ids = places.map((place) => place.id);
  const rows = await db().encounter.findMany({ where: { id: { in: ids }, partnerId, mode } });
  return rows
    .sort((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id))
    .map(({ crn, claimId, status, deniedBy, voids, charge, receivedAt }, place) => ({
      crn: String(crn),
      claimId,
      kind: place === 0 ? "original" : voids ? "void" : "replacement",
      status,
      deniedBy,
      live: isLive(status) && !voids,
      charge: Number(charge),
      receivedAt: receivedAt.toISOString(),
    }));
}
