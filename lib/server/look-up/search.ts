import type { ListName } from "@/lib/core/encounter/reference";
import type { Records } from "@/lib/core/reference/kind";
import type { Day } from "@/lib/core/values/day";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import { type Page } from "../paging";
import { chosenProgram, dayIn } from "../partners/programs";
import { currentEdition, inEdition, loadedLists } from "../reference/editions";
import { searchText } from "../reference/lists";
import { sqlKeyset } from "../sql-keyset";
import { day, shortText } from "../text";

/** What every look-up takes. */
export const lookUpFields = {
  program: shortText.optional().describe("Needed only by a user of several programs."),
  on: day.optional().describe("The date of service to answer for. The default is today."),
};

/** One program's reference data, held still for one look-up. */
export interface Shelf {
  program: string;
  edition: number;
  lists: ListName[];
  on: Day;
}

export async function openShelf(actor: Actor, asked: { program?: string; on?: Day }): Promise<Shelf> {
  const program = await chosenProgram(actor, asked.program);
  const edition = await currentEdition(db(), program.id);
  const lists = [...(await loadedLists(program.id, edition)).keys()];
  return { program: program.id, edition, lists, on: asked.on ?? dayIn(program, new Date()) };
}

/** A range, which the index serves whatever the plan. Keys compare as bytes. */
export function beginsWith(column: "key" | "alias", prefix: string): Prisma.Sql {
  const name = Prisma.raw(column);
  return Prisma.sql`(${name} >= ${prefix} AND ${name} < ${`${prefix}\u{10ffff}`})`;
}

/** Each word anywhere, in any order, whatever its case and accents. */
export function hasWords(text: string): Prisma.Sql {
  const words = searchText(text)
    .split(/[\s,]+/)
    .filter(Boolean);
  return Prisma.join(
    [Prisma.sql`true`, ...words.map((word) => Prisma.sql`strpos(search, ${word}) > 0`)],
    " AND ",
  );
}

const ORDERS = {
  key: Prisma.sql`key`,
  alias: Prisma.sql`coalesce(alias, '')`,
  /** `search` is the key, any NPI, and then the name or description. */
  name: Prisma.sql`substr(search, length(key) + 2 + coalesce(length(alias) + 1, 0), 200) COLLATE "C"`,
};

export interface Search<List extends ListName> {
  lists: readonly List[];
  /** A condition on `reference_record`. */
  where: Prisma.Sql;
  order: keyof typeof ORDERS;
  direction: "asc" | "desc";
  cursor?: string;
  limit: number;
}

export interface Match<List extends ListName> {
  list: List;
  key: string;
  record: Records[List];
}

function among({ program, edition }: Shelf, lists: readonly ListName[]): Prisma.Sql {
  return Prisma.sql`program = ${program} AND list = ANY(${lists}::text[]) AND ${inEdition(edition)}`;
}

export async function anyRecord(
  shelf: Shelf,
  lists: readonly ListName[],
  where: Prisma.Sql,
): Promise<boolean> {
  const rows = await db().$queryRaw<unknown[]>`
    SELECT key FROM reference_record WHERE ${among(shelf, lists)} AND ${where} ORDER BY list, key LIMIT 1`;
  return rows.length > 0;
}

export async function searchRecords<List extends ListName>(
  shelf: Shelf,
  { lists, where, order: by, ...asked }: Search<List>,
): Promise<Page<Match<List>>> {
  const place = ORDERS[by];
  const keys = [place, "key", "list"].map((column) => [column, "text"] as const);
  const { after, order, pageOf } = sqlKeyset(`${by} ${asked.direction}`, keys, asked);
  const rows = await db().$queryRaw<{ place: string; key: string; list: List; json: string }[]>`
    SELECT ${place} AS place, key, list, json FROM reference_record
    WHERE ${among(shelf, lists)} AND ${where} AND ${after}
    ORDER BY ${order} LIMIT ${asked.limit + 1}`;
  const { items, next } = pageOf(rows, (row) => [row.place, row.key, row.list]);
  return {
    items: items.map(({ list, key, json }) => ({ list, key, record: JSON.parse(json) as Records[List] })),
    next,
  };
}
