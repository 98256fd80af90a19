import { formatQuarter } from "@/lib/core/scorecards/eum";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { audit } from "../../audit/audit";
import type { Actor } from "../../auth/actor";
import { queryByIndex } from "../../db/by-index";
import { db } from "../../db/client";
import { Prisma } from "../../db/generated/client";
import { direction, type Page, pageQuery, parseQuery, type Query, walk } from "../../paging";
import { Refusal } from "../../refusal";
import { sqlKeyset } from "../../sql-keyset";
import { shortText } from "../../text";
import { findReport } from "./reports";

export interface CountedEncounter {
  crn: string;
  claimId: string;
  serviceFrom: Day;
  rateCell: string;
  /** As it was counted. */
  paid: Cents;
}

/** Stands in an address for the encounters that have no rate cell. No cell is in lower case. */
export const NO_CELL = "none";

const countedQuery = pageQuery.extend({ cell: shortText.optional(), direction: direction.default("asc") });

/** What a score counted, in order of CRN. */
export async function listCounted(
  actor: Actor,
  id: string,
  query: Query = {},
): Promise<Page<CountedEncounter>> {
  const { cell, ...asked } = parseQuery(countedQuery, query);
  const { serial, program, cells } = await findReport(actor, id);
  if (cells === null) throw new Refusal(409, "This quarter has no score yet.");
  const ofCell = cell ? Prisma.sql`AND rate_cell = ${cell === NO_CELL ? "" : cell}` : Prisma.empty;
  const { after, order, pageOf } = sqlKeyset(asked.direction, [["counted.crn", "bigint"]], asked);
  const rows = await queryByIndex<CountedEncounter>(Prisma.sql`
    SELECT counted.crn::text, claim_id AS "claimId", service_from AS "serviceFrom", rate_cell AS "rateCell", paid::float8
    FROM eum_encounter AS counted,
      LATERAL (SELECT claim_id, service_from FROM encounter WHERE program = ${program} AND crn = counted.crn OFFSET 0) AS own
    WHERE report_serial = ${serial} ${ofCell} AND ${after}
    ORDER BY ${order} LIMIT ${asked.limit + 1}`);
  return pageOf(rows, ({ crn }) => [crn]);
}

export async function exportCounted(
  actor: Actor,
  id: string,
  query: Query = {},
): Promise<AsyncIterable<CountedEncounter>> {
  await listCounted(actor, id, { ...query, limit: 1 });
  const report = await findReport(actor, id);
  await audit(db(), actor, {
    action: "export",
    owner: report,
    detail: `Encounters scored for ${formatQuarter(report.quarter)}`,
  });
  return walk((page) => listCounted(actor, id, { ...query, ...page }));
}
