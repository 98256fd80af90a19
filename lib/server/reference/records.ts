import type { ListName } from "@/lib/core/encounter/reference";
import type { Records } from "@/lib/core/reference/kind";
import { BATCH } from "../batches";
import { queryByIndex } from "../db/by-index";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import { storable } from "../text";
import { inEdition } from "./editions";

export interface Wanted {
  list: ListName;
  by: "key" | "alias";
  values: readonly string[];
}

export type Found<List extends ListName = ListName> = [value: string, record: Records[List]];

/** `OFFSET 0` keeps each value a look-up of its own, in the one index that fits, whatever the statistics say. */
function lookUp(program: string, edition: number, { list, by, values }: Wanted): Prisma.Sql {
  const candidates =
    by === "key"
      ? Prisma.sql`program = ${program} AND list = ${list} AND key = wanted.value`
      : Prisma.sql`alias = wanted.value`;
  return Prisma.sql`(
    SELECT '[' || coalesce(string_agg('[' || to_json(wanted.value)::text || ',' || json || ']', ','), '') || ']'
    FROM json_array_elements_text(${JSON.stringify(values.map(storable))}::text::json) AS wanted (value),
      LATERAL (SELECT * FROM reference_record WHERE ${candidates} OFFSET 0) AS candidate
    WHERE program = ${program} AND list = ${list} AND ${inEdition(edition)})`;
}

/** Answers all the questions in one query, each with its records and the value that found them. */
export async function findRecords(
  program: string,
  edition: number,
  questions: readonly Wanted[],
): Promise<Found[][]> {
  const asked = questions.filter(({ values }) => values.length > 0);
  if (asked.length === 0) return questions.map(() => []);
  const columns = asked.map(
    (wanted, index) => Prisma.sql`${lookUp(program, edition, wanted)} AS ${Prisma.raw(`"${index}"`)}`,
  );
  const [answers] = await db().$queryRaw<[Record<number, string>]>`SELECT ${Prisma.join(columns)}`;
  return questions.map((wanted) => JSON.parse(answers[asked.indexOf(wanted)] ?? "[]") as Found[]);
}

export async function recordsOf<List extends ListName>(
  program: string,
  edition: number,
  list: List,
  keys: readonly string[],
): Promise<Map<string, Records[List]>> {
  const [found] = await findRecords(program, edition, [{ list, by: "key", values: keys }]);
  return new Map(found as Found<List>[]);
}

/** A list's records in batches, in order of key: all of them, or those past one key, up to another or with an alias. */
export async function* allRecords<List extends ListName>(
  program: string,
  edition: number,
  list: List,
  { after = "", through, aliases }: { after?: string; through?: string; aliases?: readonly string[] } = {},
): AsyncIterable<Found<List>[]> {
  const upTo = through === undefined ? Prisma.empty : Prisma.sql`AND key <= ${through}`;
  // The expression keeps the planner from the index of aliases, which would sort all that are left for each batch.
  const aliased = aliases ? Prisma.sql`AND coalesce(alias, '') = ANY(${aliases}::text[])` : Prisma.empty;
  for (;;) {
    const rows = await queryByIndex<{ key: string; json: string }>(Prisma.sql`
          SELECT key, json FROM reference_record
          WHERE program = ${program} AND list = ${list} AND key > ${after} ${upTo} ${aliased} AND ${inEdition(edition)}
          ORDER BY key LIMIT ${BATCH}`);
    if (rows.length > 0) yield rows.map(({ key, json }) => [key, JSON.parse(json) as Records[List]]);
    if (rows.length < BATCH) return;
    after = rows[BATCH - 1]!.key;
  }
}
