import { findMailing, isSentTo, kindOfMailing, nextMailingDay, titleOfMailing } from "@/lib/core/mailing";
import type { Program } from "@/lib/core/program";
import { addDays, type Day } from "@/lib/core/values/day";
import { inSentence } from "@/lib/core/values/words";
import { settingNames } from "@/lib/programs";
import { type Actor, mustBeAble } from "../auth/actor";
import { operatedPrograms } from "../cycles/operator";
import { currentCalendar, hasCalendar } from "../cycles/schedule";
import { db } from "../db/client";
import type { Mailing as Sending } from "../db/generated/client";
import { planOf } from "../partners/partners";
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
  program: string;
  kind: string;
  title: string;
  purpose: string;
  schedule: string;
  today: Day;
  nextDay: Day;
  /** For an operator alone. */
  latest: MailingView | null;
  /** For an operator alone: the plain names of the settings that its files need and lack. */
  unset: readonly string[];
}

async function viewOf(program: Program, sending: Sending): Promise<MailingView> {
  const { id, kind, sentBy, finishedAt, failing } = sending;
  const mailing = findMailing(program.mailings, kind);
  return {
    id,
    program: program.id,
    kind,
    title: mailing ? titleOfMailing(mailing) : kind,
    status: finishedAt ? "sent" : failing ? "failing" : "sending",
    sentBy,
    startedAt: sending.startedAt.toISOString(),
    delivered: await db().mailingCopy.count({ where: { mailingId: id, files: { gt: 0 } } }),
    omitted: await db().mailingOmission.count({ where: { mailingId: id } }),
  };
}

/** A partner is told of those that it gets. */
export async function scheduledMailings(
  actor: Actor,
  programId?: string,
  now: Date = new Date(),
): Promise<ScheduledMailing[]> {
  const program = await chosenProgram(actor, programId);
  const today = dayIn(program, now);
  const calendar = hasCalendar(program) ? await currentCalendar(db(), program) : undefined;
  const operates = operatedPrograms(actor).includes(program.id);
  const own = actor.grants.filter((grant) => grant.program === program.id).map(({ partnerId }) => partnerId);
  const plans = await Promise.all(own.filter((id) => id !== null).map(planOf));
  const mailings = (program.mailings ?? []).filter(
    (mailing) => own.includes(null) || plans.some((plan) => isSentTo(mailing, plan)),
  );
  const names = await settingNames(program.id);
  return Promise.all(
    mailings.map(async (mailing) => {
      const where = { program: program.id, kind: kindOfMailing(mailing) };
      const schedule = await db().mailingSchedule.findFirst({ where });
      const latest = operates && (await db().mailing.findFirst({ where, orderBy: { serial: "desc" } }));
      return {
        ...where,
        title: titleOfMailing(mailing),
        purpose: mailing.kinds[0].purpose,
        schedule: mailing.schedule.words,
        today,
        nextDay: nextMailingDay(
          mailing,
          schedule?.settledThrough === today ? today : addDays(today, -1),
          calendar,
        ),
        latest: latest ? await viewOf(program, latest) : null,
        unset: ((operates && mailing.unset) || []).map((name) => inSentence(names.get(name)?.label ?? name)),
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
