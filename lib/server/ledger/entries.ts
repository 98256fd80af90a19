import type { Encounter, Standing } from "@/lib/core/encounter/encounter";
import type { Mode } from "@/lib/core/plan";
import type { Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { Outcome } from "../db/generated/enums";

/** A program's encounters in one mode. Duplicates and limits reach across all of its plans. */
export interface Book {
  program: string;
  mode: Mode;
}

/** One plan's part of a book: all that its voids and replacements can reach. */
export interface Ledger extends Book {
  partnerId: string;
}

/** An encounter as it stands, with its current version. */
export interface Entry extends Standing {
  id: bigint;
  /** Null for a record of a dry run. */
  crn: bigint | null;
  partnerId: string;
  mode: Mode;
  submissionId: string;
  record: number;
  receivedAt: Date;
  version: number;
  lines: readonly Standing[];
  overrides: readonly string[];
  outcome: Outcome;
  supersedes: bigint | null;
  encounter: Encounter;
  origins: string;
}

/** The origins of an imported encounter, which came in no file. */
export const NO_ORIGINS = "[]";

/** Prisma takes far longer over a column than JSON does, so the small ones come as one. */
type Head = [
  id: string,
  crn: string | null,
  partnerId: string,
  mode: Mode,
  submissionId: string,
  record: number,
  receivedAt: string,
  version: number,
  status: Entry["status"],
  deniedBy: Entry["deniedBy"],
  splitLines: string | null,
  overrides: string[] | null,
  outcome: Outcome,
  supersedes: string | null,
];

/** `where` is a condition on the `encounter` table, or on rows of its shape. They come in the order of their IDs. */
export async function readEntries(
  tx: Tx,
  where: Prisma.Sql,
  source: Prisma.Sql = Prisma.sql`encounter`,
): Promise<Entry[]> {
  const rows = await tx.$queryRaw<{ head: string; json: string; origins: string }[]>`
    SELECT json_build_array(id::text, crn::text, partner_id, mode, submission_id, record, received_at, version,
      status, denied_by, split_lines, overrides, outcome, supersedes::text)::text AS head, json, origins
    FROM ${source}, ${joinVersion(Prisma.sql`encounter.id`, Prisma.sql`encounter.version`)}
    WHERE ${where}`;
  return rows.map(({ head, json, origins }) => toEntry(JSON.parse(head), json, origins)).sort(byId);
}

function toEntry(head: Head, json: string, origins: string): Entry {
  const [id, crn, partnerId, mode, submissionId, record, receivedAt, version, ...state] = head;
  const [status, deniedBy, splitLines, overrides, outcome, supersedes] = state;
  const encounter = JSON.parse(json) as Encounter;
  return {
    id: BigInt(id),
    crn: crn === null ? null : BigInt(crn),
    partnerId,
    mode,
    submissionId,
    record,
    receivedAt: new Date(receivedAt),
    version,
    status,
    deniedBy,
    lines: linesOf(encounter, { status, deniedBy }, splitLines),
    overrides: overrides ?? [],
    outcome,
    supersedes: supersedes === null ? null : BigInt(supersedes),
    encounter,
    origins,
  };
}

/** Each line's standing, from the `split_lines` column. */
export function linesOf({ lines }: Encounter, claim: Standing, splitLines: string | null = null): Standing[] {
  return splitLines === null ? lines.map(() => claim) : (JSON.parse(splitLines) as Standing[]);
}

/** The `split_lines` column, which is null while every line stands as its claim does. */
export function splitLinesOf(claim: Standing & Pick<Entry, "lines">): string | null {
  const split = claim.lines.some(
    ({ status, deniedBy }) => status !== claim.status || deniedBy !== claim.deniedBy,
  );
  return split ? JSON.stringify(claim.lines.map(({ status, deniedBy }) => ({ status, deniedBy }))) : null;
}

/** IDs are taken as files are read, so within a plan this is the order of receipt. */
export function byId(a: Entry, b: Entry): number {
  return a.id < b.id ? -1 : 1;
}

export function withIds(ids: readonly (bigint | string)[]): Prisma.Sql {
  return Prisma.sql`id = ANY(${`{${ids.join()}}`}::bigint[])`;
}

/** Joins `json` and `origins`. The LIMIT makes it a look-up for each row, never a scan of every claim stored. */
export function joinVersion(id: Prisma.Sql, version: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`LATERAL (
    SELECT json, origins FROM encounter_version AS stored
    WHERE stored.encounter_id = ${id} AND stored.version = ${version} LIMIT 1
  ) AS document`;
}
