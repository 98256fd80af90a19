import type { Mode } from "@/lib/core/plan";
import type { Entry, EntrySelector } from "@/lib/core/tracking/tracking";
import { db, type Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import { storable } from "../text";

/** Test and production have entries of their own. */
export interface EntryBook {
  program: string;
  mode: Mode;
}

/** A null value is a removal. */
export interface VersionedEntry extends Entry {
  version: number;
}

export interface EntryVersion extends VersionedEntry {
  /** The file, and its record and line, that wrote it. */
  submissionId: string;
  record: number;
  line: number;
  writtenAt: Date;
}

export interface EntryRow extends Omit<Entry, "alias" | "value"> {
  alias: string | null;
  value: string | null;
}

export function toEntry<Row extends EntryRow>({
  alias,
  value,
  ...rest
}: Row): Omit<Row, "alias" | "value"> & Pick<Entry, "alias" | "value"> {
  return { ...rest, ...(alias === null ? {} : { alias }), value: value === null ? null : JSON.parse(value) };
}

const LAST_CHARACTER = "\u{10ffff}";
const MAYBE_UNSTORABLE = /\\u(0000|d)/;

/** Keys and aliases are made from a record's text, so all of it must be such as the database can hold. */
export function storableJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (!MAYBE_UNSTORABLE.test(json)) return json;
  return JSON.stringify(value, (_key, part: unknown) => (typeof part === "string" ? storable(part) : part));
}

/** A list for `json_array_elements_text`, which takes whatever a file may hold. */
export function textList(texts: Iterable<string>): string {
  return JSON.stringify([...new Set([...texts].map(storable))]);
}

/** The last version of each of these members' entries, removals too. `startedBy` leaves out the files whose turn came later. */
export async function lastVersions(
  tx: Tx,
  { program, mode }: EntryBook,
  memberIds: Iterable<string>,
  startedBy?: Date,
): Promise<VersionedEntry[]> {
  const notLater = startedBy
    ? Prisma.sql`AND submission_id <> ALL(ARRAY(
        SELECT id FROM submission WHERE program = ${program} AND started_at > ${startedBy}))`
    : Prisma.empty;
  // A batch's members can have tens of thousands of entries, and one text is much quicker to read than as many rows.
  const [{ json }] = await tx.$queryRaw<[{ json: string }]>`
    SELECT '[' || coalesce(string_agg(own.json, ','), '') || ']' AS json
    FROM json_array_elements_text(${textList(memberIds)}::text::json) AS wanted (id), LATERAL (
      SELECT string_agg(concat('{"kind":', to_json(kind), ',"memberId":', to_json(wanted.id), ',"key":', to_json(key),
        ',"partner":', to_json(partner_id), ',"alias":' || to_json(alias), ',"value":', coalesce(value, 'null'),
        ',"version":', version, '}'), ',' ORDER BY kind, key) AS json
      FROM (
        SELECT DISTINCT ON (kind, key) kind, key, partner_id, alias, value, version FROM tracked_entry
        WHERE program = ${program} AND mode = ${mode}::mode AND member_id = wanted.id ${notLater}
        ORDER BY kind DESC, key DESC, version DESC
      ) AS last
    ) AS own`;
  return JSON.parse(json) as VersionedEntry[];
}

/** The last version of each entry that is asked for, removals too. */
export async function selectedEntries(
  { program, mode }: EntryBook,
  wanted: readonly (EntrySelector & Pick<Entry, "memberId">)[],
): Promise<Entry[]> {
  if (wanted.length === 0) return [];
  const rows = await db().$queryRaw<EntryRow[]>`
    SELECT last.* FROM json_to_recordset(${storableJson(wanted)}::text::json)
      AS wanted ("memberId" text, kind text, prefix text), LATERAL (
      SELECT DISTINCT ON (key) kind, member_id AS "memberId", key, partner_id AS partner, alias, value FROM tracked_entry
      WHERE program = ${program} AND mode = ${mode}::mode AND member_id = wanted."memberId" AND kind = wanted.kind
        AND key BETWEEN wanted.prefix AND wanted.prefix || ${LAST_CHARACTER}
      ORDER BY key DESC, version DESC
    ) AS last`;
  return rows.map(toEntry);
}

/** Every partner's, by member ID, each member's by kind and key. A member with none is left out. It checks no access. */
export async function currentEntries(
  book: EntryBook,
  memberIds: Iterable<string>,
  startedBy?: Date,
): Promise<Map<string, VersionedEntry[]>> {
  const byMember = new Map<string, VersionedEntry[]>();
  for (const entry of await lastVersions(db(), book, memberIds, startedBy)) {
    if (entry.value === null) continue;
    if (!byMember.has(entry.memberId)) byMember.set(entry.memberId, []);
    byMember.get(entry.memberId)!.push(entry);
  }
  return byMember;
}

/** All that has been written about a member, by kind, key and version. It checks no access. */
export async function entryVersions({ program, mode }: EntryBook, memberId: string): Promise<EntryVersion[]> {
  const rows = await db().$queryRaw<(EntryRow & Omit<EntryVersion, keyof Entry>)[]>`
    SELECT kind, member_id AS "memberId", key, partner_id AS partner, alias, value, version,
      submission_id AS "submissionId", record, line, written_at AS "writtenAt"
    FROM tracked_entry WHERE program = ${program} AND mode = ${mode}::mode AND member_id = ${storable(memberId)}
    ORDER BY kind, key, version`;
  return rows.map(toEntry);
}
