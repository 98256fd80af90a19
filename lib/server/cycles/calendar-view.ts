import type { Calendar, Holiday } from "@/lib/core/calendar/calendar";
import { cycleDays, nextCutOffs, type CycleDay } from "@/lib/core/calendar/cut-offs";
import { holidaysBetween } from "@/lib/core/calendar/holidays";
import { addDays, type Day } from "@/lib/core/values/day";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import { currentPrograms, dayIn } from "../partners/programs";
import { settings } from "../settings";
import { waitsForCycle } from "./demo-waits";
import { currentCalendar, hasCalendar, type ProgramWithCalendar } from "./schedule";

export interface CalendarView {
  program: string;
  programName: string;
  timeZone: string;
  today: Day;
  calendar: Calendar;
  /** The next ones, soonest first. */
  cutOffs: (CycleDay & { at: string })[];
  /** Every day that has a cycle, from today through the two months after this. */
  cycleDays: Day[];
  /** For a year from today. */
  holidays: Holiday[];
  /** Null where production files always wait: outside the demo, and where each is a file of record. */
  demoWaits: boolean | null;
}

/** Of each program that the actor works in. */
export async function calendarsOf(actor: Actor, cutOffs: number, now = new Date()): Promise<CalendarView[]> {
  const programs = [...(await currentPrograms(actor.grants)).values()].filter(hasCalendar);
  return Promise.all(programs.map((program) => calendarOf(program, cutOffs, now)));
}

export async function calendarOf(
  program: ProgramWithCalendar,
  cutOffs: number,
  now: Date,
): Promise<CalendarView> {
  const calendar = await currentCalendar(db(), program);
  const today = dayIn(program, now);
  const next = nextCutOffs(calendar, program.timeZone, now, cutOffs);
  return {
    program: program.id,
    programName: program.name,
    timeZone: program.timeZone,
    today,
    calendar,
    cutOffs: next.map((each) => ({ ...each, at: each.at.toISOString() })),
    cycleDays: cycleDays(calendar, today, addDays(today, 92)).map(({ day }) => day),
    holidays: holidaysBetween(calendar, today, addDays(today, 364)),
    demoWaits:
      settings().demo && !program.fileTypes.every(({ tracking }) => tracking?.fileOfRecord)
        ? await waitsForCycle(program.id)
        : null,
  };
}
