/** The pends that only the state can settle. A plan sees its own, and nothing here is of any other claim. */
import { z } from "zod";
import { catalogue } from "@/lib/core/catalogue";
import type { Program } from "@/lib/core/program";
import { daysBetween, type Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { auditListExport } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { queryByIndex } from "../db/by-index";
import { Prisma } from "../db/generated/client";
import { Mode } from "../db/generated/enums";
import { direction, type Page, pageQuery, parseQuery, type Query, walk } from "../paging";
import { plansMatching, type PlanPends } from "../pends/filter";
import { sqlKeyset } from "../sql-keyset";
import { shortText } from "../text";

const STATE_STANDINGS = ["waiting", "upheld"] as const;
export type StateStanding = (typeof STATE_STANDINGS)[number];

export interface StatePendRow {
  crn: string;
  program: string;
  version: number;
  partnerName: string;
  claimId: string;
  code: string;
  title: string;
  serviceFrom: Day;
  serviceTo: Day;
  charge: Cents;
  pendedOn: Day;
  /** In days. */
  age: number;
  /** The operator's comment, once it is upheld. */
  comment: string | null;
}

export const stateQuery = pageQuery.extend({
  standing: z
    .enum(STATE_STANDINGS)
    .default("waiting")
    .describe("Waiting for the state, or upheld and waiting for the plan's void."),
  partner: shortText.optional(),
  mode: z.enum(Mode).default("production"),
  sort: z.enum(["pended", "charge"]).default("pended"),
  direction: direction.default("asc"),
});

function stateCodes({ encounterEdits }: Program): string[] {
  return encounterEdits.filter(({ settledByState }) => settledByState).map(({ code }) => code);
}

/** One for each plan and edit, since the indexes begin with those. */
function sourcesOf(plans: readonly PlanPends[], standing: StateStanding): Prisma.Sql[] {
  return plans.flatMap(({ program, where }) =>
    stateCodes(program).map(
      (code) => Prisma.sql`
        pend LEFT JOIN upheld_pend USING (encounter_id, version)
        WHERE ${where} AND code = ${code} AND (comment IS NOT NULL) = ${standing === "upheld"}`,
    ),
  );
}

type Found = Omit<StatePendRow, "partnerName" | "title" | "age"> & { id: bigint; partnerId: string };

export async function listStatePends(actor: Actor, query: Query = {}): Promise<Page<StatePendRow>> {
  const { standing, partner, mode, sort, ...asked } = parseQuery(stateQuery, query);
  const plans = await plansMatching(actor, { partner, mode });
  const [column, type] =
    sort === "pended" ? (["pended_on", "text"] as const) : (["charge", "bigint"] as const);
  const keys = [
    [column, type],
    ["encounter_id", "bigint"],
  ] as const;
  const { after, order, pageOf } = sqlKeyset(`${sort} ${asked.direction}`, keys, asked);
  const parts = sourcesOf(plans, standing).map(
    (source) => Prisma.sql`(SELECT * FROM ${source} AND ${after} ORDER BY ${order} LIMIT ${asked.limit + 1})`,
  );
  if (parts.length === 0) return { items: [], next: null };
  const rows = await queryByIndex<Found>(Prisma.sql`
    SELECT DISTINCT ON (found.${Prisma.raw(column)}, encounter_id) encounter_id AS id, crn::text, program, version,
      partner_id AS "partnerId", claim_id AS "claimId", code, service_from AS "serviceFrom", service_to AS "serviceTo",
      charge, pended_on AS "pendedOn", comment
    FROM (${Prisma.join(parts, " UNION ALL ")}) AS found ORDER BY ${order} LIMIT ${asked.limit + 1}`);

  const page = pageOf(rows, ({ pendedOn, charge, id }) => [sort === "pended" ? pendedOn : charge, id]);
  const items = page.items.map(({ id: _, partnerId, ...row }) => {
    const { program, partnerName, today } = plans.find((plan) => plan.partnerId === partnerId)!;
    const title = catalogue(program).get(row.code)?.title ?? row.code;
    return { ...row, charge: Number(row.charge), partnerName, title, age: daysBetween(row.pendedOn, today) };
  });
  return { items, next: page.next };
}

export async function exportStatePends(actor: Actor, query: Query): Promise<AsyncIterable<StatePendRow>> {
  await listStatePends(actor, { ...query, limit: 1 });
  await auditListExport(actor, "Pends with the state");
  return walk((page) => listStatePends(actor, { ...query, ...page }));
}

/** In production. */
export async function countStatePends(actor: Actor, standing: StateStanding): Promise<number> {
  const parts = sourcesOf(await plansMatching(actor, { mode: "production" }), standing).map(
    (source) => Prisma.sql`SELECT encounter_id FROM ${source}`,
  );
  if (parts.length === 0) return 0;
  const [found] = await queryByIndex<{ count: number }>(
    Prisma.sql`SELECT count(DISTINCT encounter_id)::int AS count FROM (${Prisma.join(parts, " UNION ALL ")}) AS found`,
  );
  return found!.count;
}
