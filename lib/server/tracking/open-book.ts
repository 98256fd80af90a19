import { type Applied, Book } from "@/lib/core/tracking/book";
import type { Entry, TrackedRecord, Tracking } from "@/lib/core/tracking/tracking";
import type { Tx } from "../db/client";
import type { Submission } from "../db/generated/client";
import { type EntryRow, lastVersions, textList, toEntry, type VersionedEntry } from "./entries";

type File = Pick<Submission, "id" | "program" | "mode" | "partnerId" | "dryRun">;

export interface OpenBook {
  book: Book;
  /** Keeps what was applied: as new versions or, for a dry run, only for its own later records. */
  write(applied: readonly Applied[]): Promise<void>;
}

/** No stored text holds a NUL. */
function keyOf({ memberId, kind, key }: Entry): string {
  return `${memberId}\0${kind}\0${key}`;
}

/** All the entries that a batch of a file's records can meet, in two or three queries. */
export async function openBook(
  tx: Tx,
  file: File,
  tracking: Tracking,
  records: readonly TrackedRecord[],
): Promise<OpenBook> {
  const aliases = records.flatMap((record) => tracking.aliases?.(record) ?? []);
  const members = [...records.map(({ memberId }) => memberId), ...(await membersWith(tx, file, aliases))];
  const stored = await lastVersions(tx, file, members);
  if (!file.dryRun) return { book: new Book(stored), write: (applied) => append(tx, file, applied, stored) };
  return {
    book: new Book([...stored, ...(await rehearsed(tx, file, members))]),
    write: (applied) => rehearse(tx, file, applied),
  };
}

/** Those to whose entries the sender has ever given one of these aliases. `OFFSET 0` makes each a look-up. */
async function membersWith(tx: Tx, { id, partnerId, mode }: File, aliases: string[]): Promise<string[]> {
  if (aliases.length === 0) return [];
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT member_id AS id FROM json_array_elements_text(${textList(aliases)}::text::json) AS wanted (alias),
    LATERAL (
      SELECT member_id FROM (SELECT * FROM tracked_entry WHERE alias = wanted.alias OFFSET 0) AS stored
      WHERE partner_id = ${partnerId} AND mode = ${mode}::mode
      UNION ALL
      SELECT member_id FROM (SELECT * FROM rehearsed_entry WHERE alias = wanted.alias OFFSET 0) AS rehearsed
      WHERE submission_id = ${id}
    ) AS found`;
  return rows.map((row) => row.id);
}

function columnsOf({ memberId, kind, key, alias, value }: Entry): object {
  return { memberId, kind, key, alias, value: value === null ? null : JSON.stringify(value) };
}

/** Files take turns, so no other writer is at work. If one were, the primary key would refuse the second. */
async function append(
  tx: Tx,
  { id, program, mode, partnerId }: File,
  applied: readonly Applied[],
  stored: readonly VersionedEntry[],
): Promise<void> {
  const versions = new Map(stored.map((entry) => [keyOf(entry), entry.version]));
  const rows = applied.flatMap(({ record: { number, line }, written }) =>
    written.map((entry) => {
      const version = (versions.get(keyOf(entry)) ?? 0) + 1;
      versions.set(keyOf(entry), version);
      return { ...columnsOf(entry), version, record: number, line };
    }),
  );
  await tx.$executeRaw`
    INSERT INTO tracked_entry (program, mode, partner_id, submission_id, member_id, kind, key, alias, value, version, record, line)
    SELECT ${program}, ${mode}::mode, ${partnerId}, ${id}, * FROM json_to_recordset(${JSON.stringify(rows)}::text::json)
      AS ("memberId" text, kind text, key text, alias text, value text, version int, record int, line int)`;
}

async function rehearsed(tx: Tx, { id, partnerId }: File, members: string[]): Promise<Entry[]> {
  const rows = await tx.$queryRaw<EntryRow[]>`
    SELECT own.* FROM json_array_elements_text(${textList(members)}::text::json) AS wanted (id), LATERAL (
      SELECT kind, member_id AS "memberId", key, ${partnerId}::text AS partner, alias, value
      FROM rehearsed_entry WHERE submission_id = ${id} AND member_id = wanted.id OFFSET 0
    ) AS own`;
  return rows.map(toEntry);
}

async function rehearse(tx: Tx, { id }: File, applied: readonly Applied[]): Promise<void> {
  const last = new Map(
    applied.flatMap(({ written }) => written.map((entry) => [keyOf(entry), entry] as const)),
  );
  await tx.$executeRaw`
    INSERT INTO rehearsed_entry (submission_id, member_id, kind, key, alias, value)
    SELECT ${id}, * FROM json_to_recordset(${JSON.stringify([...last.values()].map(columnsOf))}::text::json)
      AS ("memberId" text, kind text, key text, alias text, value text)
    ON CONFLICT (submission_id, member_id, kind, key) DO UPDATE SET alias = excluded.alias, value = excluded.value`;
}
