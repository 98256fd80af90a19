import type { Calendar } from "@/lib/core/calendar/calendar";
import { nextCutOffs } from "@/lib/core/calendar/cut-offs";
import { kindOfMailing, lastMailingDay, type Mailing } from "@/lib/core/mailing";
import type { Program } from "@/lib/core/program";
import { addDays, type Day } from "@/lib/core/values/day";
import { listOf } from "@/lib/core/values/words";
import { audit } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { operatedProgram } from "../cycles/operator";
import { currentCalendar, hasCalendar } from "../cycles/schedule";
import { db, transaction, type Tx } from "../db/client";
import { enqueue } from "../jobs/queue";
import { currentProgram, currentPrograms, dayIn } from "../partners/programs";
import { currentEdition } from "../reference/editions";
import { Refusal } from "../refusal";
import { newId } from "../text";

/** A cycle that is stuck must not keep a mailing back for ever. */
const LONGEST_WAIT_MS = 6 * 3_600_000;

/** Runs every minute, for the programs that anyone uses. */
export async function keepMailings(now: Date = new Date()): Promise<void> {
  // One whose job has used up its attempts would otherwise wait for ever.
  for (const open of await db().mailing.findMany({ where: { finishedAt: null } })) {
    await enqueueMailing(db(), open);
  }
  const inUse = await db().grant.groupBy({ by: ["program"] });
  for (const program of (await currentPrograms(inUse)).values()) {
    if (!program.mailings?.length) continue;
    const calendar = hasCalendar(program) ? await currentCalendar(db(), program) : undefined;
    for (const mailing of program.mailings) {
      await transaction((tx) => startIfOwed(tx, program, mailing, now, calendar));
    }
  }
}

/** Starts one mailing for all the days that have come since the last. */
async function startIfOwed(
  tx: Tx,
  program: Program,
  mailing: Mailing,
  now: Date,
  calendar?: Calendar,
): Promise<void> {
  const today = dayIn(program, now);
  const due = lastMailingDay(mailing, today, calendar);
  if (due <= (await lockSchedule(tx, program, mailing, today))) return;
  if (calendar && (await awaitsCycle(tx, program, calendar, now))) return;
  await settle(tx, program, mailing, due);
  await start(tx, program, mailing, today);
}

/** Gives the last day that is settled. The first call owes nothing for the past. */
async function lockSchedule(tx: Tx, { id }: Program, mailing: Mailing, today: Day): Promise<Day> {
  const kind = kindOfMailing(mailing);
  const [{ settled }] = await tx.$queryRaw<[{ settled: Day }]>`
    INSERT INTO mailing_schedule (program, kind, settled_through) VALUES (${id}, ${kind}, ${addDays(today, -1)})
    ON CONFLICT (program, kind) DO UPDATE SET kind = excluded.kind
    RETURNING settled_through AS settled`;
  return settled;
}

async function settle(tx: Tx, { id }: Program, mailing: Mailing, day: Day): Promise<void> {
  const where = { program: id, kind: kindOfMailing(mailing) };
  await tx.mailingSchedule.updateMany({ where, data: { settledThrough: day } });
}

/** A cycle that is owed or running goes first, so that the mailing knows what partners sent for it. */
async function awaitsCycle(tx: Tx, program: Program, calendar: Calendar, now: Date): Promise<boolean> {
  const schedule = await tx.cycleSchedule.findUnique({ where: { program: program.id } });
  const [next] = nextCutOffs(calendar, program.timeZone, schedule?.settledUntil ?? now, 1);
  if (next && next.at <= now) return true;
  const startedAt = { gt: new Date(now.getTime() - LONGEST_WAIT_MS) };
  return (await tx.cycle.count({ where: { program: program.id, finishedAt: null, startedAt } })) > 0;
}

/** The schedule's next mailing still goes. Asking while one is under way gives that one. */
export async function sendMailingNow(
  actor: Actor,
  asked: { program?: string; kind?: string },
): Promise<{ id: string }> {
  const program = await currentProgram(operatedProgram(actor, asked.program));
  const mailing = chosenMailing(program, asked.kind);
  const today = dayIn(program, new Date());
  return transaction(async (tx) => {
    await lockSchedule(tx, program, mailing, today);
    const underWay = await tx.mailing.findFirst({
      where: { program: program.id, kind: kindOfMailing(mailing), finishedAt: null, failing: false },
      select: { id: true },
    });
    if (underWay) return underWay;
    const id = await start(tx, program, mailing, today, actor.email);
    const owner = { program: program.id, partnerId: null };
    await audit(tx, actor, {
      action: "send-mailing",
      owner,
      subject: ["mailing", id],
      detail: kindOfMailing(mailing),
    });
    return { id };
  });
}

/** Starts a mailing as of a day, and settles the schedule through that day. It is for making a history. */
export async function startMailingOn(programId: string, kind: string, day: Day): Promise<string> {
  const program = await currentProgram(programId);
  const mailing = chosenMailing(program, kind);
  return transaction(async (tx) => {
    if ((await lockSchedule(tx, program, mailing, day)) < day) await settle(tx, program, mailing, day);
    return start(tx, program, mailing, day);
  });
}

function chosenMailing({ name, mailings = [] }: Program, kind: string | undefined): Mailing {
  if (mailings.length === 0) throw new Refusal(400, `${name} sends no scheduled files.`);
  const [mailing, another] = mailings.filter((each) => !kind || kindOfMailing(each) === kind);
  if (mailing && !another) return mailing;
  const kinds = mailings.map(kindOfMailing);
  throw new Refusal(400, `Give \`kind\` as ${listOf(kinds, "or")}.`);
}

async function start(tx: Tx, program: Program, mailing: Mailing, day: Day, sentBy?: string): Promise<string> {
  const edition = await currentEdition(tx, program.id);
  const row = await tx.mailing.create({
    data: { id: newId(), program: program.id, kind: kindOfMailing(mailing), day, edition, sentBy },
  });
  await enqueueMailing(tx, row);
  return row.id;
}

function enqueueMailing(tx: Tx, { id, program }: { id: string; program: string }): Promise<void> {
  return enqueue(tx, "send-mailing", { id }, { key: `mailing:${id}`, queue: `mailing:${program}` });
}
