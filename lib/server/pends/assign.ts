import { countOf } from "@/lib/core/values/words";
import { audit } from "../audit/audit";
import { mustBeAble, type Actor } from "../auth/actor";
import { db, transaction, type Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import { findEncounter } from "../ledger/encounters";
import { parseInput, Refusal } from "../refusal";
import { shortText } from "../text";
import { assigneeIdOf, plansMatching, type PendFilter } from "./filter";
import { pendSelection, walkSelection, type PendSelection } from "./selection";
import { dropEmptyTallies, NOBODY, ofEncounters, tally, WHOLE } from "./store";
import type { PendKey } from "./walk";

export interface Assignee {
  id: string;
  email: string;
}

export const assignmentRequest = pendSelection.extend({
  assignee: shortText.min(1).describe("The ID of a submitter of the plan, `me` or `nobody`."),
});

/** The submitters of the plans that a filter reaches. */
export async function listAssignees(actor: Actor, filter: PendFilter): Promise<Assignee[]> {
  return submittersOf((await plansMatching(actor, filter)).map(({ partnerId }) => partnerId));
}

function submittersOf(partnerIds: string[]): Promise<Assignee[]> {
  return db().user.findMany({
    where: { grants: { some: { role: "submitter", partnerId: { in: partnerIds } } } },
    select: { id: true, email: true },
    orderBy: { email: "asc" },
  });
}

/** A batch at a time, so one that is cut off has done some, and can be asked for again. */
export async function assignPends(actor: Actor, request: unknown): Promise<{ assigned: number }> {
  const { assignee: asked, ...selection } = parseInput(assignmentRequest, request, 422);
  const assignee = await checkAssignee(actor, selection, assigneeIdOf(actor, asked));
  let assigned = 0;
  for await (const batch of walkSelection(actor, selection, "correct")) {
    assigned += await transaction(async (tx) => {
      const count = await reassign(tx, batch, assignee.id);
      const first = batch[0]!;
      await audit(tx, actor, {
        action: "assign",
        owner: first,
        subject: batch.length === 1 ? ["encounter", String(first.crn)] : undefined,
        detail: `${countOf(count, "pend")} to ${assignee.email}`,
      });
      return count;
    });
  }
  return { assigned };
}

/** Refuses before anything is assigned, if any of the pends is of a plan that the assignee does not submit for. */
async function checkAssignee(actor: Actor, { filter, crns }: PendSelection, id: string): Promise<Assignee> {
  const plans = await plansMatching(actor, filter, "correct");
  mustBeAble(actor, "correct");
  if (plans.length === 0) throw new Refusal(403, "Only a submitter of this plan can assign its pends.");
  let assignee = { id: NOBODY, email: "nobody" };
  if (id === NOBODY) return assignee;
  for (const { partnerId, partnerName } of plans) {
    const submitter = (await submittersOf([partnerId])).find((user) => user.id === id);
    if (submitter) assignee = submitter;
    else {
      const own = walkSelection(actor, { filter: { ...filter, partner: partnerId }, crns });
      if (!(await own[Symbol.asyncIterator]().next()).done)
        throw new Refusal(422, `Pends of ${partnerName} can be assigned only to one of its submitters.`);
    }
  }
  if (assignee.id === NOBODY) throw new Refusal(422, "The assignee is not a submitter of the plan.");
  return assignee;
}

/** Returns how many of them were still pended. */
async function reassign(tx: Tx, batch: readonly PendKey[], assigneeId: string): Promise<number> {
  const files = [...new Set(batch.map(({ submissionId }) => submissionId))];
  const these = ofEncounters(batch.map(({ id }) => id));
  await tx.$executeRaw`SELECT FROM submission WHERE id = ANY(${files}::text[]) ORDER BY id FOR NO KEY UPDATE`;
  await tally(tx, -1, Prisma.sql`SELECT * FROM pend WHERE ${these}`);
  await tally(tx, 1, Prisma.sql`UPDATE pend SET assignee_id = ${assigneeId} WHERE ${these} RETURNING *`);
  await dropEmptyTallies(tx, batch);
  return tx.$executeRaw`
    INSERT INTO pend_assignment (encounter_id, assignee_id)
    SELECT encounter_id, assignee_id FROM pend WHERE ${these} AND code = ${WHOLE}
    ON CONFLICT (encounter_id) DO UPDATE SET assignee_id = excluded.assignee_id`;
}

export interface Assignment {
  /** Just this pend. */
  selection: PendSelection;
  partnerId: string;
  assignee: Assignee | null;
  choices: Assignee[];
}

/** Null unless the encounter is pended. */
export async function assignmentOf(
  actor: Actor,
  crn: string,
  programId?: string,
): Promise<Assignment | null> {
  const { id, program, mode, partnerId } = await findEncounter(actor, crn, programId);
  const pend = await db().pend.findFirst({ where: { encounterId: id }, select: { assigneeId: true } });
  if (!pend) return null;
  return {
    selection: { filter: { program, mode, partner: partnerId }, crns: [crn] },
    partnerId,
    assignee: await db().user.findUnique({
      where: { id: pend.assigneeId },
      select: { id: true, email: true },
    }),
    choices: await submittersOf([partnerId]),
  };
}
