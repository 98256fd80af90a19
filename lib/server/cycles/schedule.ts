import type { Calendar } from "@/lib/core/calendar/calendar";
import { cutOffsBetween } from "@/lib/core/calendar/cut-offs";
import type { Program } from "@/lib/core/program";
import { db, transaction, type Tx } from "../db/client";
import { enqueueCycle } from "../intake/schedule";
import { log } from "../log";
import { currentProgram } from "../partners/programs";
import { advanceIfDue } from "./finish";
import { startCycle } from "./start";

export type ProgramWithCalendar = Program & { calendar: Calendar };

export function hasCalendar(program: Program): program is ProgramWithCalendar {
  return program.calendar !== undefined;
}

/** The program's own calendar, with what the operator has changed. */
export async function currentCalendar(tx: Tx, program: ProgramWithCalendar): Promise<Calendar> {
  const schedule = await tx.cycleSchedule.findUnique({ where: { program: program.id } });
  return { ...program.calendar, ...(schedule?.changes as Partial<Calendar> | undefined) };
}

/**
 * Locks the program's schedule, and starts one cycle for all the cut-offs that have passed since the last call.
 * The first call owes nothing.
 */
export async function startOwedCycle(tx: Tx, program: ProgramWithCalendar, until: Date): Promise<void> {
  const [schedule] = await tx.$queryRaw<{ settledUntil: Date }[]>`
    INSERT INTO cycle_schedule (program, settled_until) VALUES (${program.id}, ${until})
    ON CONFLICT (program) DO UPDATE SET program = excluded.program
    RETURNING settled_until AS "settledUntil"`;
  const { settledUntil } = schedule!;
  if (settledUntil >= until) return;

  await tx.cycleSchedule.update({ where: { program: program.id }, data: { settledUntil: until } });
  const calendar = await currentCalendar(tx, program);
  const latest = cutOffsBetween(calendar, program.timeZone, settledUntil, until).at(-1);
  if (latest) await startCycle(tx, program.id, { cutOff: latest.at });
}

/** A file is stamped a moment before it can be seen, so a cycle gives the last ones time to appear. */
const GRACE_MS = 10_000;

/** Runs every minute, for the programs that anyone uses. One that fails does not stop the others. */
export async function keepCalendars(now: Date = new Date()): Promise<void> {
  const failures: unknown[] = [];
  for (const { program } of await db().grant.groupBy({ by: ["program"] })) {
    await keepCalendar(program, new Date(now.getTime() - GRACE_MS)).catch((err: unknown) => {
      log.error({ err, program }, "A program's calendar could not be kept.");
      failures.push(err);
    });
  }
  if (failures.length > 0) throw failures[0];
}

async function keepCalendar(id: string, until: Date): Promise<void> {
  const program = await currentProgram(id);
  if (hasCalendar(program)) await transaction((tx) => startOwedCycle(tx, program, until));

  // Work whose job has used up its attempts would otherwise wait for ever.
  await advanceIfDue(id);
  const open = await db().cycle.findMany({ where: { program: id, finishedAt: null } });
  for (const cycle of open) await enqueueCycle(db(), cycle);
}
