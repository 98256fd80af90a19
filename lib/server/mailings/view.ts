import { nextMailingDay } from "@/lib/core/mailing";
import type { Program } from "@/lib/core/program";
import { addDays, type Day } from "@/lib/core/values/day";
import { type Actor, mustBeAble } from "../auth/actor";
import { operatedPrograms } from "../cycles/operator";
import { db } from "../db/client";
import type { Mailing as Sending } from "../db/generated/client";
import { chosenProgram, currentProgram, dayIn } from "../partners/programs";
import { notFound } from "../refusal";
import { storable } from "../text";

export interface MailingView {
  id: string;
  program: string;
  kind: string;
  title: string;
  status: "sending" | "failing" | "sent";
  /** Null for one that its schedule started. */
  sentBy: string | null;
  startedAt: string;
  /** How many partners have their copy. */
  delivered: number;
  /** How many members were left out. */
  omitted: number;
}

export interface ScheduledMailing {
  kind: string;
  title: string;
  purpose: string;
  schedule: string;
  today: Day;
  nextDay: Day;
  /** For an operator alone. */
  latest: MailingView | null;
}

function kindIn({ responseKinds }: Program, kind: string): { title: string; purpose: string } {
  const { title = kind, purpose = "" } = responseKinds.find((each) => each.kind === kind) ?? {};
  return { title, purpose };
}

async function viewOf(program: Program, sending: Sending): Promise<MailingView> {
  const { id, kind, sentBy, finishedAt, failing } = sending;
  return {
    id,
    program: program.id,
    kind,
    title: kindIn(program, kind).title,
    status: finishedAt ? "sent" : failing ? "failing" : "sending",
    sentBy,
    startedAt: sending.startedAt.toISOString(),
    delivered: sending.deliveredTo.length,
    omitted: await db().mailingOmission.count({ where: { mailingId: id } }),
  };
}

export async function scheduledMailings(
  actor: Actor,
  programId?: string,
  now: Date = new Date(),
): Promise<ScheduledMailing[]> {
  const program = await chosenProgram(actor, programId);
  const today = dayIn(program, now);
  const operates = operatedPrograms(actor).includes(program.id);
  return Promise.all(
    (program.mailings ?? []).map(async (mailing) => {
      const where = { program: program.id, kind: mailing.kind };
      const schedule = await db().mailingSchedule.findFirst({ where });
      const latest = operates && (await db().mailing.findFirst({ where, orderBy: { serial: "desc" } }));
      return {
        kind: mailing.kind,
        ...kindIn(program, mailing.kind),
        schedule: mailing.schedule,
        today,
        nextDay: nextMailingDay(mailing, schedule?.settledThrough === today ? today : addDays(today, -1)),
        latest: latest ? await viewOf(program, latest) : null,
      };
    }),
  );
}

/** Another program's is not found. */
export async function getMailing(actor: Actor, id: string): Promise<MailingView> {
  mustBeAble(actor, "operate");
  const sending = await db().mailing.findFirst({
    where: { id: storable(id), program: { in: operatedPrograms(actor) } },
  });
  if (!sending) throw notFound("mailing");
  return viewOf(await currentProgram(sending.program), sending);
}
