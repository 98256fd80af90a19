import { isRejected } from "@/lib/core/tracking/book";
import type { TrackedRecord } from "@/lib/core/tracking/tracking";
import { BATCH } from "../batches";
import { queryByIndex } from "../db/by-index";
import type { Tx } from "../db/client";
import { Prisma, type Submission } from "../db/generated/client";
import { asLatestReading } from "../intake/reading";
import { storable } from "../text";

/** The rank under which a record is kept for the report, once it has been rejected or applied. */
export const SETTLED = -1;

/** JSON text holds no control character, so this one parts the records with no escaping. */
const SEPARATOR = "\x1e";
const MAYBE_UNSTORABLE = /\\u(0000|d)/;

/** Keys and aliases are made from a record's text, so all of it must be such as the database can hold. */
function storableJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (!MAYBE_UNSTORABLE.test(json)) return json;
  return JSON.stringify(value, (_key, part: unknown) => (typeof part === "string" ? storable(part) : part));
}

/** The statement that adds records to a file's. With `applied`, all of them are settled. */
export function insertRecords(id: string, records: readonly TrackedRecord[], applied = false): Prisma.Sql {
  const columns = records.map((record) => {
    const { number, line, memberId, identity, summary } = record;
    const rank = applied || isRejected(record) ? SETTLED : record.rank;
    return { rank, number, line, memberId, identity, summary };
  });
  return Prisma.sql`
    INSERT INTO tracked_record (submission_id, rank, record, line, member_id, identity, summary, json)
    SELECT ${id}::text, * FROM ROWS FROM (
      json_to_recordset(${storableJson(columns)}::text::json)
        AS (rank int, number int, line int, "memberId" text, identity text, summary text),
      string_to_table(${records.map(storableJson).join(SEPARATOR)}::text, ${SEPARATOR}::text))`;
}

/** A file's rows from one rank to another, in batches, by rank and then in file order. */
export async function* stagedRows<Row>(
  id: string,
  columns: Prisma.Sql,
  which: "waiting" | "settled",
): AsyncIterable<Row[]> {
  const ranks = which === "settled" ? Prisma.sql`AND rank = ${SETTLED}::int` : Prisma.empty;
  for (let after = { rank: which === "settled" ? SETTLED : 0, record: 0 }; ;) {
    const rows = await queryByIndex<Row & typeof after>(Prisma.sql`
      SELECT rank, record, ${columns} FROM tracked_record
      WHERE (submission_id, rank, record) > (${id}, ${after.rank}::int, ${after.record}::int)
        AND submission_id <= ${id} ${ranks}
      ORDER BY submission_id, rank, record LIMIT ${BATCH}`);
    if (rows.length > 0) yield rows;
    if (rows.length < BATCH) return;
    after = rows[BATCH - 1]!;
  }
}

export async function* stagedRecords(
  id: string,
  which: "waiting" | "settled",
): AsyncIterable<TrackedRecord[]> {
  for await (const rows of stagedRows<{ json: string }>(id, Prisma.sql`json`, which))
    yield rows.map(({ json }) => JSON.parse(json) as TrackedRecord);
}

/** Removes a batch that `stagedRecords` gave. False if another worker has, as one that was taken for dead may. */
export async function takeRecords(tx: Tx, id: string, records: readonly TrackedRecord[]): Promise<boolean> {
  let taken = 0;
  for (const rank of new Set(records.map((record) => record.rank))) {
    const numbers = records.filter((record) => record.rank === rank).map(({ number }) => number);
    const [gone] = await queryByIndex<{ count: number }>(
      Prisma.sql`
        WITH gone AS (
          DELETE FROM tracked_record
          WHERE submission_id = ${id} AND rank = ${rank}::int AND record BETWEEN ${numbers[0]}::int AND ${numbers.at(-1)}::int
          RETURNING 1)
        SELECT count(*)::int FROM gone`,
      tx,
    );
    taken += gone!.count;
  }
  return taken > 0;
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
