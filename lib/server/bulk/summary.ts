import type { Cents } from "@/lib/core/values/money";
import { db } from "../db/client";
import { ITEM_OUTCOMES, type ItemOutcome } from "./outcomes";

type Totals = { count: number; charge: Cents };

export type Summary = {
  outcomes: (Totals & { outcome: ItemOutcome })[];
  /** The edits that still pend the changed encounters. One with two edits counts under both. */
  edits: (Totals & { code: string })[];
};

export async function summarize(bulkId: string): Promise<Summary> {
  const outcomes = await db().$queryRaw<Summary["outcomes"]>`
    SELECT outcome, count(*)::int AS count, sum(charge)::float8 AS charge
    FROM bulk_item WHERE bulk_id = ${bulkId} GROUP BY outcome
    ORDER BY array_position(${[...ITEM_OUTCOMES]}::text[], outcome)`;
  const edits = await db().$queryRaw<Summary["edits"]>`
    SELECT code, count(*)::int AS count, sum(charge)::float8 AS charge
    FROM bulk_item, unnest(codes) AS code WHERE bulk_id = ${bulkId} AND outcome = 'pended'
    GROUP BY code ORDER BY 2 DESC, code`;
  return { outcomes, edits };
}
