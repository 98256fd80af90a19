import type { Amendment } from "@/lib/core/encounter/amendment";
import { BATCH, batchesOf } from "../batches";
import { db, type Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { BulkStage } from "../db/generated/enums";
import { storable } from "../text";
import type { Verdict } from "./outcomes";

export interface Item {
  /** The encounter's. */
  id: bigint;
  version: number;
  /** Absent until it is planned, unless a sheet gave it. */
  amendment?: Amendment;
  line?: number;
}

export async function insertItems(tx: Tx, bulkId: string, items: readonly Item[]): Promise<number> {
  for (const batch of batchesOf(items)) {
    const rows = batch.map(({ id, version, amendment, line }) => ({
      id: String(id),
      version,
      line,
      amendment: amendment && JSON.stringify(amendment),
    }));
    await tx.$executeRaw`
      INSERT INTO bulk_item (bulk_id, stage, encounter_id, version, line, amendment, crn, claim_id, charge, member_id)
      SELECT ${bulkId}, 'chosen', given.*, encounter.*
      FROM json_to_recordset(${JSON.stringify(rows)}::text::json)
          AS given (id bigint, version int, line int, amendment text),
        LATERAL (SELECT crn, claim_id, charge, member_id FROM encounter WHERE id = given.id LIMIT 1) AS encounter`;
  }
  return items.length;
}

/** The encounters at a stage, by the member whose they will be, and each member's in order of receipt. */
export async function membersAt(bulkId: string, stage: BulkStage): Promise<string[][]> {
  const [{ members }] = await db().$queryRaw<[{ members: string | null }]>`
    SELECT json_agg(ids ORDER BY member)::text AS members FROM (
      SELECT coalesce(new_member_id, member_id) AS member, json_agg(encounter_id::text ORDER BY encounter_id) AS ids
      FROM bulk_item WHERE bulk_id = ${bulkId} AND stage = ${stage}::bulk_stage GROUP BY 1
    ) AS each`;
  return JSON.parse(members ?? "[]") as string[][];
}

/** No member is split, so that a preview sees the duplicates and limits among its own claims. */
export function* batchesByMember(members: readonly string[][]): Iterable<string[]> {
  let batch: string[] = [];
  for (const ids of members) {
    if (batch.length > 0 && batch.length + ids.length > BATCH) {
      yield batch;
      batch = [];
    }
    batch.push(...ids);
  }
  if (batch.length > 0) yield batch;
}

function among(bulkId: string, stage: BulkStage, ids: readonly string[]): Prisma.Sql {
  // Cast from text, the list would be parsed again for each row wherever the planner makes a filter of it.
  const list = Prisma.sql`${`{${ids.join()}}`}::bigint[]`;
  return Prisma.sql`bulk_id = ${bulkId} AND stage = ${stage}::bulk_stage AND encounter_id = ANY(${list})`;
}

/** Those that are still at the stage, in order of receipt. */
export async function readItems(bulkId: string, stage: BulkStage, ids: readonly string[]): Promise<Item[]> {
  const [{ items }] = await db().$queryRaw<[{ items: string | null }]>`
    SELECT json_agg(json_build_array(encounter_id::text, version, amendment::json) ORDER BY encounter_id)::text AS items
    FROM bulk_item WHERE ${among(bulkId, stage, ids)}`;
  const rows = JSON.parse(items ?? "[]") as [string, number, Amendment | null][];
  return rows.map(([id, version, amendment]) => ({
    id: BigInt(id),
    version,
    amendment: amendment ?? undefined,
  }));
}

export interface Move extends Partial<Verdict> {
  id: bigint;
  stage: BulkStage;
  amendment?: Amendment;
  newMemberId?: string;
}

/**
 * Takes items on from a stage, and returns how many were still at it, so a step that runs twice counts once. Each
 * row looks itself up in one object: a join would be planned by statistics that know nothing of a new bulk change.
 */
export function moveItems(tx: Tx, bulkId: string, from: BulkStage, moves: readonly Move[]): Promise<number> {
  const byId = Object.fromEntries(
    moves.map(({ id, amendment, changes, message, newMemberId, ...rest }) => [
      id,
      {
        ...rest,
        amendment: amendment && JSON.stringify(amendment),
        changes: changes && JSON.stringify(changes),
        message: message && storable(message),
        member: newMemberId && storable(newMemberId),
      },
    ]),
  );
  return tx.$executeRaw`
    UPDATE bulk_item AS item SET (stage, outcome, message, changes, codes, amendment, new_member_id) = (
      SELECT stage, outcome, message, changes, coalesce(codes, '{}'), coalesce(move.amendment, item.amendment),
        coalesce(member, item.new_member_id)
      FROM jsonb_to_record((SELECT ${JSON.stringify(byId)}::text::jsonb) -> item.encounter_id::text) AS move (
        stage bulk_stage, outcome text, message text, changes text, codes text[], amendment text, member text))
    WHERE ${among(bulkId, from, Object.keys(byId))}`;
}
