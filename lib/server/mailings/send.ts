import type { Mailing, Omission } from "@/lib/core/mailing";
import { identifiersOf, type Plan } from "@/lib/core/plan";
import type { AssignedMember } from "@/lib/core/tracking/assignment";
import { db } from "../db/client";
import type { Mailing as Sending } from "../db/generated/client";
import { deliverResponses, storeResponses } from "../mailbox/deliver";
import { planOf } from "../partners/partners";
import { currentProgram } from "../partners/programs";
import { allRecords, recordsOf } from "../reference/records";
import { sendOnce } from "../reports/compose";
import { currentEntries } from "../tracking/entries";

/** It can be run again: each partner gets its copy once. One partner's failure does not stop the others'. */
export async function sendMailing(id: string): Promise<void> {
  const sending = await db().mailing.findUniqueOrThrow({ where: { id } });
  if (sending.finishedAt) return;
  const { program, kind, deliveredTo } = sending;
  const mailing = (await currentProgram(program)).mailings!.find((each) => each.kind === kind)!;
  const partners = await db().partner.findMany({
    where: { program, id: { notIn: deliveredTo } },
    orderBy: { id: "asc" },
  });

  const failures: unknown[] = [];
  for (const partner of partners)
    await sendCopy(sending, mailing, partner.id).catch((error: unknown) => failures.push(error));
  const failing = failures.length > 0;
  await db().mailing.updateMany({
    where: { id, finishedAt: null },
    data: { failing, finishedAt: failing ? null : new Date() },
  });
  if (failing) throw failures[0];
}

async function sendCopy(sending: Sending, mailing: Mailing, partnerId: string): Promise<void> {
  const { id, program, kind, day } = sending;
  const plan = await planOf(partnerId);
  const copy = { mailingId: id, partnerId };
  async function leaveOut(omissions: readonly Omission[]): Promise<void> {
    const data = omissions.map((omission) => ({ ...copy, ...omission }));
    await db().mailingOmission.createMany({ data, skipDuplicates: true });
  }

  await sendOnce(
    `mailings/${id}`,
    async (key) => {
      await db().mailingOmission.deleteMany({ where: copy });
      const file = mailing.write({ day, plan, assigned: () => assignedTo(plan, sending), leaveOut });
      return storeResponses(key, [{ kind, ...file }]);
    },
    async (tx, responses) => {
      const { count } = await tx.mailing.updateMany({
        where: { id, NOT: { deliveredTo: { has: partnerId } } },
        data: { deliveredTo: { push: partnerId } },
      });
      if (count === 1)
        await deliverResponses(tx, { id: null, program, partnerId, mode: "production" }, responses);
      return count === 1;
    },
  );
}

async function* assignedTo(plan: Plan, { program, edition }: Sending): AsyncIterable<AssignedMember[]> {
  const aliases = [...identifiersOf(plan, "plan-id"), ...identifiersOf(plan, "provider-id")];
  for await (const batch of allRecords(program, edition, "assignments", { aliases })) {
    const ids = batch.map(([memberId]) => memberId);
    const members = await recordsOf(program, edition, "members", ids);
    const entries = await currentEntries({ program, mode: "production" }, ids);
    yield batch.map(([memberId, assignment]) => ({
      assignment,
      member: members.get(memberId),
      entries: entries.get(memberId) ?? [],
    }));
  }
}
