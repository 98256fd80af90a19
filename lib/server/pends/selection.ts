import { z } from "zod";
import { mustBeAble, scope, type Ability, type Actor } from "../auth/actor";
import { BATCH } from "../batches";
import { db } from "../db/client";
import { parseCrn } from "../ledger/encounters";
import { notFound } from "../refusal";
import { shortText } from "../text";
import { pendFilter } from "./filter";
import { walkPends, type PendKey } from "./walk";

export const pendSelection = z.strictObject({
  filter: pendFilter.describe("`{}` is every pend in production."),
  crns: z.array(shortText).min(1).max(BATCH).optional().describe("Only these, of the pends that match."),
});
export type PendSelection = z.output<typeof pendSelection>;

/** As `walkPends`. A CRN that is not the actor's is not found; one that no longer matches is passed over. */
export async function* walkSelection(
  actor: Actor,
  { filter, crns }: PendSelection,
  ability: Ability = "read",
): AsyncIterable<PendKey[]> {
  if (!crns) return yield* walkPends(actor, filter, ability);
  const named = await db().encounter.findMany({
    where: {
      ...scope(actor),
      AND: { program: filter.program },
      crn: { in: crns.flatMap((crn) => parseCrn(crn) ?? []) },
    },
    select: { id: true, crn: true, program: true, partnerId: true },
  });
  if (new Set(named.map(({ crn }) => crn)).size < new Set(crns).size) throw notFound("encounter");
  for (const owner of named) mustBeAble(actor, ability, owner);
  yield* walkPends(
    actor,
    filter,
    ability,
    named.map(({ id }) => id),
  );
}
