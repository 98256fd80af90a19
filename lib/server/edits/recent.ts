import type { Program } from "@/lib/core/program";
import { HISTORY_TYPE } from "@/lib/core/record-kinds";
import { DAY_MS } from "@/lib/core/values/day";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";

export const RECENT_DAYS = 90;

export interface PlanSample {
  partnerName: string;
  /** All of the plan's recent encounters. */
  recent: number;
  /** The latest of them. */
  ids: bigint[];
}

/**
 * Each plan's recent production encounters that stand, and that the edits apply to. Past `most` in all, plans have
 * equal shares, so that one plan's large file does not hide the others.
 */
export async function recentEncounters(program: Program, most: number): Promise<PlanSample[]> {
  const since = new Date(Date.now() - RECENT_DAYS * DAY_MS);
  const recent = Prisma.sql`
    submission_id IN (
      SELECT id FROM submission
      WHERE program = ${program.id} AND mode = 'production' AND uploaded_at >= ${since} AND type <> ${HISTORY_TYPE})
    AND received_at >= ${since} AND (status IN ('approved', 'pended') OR denied_by = 'state' AND status = 'denied')`;
  const plans = await db().$queryRaw<{ id: string; name: string; count: number }[]>`
    SELECT partner.id, name, count FROM partner
    JOIN (SELECT partner_id, count(*)::int AS count FROM encounter WHERE ${recent} GROUP BY partner_id) AS counts
      ON partner_id = partner.id
    ORDER BY count`;

  const samples: PlanSample[] = [];
  let left = most;
  // Smallest first, so that what one does not use goes to the rest.
  for (const { id, name, count } of plans) {
    const share = Math.floor(left / (plans.length - samples.length));
    const rows = await db().$queryRaw<{ id: bigint }[]>`
      SELECT id FROM encounter WHERE partner_id = ${id} AND ${recent} ORDER BY crn DESC LIMIT ${share}`;
    samples.push({ partnerName: name, recent: count, ids: rows.map((row) => row.id) });
    left -= rows.length;
  }
  return samples.sort((a, b) => a.partnerName.localeCompare(b.partnerName, "en"));
}
