import { z } from "zod";
import type { Standing } from "@/lib/core/encounter/encounter";
import type { Day } from "@/lib/core/values/day";
import { audit } from "../../audit/audit";
import type { Actor } from "../../auth/actor";
import { queryByIndex } from "../../db/by-index";
import { db } from "../../db/client";
import { Prisma } from "../../db/generated/client";
import { direction, type Page, pageQuery, parseQuery, type Query, walk } from "../../paging";
import { sqlKeyset } from "../../sql-keyset";
import { dayOfEvent, failedIn, pendedOn } from "./ledger";
import { getResolution, type ResolutionCase } from "./scorecard";

/** A new encounter that was pended when the plan was told of its file. */
export interface FailedEncounter extends Standing {
  crn: string;
  claimId: string;
  /** At the deadline, or until then now. */
  failing: boolean;
  /** When it was last cleared, unless it is pended now. */
  clearedOn: Day | null;
}

const failedQuery = pageQuery.extend({
  resolved: z.enum(["yes", "no"]).optional(),
  direction: direction.default("asc"),
});

/** In order of CRN, which within a file is that of ID. */
export async function listFailed(
  { program, file }: ResolutionCase,
  query: Query = {},
): Promise<Page<FailedEncounter>> {
  const { resolved, ...asked } = parseQuery(failedQuery, query);
  const { after, order, pageOf } = sqlKeyset(asked.direction, [["id", "bigint"]], asked);
  const failing = pendedOn(program, file.dueOn);
  const rows = await queryByIndex<FailedEncounter & { id: string }>(Prisma.sql`
    SELECT failed.id::text, crn::text, claim_id AS "claimId", status::text, denied_by::text AS "deniedBy",
      ${failing} AS failing,
      (SELECT ${dayOfEvent(program)}::text FROM ledger_event AS event
        WHERE encounter_id = failed.id AND id + 0 > (
          SELECT max(id + 0) FROM ledger_event WHERE encounter_id = failed.id AND status = 'pended')
        ORDER BY id + 0 LIMIT 1) AS "clearedOn"
    FROM (SELECT id FROM ${failedIn(file.id)} WHERE ${after} ORDER BY ${order} OFFSET 0) AS failed,
      LATERAL (SELECT * FROM encounter WHERE id = failed.id OFFSET 0) AS own
    WHERE ${resolved ? Prisma.sql`${failing} = ${resolved === "no"}` : Prisma.sql`true`}
    ORDER BY failed.id ${Prisma.raw(asked.direction)} LIMIT ${asked.limit + 1}`);
  return pageOf(rows, ({ id }) => [id]);
}

export async function exportFailed(
  actor: Actor,
  id: string,
  query: Query = {},
): Promise<AsyncIterable<FailedEncounter>> {
  parseQuery(failedQuery, query);
  const found = await getResolution(actor, id);
  const { file } = found;
  await audit(db(), actor, {
    action: "export",
    owner: file,
    subject: ["submission", file.id],
    detail: "Pends to resolve",
  });
  return walk((page) => listFailed(found, { ...query, ...page }));
}
