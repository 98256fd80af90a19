import { z } from "zod";
import type { Encounter } from "@/lib/core/encounter/encounter";
import { queryByIndex } from "../db/by-index";
import { db } from "../db/client";
import { Prisma, type Pend } from "../db/generated/client";
import { joinVersion } from "../ledger/entries";
import { summarize } from "../ledger/summary";
import { direction } from "../paging";
import { dayIn } from "../partners/programs";
import { isTallied, pendsFor, withCode, type PendFilter, type PlanPends } from "./filter";

export const pendOrder = z.object({
  sort: z.enum(["pendedOn", "charge", "serviceFrom", "memberId"]).default("pendedOn"),
  direction: direction.default("asc"),
});
export type PendOrder = z.output<typeof pendOrder>;

const COLUMNS: Record<PendOrder["sort"], string> = {
  pendedOn: "pended_on",
  charge: "charge",
  serviceFrom: "service_from",
  memberId: "member_id",
};

/** A place in the queue. It says nothing of the member, and stays put when that pend is corrected or cleared. */
export interface Place {
  id: bigint;
  version: number;
}

/** A place, with what it has in each column that the queue sorts by. */
export type Mark = Place & Record<PendOrder["sort"], string | number>;

/** Undefined if that version of that encounter is not these plans', or it has never pended. */
export async function markAt(plans: readonly PlanPends[], { id, version }: Place): Promise<Mark | undefined> {
  const [found] = await db().$queryRaw<{ partnerId: string; json: string; pendedAt: Date | null }[]>`
    SELECT partner_id AS "partnerId", json,
      (SELECT min(at) FROM ledger_event WHERE encounter_id = encounter.id AND status = 'pended') AS "pendedAt"
    FROM encounter, ${joinVersion(Prisma.sql`encounter.id`, Prisma.sql`${version}::int`)} WHERE id = ${id}`;
  const plan = plans.find(({ partnerId }) => partnerId === found?.partnerId);
  if (!plan || !found?.pendedAt) return undefined;
  const open = await db().pend.findFirst({ where: { encounterId: id }, select: { pendedOn: true } });
  const pendedOn = open?.pendedOn ?? dayIn(plan.program, found.pendedAt);
  return { ...summarize(JSON.parse(found.json) as Encounter), id, version, pendedOn };
}

interface Stretch extends PendOrder {
  /** It begins after this. */
  after?: Mark;
  limit: number;
}

/** Each plan's first few come off an index, and are merged. */
export async function readInOrder(
  plans: readonly PlanPends[],
  filter: PendFilter,
  { sort, direction, after, limit }: Stretch,
): Promise<Pend[]> {
  if (plans.length === 0) return [];
  const column = Prisma.raw(COLUMNS[sort]);
  const first = Prisma.sql`ORDER BY ${column} ${Prisma.raw(direction)}, encounter_id ${Prisma.raw(direction)} LIMIT ${limit}`;
  const beyond = after
    ? Prisma.sql`AND (${column}, encounter_id) ${Prisma.raw(direction === "asc" ? ">" : "<")} (${after[sort]}, ${after.id})`
    : Prisma.empty;
  const each = plans.map(({ where }) => {
    const matching = Prisma.sql`${where} AND ${withCode(filter)}`;
    const bounds = isTallied(filter) ? boundsOf(matching, sort) : Prisma.empty;
    return Prisma.sql`(SELECT * FROM ${pendsFor(filter)} WHERE ${matching} ${bounds} ${beyond} ${first})`;
  });
  const query = Prisma.sql`
    SELECT encounter_id AS "encounterId", code, program, mode::text, partner_id AS "partnerId",
      submission_id AS "submissionId", crn, version, form, claim_id AS "claimId", member_id AS "memberId",
      member_name AS "memberName", providers, service_from AS "serviceFrom", service_to AS "serviceTo", charge,
      pended_on AS "pendedOn", for_state AS "forState", assignee_id AS "assigneeId"
    FROM (${Prisma.join(each, " UNION ALL ")}) AS pend ${first}`;
  // The index on providers gives only bitmaps, which `queryByIndex` turns off.
  return filter.provider ? db().$queryRaw<Pend[]>(query) : queryByIndex<Pend>(query);
}

/** The tally knows whether any pend matches, and on which days, which spares a walk past all that do not. */
function boundsOf(matching: Prisma.Sql, sort: PendOrder["sort"]): Prisma.Sql {
  const tally = Prisma.sql`FROM pend_tally WHERE ${matching}`;
  return sort === "pendedOn"
    ? Prisma.sql`AND pended_on BETWEEN (SELECT min(pended_on) ${tally}) AND (SELECT max(pended_on) ${tally})`
    : Prisma.sql`AND EXISTS (SELECT ${tally})`;
}
