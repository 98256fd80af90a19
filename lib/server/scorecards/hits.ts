/** Pages through the rows that a figure counts. */
import { z } from "zod";
import type { Day } from "@/lib/core/values/day";
import { queryByIndex } from "../db/by-index";
import { Prisma } from "../db/generated/client";
import { decodeCursor, direction, type Page, pageOfRows, pageQuery, parseQuery, type Query } from "../paging";
import { sqlKeyset } from "../sql-keyset";

/** Each list is read in runs, a month's or a file's, which an index has in order of CRN. */
export interface Runs {
  /** In ascending order, compared as text. */
  keys: { key: string; run: string }[];
  /** Selects a `Hit`'s own columns from the rows of `run`. It ends in a condition. */
  select: Prisma.Sql;
}

export interface Hit {
  /** What it is in order of, before its CRN. */
  key: string;
  crn: bigint;
  charge?: bigint;
  paid?: bigint;
  start?: Day;
}

/** No index has a figure in any other order, so each page of a sorted one reads all of it. */
export const MOST_SORTED = 50_000;

const SORTS = {
  crn: ["crn", "bigint"],
  claimId: ["claim_id", "text"],
  serviceFrom: ["service_from", "text"],
  charge: ["charge", "bigint"],
} as const;

const sortQuery = pageQuery.extend({
  sort: z.enum(Object.keys(SORTS) as (keyof typeof SORTS)[]),
  direction: direction.default("asc"),
});

function tableOf(keys: Runs["keys"]): Prisma.Sql {
  return Prisma.sql`unnest(${keys.map(({ key }) => key)}::text[], ${keys.map(({ run }) => run)}::text[])
    WITH ORDINALITY AS runs (key, run, place)`;
}

/** A page costs the same however deep it lies. */
export async function hitsInRuns({ keys, select }: Runs, query: Query): Promise<Page<Hit>> {
  const { cursor, limit } = parseQuery(pageQuery, query);
  const [lastKey, lastCrn] = cursor
    ? (decodeCursor(cursor, "run", ["text", "bigint"]) as [string, bigint])
    : ["", 0n];
  const found = await queryByIndex<Hit>(Prisma.sql`
    SELECT key, hit.* FROM ${tableOf(keys.filter(({ key }) => key >= lastKey))},
      LATERAL (
        ${select} AND crn > CASE WHEN key = ${lastKey} THEN ${lastCrn}::bigint ELSE 0 END ORDER BY crn LIMIT ${limit + 1}
      ) AS hit
    ORDER BY place, crn LIMIT ${limit + 1}`);
  return pageOfRows(found, limit, ({ key, crn }) => ["run", key, crn]);
}

export async function isSortable({ keys, select }: Runs): Promise<boolean> {
  const beyond = await queryByIndex(Prisma.sql`
    SELECT 1 AS one FROM ${tableOf(keys)}, LATERAL (${select} OFFSET 0) AS hit OFFSET ${MOST_SORTED} LIMIT 1`);
  return beyond.length === 0;
}

export async function sortedHits(program: string, { keys, select }: Runs, query: Query): Promise<Page<Hit>> {
  const { sort, ...asked } = parseQuery(sortQuery, query);
  const [column, type] = SORTS[sort];
  const columns = [
    ["value", type],
    ["crn", "bigint"],
  ] as const;
  const { after, order, pageOf } = sqlKeyset(`${sort} ${asked.direction}`, columns, asked);
  const found = await queryByIndex<Hit>(Prisma.sql`
    SELECT value::text AS key, hit.* FROM ${tableOf(keys)}, LATERAL (${select} OFFSET 0) AS hit,
      LATERAL (
        SELECT ${Prisma.raw(column)} AS value FROM encounter WHERE program = ${program} AND crn = hit.crn OFFSET 0
      ) AS own
    WHERE ${after} ORDER BY ${order} LIMIT ${asked.limit + 1}`);
  return pageOf(found, ({ key, crn }) => [key, crn]);
}
