import type { Ability, Actor } from "../auth/actor";
import { BATCH } from "../batches";
import { queryByIndex } from "../db/by-index";
import { Prisma } from "../db/generated/client";
import { plansMatching, withCode, type PendFilter } from "./filter";
import { ofEncounters } from "./store";

export interface PendKey {
  /** The encounter's. */
  id: bigint;
  version: number;
  crn: bigint;
  program: string;
  partnerId: string;
  submissionId: string;
  memberId: string;
}

/**
 * Every pend that matches, once, in the plans where the actor has the ability. A batch is of one plan, in the order
 * of members and then of receipt. Finish the walk before changing a member's ID, or that pend can come again.
 */
export async function* walkPends(
  actor: Actor,
  filter: PendFilter,
  ability: Ability = "read",
  among?: readonly bigint[],
): AsyncIterable<PendKey[]> {
  const only = among ? Prisma.sql`AND ${ofEncounters(among)}` : Prisma.empty;
  for (const { where } of await plansMatching(actor, filter, ability)) {
    for (let after = Prisma.empty; ;) {
      const batch = await queryByIndex<PendKey>(Prisma.sql`
        SELECT encounter_id AS id, version, crn, program, partner_id AS "partnerId",
          submission_id AS "submissionId", member_id AS "memberId"
        FROM pend WHERE ${where} AND ${withCode(filter)} ${only} ${after}
        ORDER BY member_id, encounter_id LIMIT ${BATCH}`);
      const last = batch[BATCH - 1];
      if (batch.length > 0) yield batch;
      if (!last) break;
      after = Prisma.sql`AND (member_id, encounter_id) > (${last.memberId}, ${last.id})`;
    }
  }
}
