import type { ListName } from "@/lib/core/encounter/reference";
import { db, type Tx } from "../db/client";
import { Prisma } from "../db/generated/client";

export const EDITION_COUNTER = "reference-edition";

/** A list as one of its loads left it. */
export interface ListEdition {
  id: string;
  list: ListName;
  number: number;
  records: number;
  loadedAt: Date;
  loadedBy: string;
}

export async function currentEdition(tx: Tx, program: string): Promise<number> {
  const counter = await tx.counter.findUnique({
    where: { program_name: { program, name: EDITION_COUNTER } },
  });
  return Number(counter?.issued ?? 0);
}

/** Each list's last load, as of an edition or of now. One that emptied its list is among them. */
export async function lastLoads(
  tx: Tx,
  program: string,
  edition?: number,
): Promise<Map<ListName, ListEdition>> {
  const loads = await tx.$queryRaw<ListEdition[]>`
    SELECT DISTINCT ON (list) id, list, number, records, loaded_at AS "loadedAt", loaded_by AS "loadedBy"
    FROM reference_edition WHERE program = ${program} AND number <= coalesce(${edition ?? null}::int, number)
    ORDER BY list, number DESC`;
  return new Map(loads.map((load) => [load.list, load]));
}

/** The lists that have any records, as of an edition or of now. */
export async function loadedLists(program: string, edition?: number): Promise<Map<ListName, ListEdition>> {
  const loads = await lastLoads(db(), program, edition);
  return new Map([...loads].filter(([, { records }]) => records > 0));
}

/** Every read of `reference_record` needs this condition: the table also holds the past, and loads under way. */
export function inEdition(edition: number): Prisma.Sql {
  return Prisma.sql`since <= ${edition}::int AND (until IS NULL OR until > ${edition}::int)`;
}
