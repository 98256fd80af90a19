import { crc32 } from "node:zlib";
import { isRejected } from "@/lib/core/tracking/book";
import type { TrackedRecord, Tracking } from "@/lib/core/tracking/tracking";
import { BATCH } from "../batches";
import { queryByIndex } from "../db/by-index";
import type { Tx } from "../db/client";
import { Prisma, type Submission } from "../db/generated/client";
import { asLatestReading } from "../intake/reading";
import { storable } from "../text";
import { storableJson } from "./entries";

/** The rank under which a record is kept for the report, once it has been rejected or applied. */
export const SETTLED = -1;

/** JSON text holds no control character, so this one parts the records with no escaping. */
const SEPARATOR = "\x1e";

const RANKS = 16;

/**
 * The rank under which a record waits. Unless records bear on other members' entries, each member's stand together,
 * so that their history is fetched once for the file and not again for every batch.
 */
export function turnOf({ aliases }: Tracking, record: TrackedRecord): number {
  if (isRejected(record)) return SETTLED;
  // 27 bits of the hash leave room for the rank in an integer column.
  return aliases ? record.rank : (crc32(storable(record.memberId)) >>> 5) * RANKS + record.rank;
}

/** The statement that adds records to a file's. */
export function insertRecords(
  id: string,
  records: readonly TrackedRecord[],
  rankOf: (record: TrackedRecord) => number,
): Prisma.Sql {
  const columns = records.map((record) => {
    const { number, line, memberId, identity, summary } = record;
    return { rank: rankOf(record), number, line, memberId, identity, summary };
  });
  return Prisma.sql`
    INSERT INTO tracked_record (submission_id, rank, record, line, member_id, identity, summary, json)
    SELECT ${id}::text, * FROM ROWS FROM (
      json_to_recordset(${storableJson(columns)}::text::json)
        AS (rank int, number int, line int, "memberId" text, identity text, summary text),
      string_to_table(${records.map(storableJson).join(SEPARATOR)}::text, ${SEPARATOR}::text))`;
}

interface Position {
  rank: number;
  record: number;
}

export interface StagedBatch {
  records: TrackedRecord[];
  positions: Position[];
}

/** A file's rows in batches, by the rank under which they are kept and then in file order. */
export async function* stagedRows<Row>(
  id: string,
  columns: Prisma.Sql,
  which: "waiting" | "settled",
): AsyncIterable<(Row & Position)[]> {
  const ranks = which === "settled" ? Prisma.sql`AND rank = ${SETTLED}::int` : Prisma.empty;
  for (let after = { rank: which === "settled" ? SETTLED : 0, record: 0 }; ;) {
    const rows = await queryByIndex<Row & Position>(Prisma.sql`
      SELECT rank, record, ${columns} FROM tracked_record
      WHERE (submission_id, rank, record) > (${id}, ${after.rank}::int, ${after.record}::int)
        AND submission_id <= ${id} ${ranks}
      ORDER BY submission_id, rank, record LIMIT ${BATCH}`);
    if (rows.length > 0) yield rows;
    if (rows.length < BATCH) return;
    after = rows[BATCH - 1]!;
  }
}

export async function* stagedRecords(id: string, which: "waiting" | "settled"): AsyncIterable<StagedBatch> {
  for await (const rows of stagedRows<{ json: string }>(id, Prisma.sql`json`, which)) {
    const records = rows.map(({ json }) => JSON.parse(json) as TrackedRecord);
    yield { records, positions: rows.map(({ rank, record }) => ({ rank, record })) };
  }
}

/** Removes a batch of waiting records. False if another worker has, as one that was taken for dead may. */
export async function takeRecords(tx: Tx, id: string, { positions }: StagedBatch): Promise<boolean> {
  const [gone] = await queryByIndex<{ count: number }>(
    Prisma.sql`
      WITH gone AS (
        DELETE FROM tracked_record WHERE ctid = ANY(ARRAY(
          SELECT staged.ctid FROM json_to_recordset(${JSON.stringify(positions)}::text::json) AS wanted (rank int, record int),
          LATERAL (
            SELECT ctid FROM tracked_record
            WHERE submission_id = ${id} AND rank = wanted.rank AND record = wanted.record OFFSET 0
          ) AS staged))
        RETURNING 1)
      SELECT count(*)::int FROM gone`,
    tx,
  );
  return gone!.count > 0;
}

/** Removes all that is kept of a file's records. It resumes where it was cut off. */
export async function discardTracked(file: Submission): Promise<void> {
  for (const table of [Prisma.sql`tracked_record`, Prisma.sql`rehearsed_entry`]) {
    const some = Prisma.sql`SELECT ctid FROM ${table} WHERE submission_id = ${file.id} LIMIT ${10 * BATCH}`;
    const any = Prisma.sql`SELECT 1 AS one FROM ${table} WHERE submission_id = ${file.id} LIMIT 1`;
    while ((await queryByIndex(any)).length > 0)
      await asLatestReading(
        file,
        {},
        (tx) => tx.$executeRaw`DELETE FROM ${table} WHERE ctid = ANY(ARRAY(${some}))`,
      );
  }
}
