import { kindOfMailing } from "@/lib/core/mailing";
import type { Past } from "@/lib/core/synthetic/past/past";
import { addDays, type Day } from "@/lib/core/values/day";
import { loadDemo } from "@/lib/programs";
import type { Actor } from "../auth/actor";
import { actorByToken } from "../auth/actors";
import { db, transaction } from "../db/client";
import { createPartner } from "../partners/partners";
import { currentProgram, dayIn } from "../partners/programs";
import { asOf } from "./clock";
import { withJobs } from "./jobs";
import { type Progress, saveProgress } from "./progress";
import type { DemoAccount } from "./seed";
import { partnerIdOf } from "./seed-program";
import { type Cast, type Deed, deedsOf } from "./timeline";

/** Responses of these last days are still unread. */
const UNREAD_DAYS = 7;

/** Lives through the programs' past, an instant at a time, from where `progress` says that it had come to. */
export async function makeHistory(
  accounts: readonly DemoAccount[],
  { today, doneUntil }: Progress,
): Promise<void> {
  const programs = [...new Set(accounts.map(({ program }) => program))];
  const deeds: Deed[] = [];
  for (const id of programs) {
    const past = (await (await loadDemo(id)).past?.())?.default(today);
    if (!past) continue;
    await setScene(id, past);
    deeds.push(...deedsOf(await currentProgram(id), past, await castOf(id, accounts), today));
  }

  const instants = [...new Set(deeds.map(({ at }) => at.getTime()))].sort((a, b) => a - b);
  await withJobs(async (runJobs) => {
    for (const instant of instants.filter((each) => each > doneUntil)) {
      await asOf(new Date(instant), async () => {
        for (const deed of deeds) if (deed.at.getTime() === instant) await deed.run();
        await runJobs();
      });
      await saveProgress({ today, doneUntil: instant });
    }
  });
  await markRead(addDays(today, -UNREAD_DAYS));
  for (const id of programs) await settleMailings(id);
}

async function setScene(program: string, { settings = {}, partners = [] }: Past): Promise<void> {
  await transaction(async (tx) => {
    const data = Object.entries(settings).map(([name, value]) => ({ program, name, value }));
    await tx.programSetting.createMany({ data, skipDuplicates: true });
    for (const { name, identifiers } of partners) {
      const id = partnerIdOf(program, { name });
      if (await tx.partner.findUnique({ where: { id } })) continue;
      await createPartner(tx, { id, program, name, identifiers, approvedForProduction: true });
    }
  });
}

async function castOf(program: string, accounts: readonly DemoAccount[]): Promise<Cast> {
  const actors = (role: string): Promise<Actor[]> =>
    Promise.all(
      accounts
        .filter((each) => each.program === program && each.role === role)
        .map(async ({ token }) => (await actorByToken(token))!),
    );
  return { operator: (await actors("operator"))[0]!, submitters: await actors("submitter") };
}

async function markRead(before: Day): Promise<void> {
  await db().$executeRaw`
    UPDATE response SET read_at = created_at + interval '1 hour' WHERE created_at < ${before}::text::timestamptz`;
}

/** No mailing is owed until its next day comes. */
async function settleMailings(id: string): Promise<void> {
  const program = await currentProgram(id);
  const settledThrough = dayIn(program, new Date());
  const data = (program.mailings ?? []).map((each) => ({
    program: id,
    kind: kindOfMailing(each),
    settledThrough,
  }));
  await transaction(async (tx) => {
    await tx.mailingSchedule.deleteMany({ where: { program: id } });
    await tx.mailingSchedule.createMany({ data });
  });
}
