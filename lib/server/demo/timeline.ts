import { type CutOff, cutOffsBetween } from "@/lib/core/calendar/cut-offs";
import { kindOfMailing, lastMailingDay, type Mailing, nextMailingDay } from "@/lib/core/mailing";
import type { Program } from "@/lib/core/program";
import { takesClaims } from "@/lib/core/record-kinds";
import { quarterOf } from "@/lib/core/scorecards/eum";
import type { Past } from "@/lib/core/synthetic/past/past";
import { nth } from "@/lib/core/synthetic/random";
import { addDays, type Day } from "@/lib/core/values/day";
import type { Actor } from "../auth/actor";
import { dayIn } from "../partners/programs";
import { loadRecords } from "../reference/load";
import * as deeds from "./deeds";

export interface Deed {
  at: Date;
  run(): Promise<unknown>;
}

export interface Cast {
  operator: Actor;
  /** By plan. */
  submitters: readonly Actor[];
}

/** In UTC. They are in the same working day in every state, and in the order in which one thing needs another. */
const TIMES = { load: "18:05", file: ["18:40", "19:25"], desk: "20:10", mailing: "21:00" };
/** Reaches a cut-off at midnight in every state. */
const LAST_EVENING_MS = 13 * 3_600_000;

function instantOf(day: Day, time: string): Date {
  return new Date(`${day}T${time}:00Z`);
}

/** The first of the schedule's days since some news or, if that is still to come, its latest. */
function mailingDay(mailing: Mailing, { calendar }: Program, news: Day, last: Day): Day {
  const next = nextMailingDay(mailing, addDays(news, -1), calendar);
  return next <= last ? next : lastMailingDay(mailing, last, calendar);
}

/** A program's past as things to do, up to the day before yesterday. */
export function deedsOf(program: Program, past: Past, { operator, submitters }: Cast, today: Day): Deed[] {
  const { id, mailings = [] } = program;
  const last = addDays(today, -2);
  const all: Deed[] = [];
  const on = (day: Day, time: string, run: Deed["run"]): void =>
    void all.push({ at: instantOf(day, time), run });

  for (const { day, list, entries } of past.loads)
    on(day, TIMES.load, () => loadRecords(id, list, entries, { by: operator.email }));

  for (const file of past.files) {
    const submitter = nth(submitters, file.plan);
    on(file.day, nth(TIMES.file, file.plan), () => deeds.sendFile(program, submitter, file));
    if (file.correctedOn) on(file.correctedOn, TIMES.desk, () => deeds.correctPends(submitter, file));
  }

  const news = [...new Set(past.files.map(({ day }) => day))].sort();
  for (const mailing of mailings) {
    const kind = kindOfMailing(mailing);
    for (const since of news.slice(past.twice?.includes(kind) ? -2 : -1)) {
      const day = mailingDay(mailing, program, since, last);
      on(day, TIMES.mailing, () => deeds.sendMailing(id, kind, day));
    }
  }

  for (const [plan, books] of past.books?.entries() ?? []) {
    const submitter = nth(submitters, plan);
    on(last, TIMES.desk, () => deeds.reconcile(submitter, books, last));
    if (!program.scorecards?.eum) continue;
    // A quarter's totals cannot be given before it has begun, which may be only today.
    const at = quarterOf(last) === quarterOf(today) ? instantOf(last, TIMES.desk) : new Date();
    all.push({
      at,
      run: () => deeds.givePaidTotals(program, submitter, books, quarterOf(dayIn(program, at))),
    });
  }
  on(last, TIMES.desk, () => deeds.publishBulletin(operator, last));

  return [...all, ...cyclesOf(program, news, last)];
}

/** A file of record waits for its cycle. The demo's claims wait for none, so the latest is enough to report the corrections. */
function cyclesOf(program: Program, news: readonly Day[], last: Day): Deed[] {
  const { id, calendar, timeZone } = program;
  if (!calendar) return [];
  const end = new Date(instantOf(last, TIMES.mailing).getTime() + LAST_EVENING_MS);
  const since = (day: Day): CutOff[] => cutOffsBetween(calendar, timeZone, instantOf(day, TIMES.load), end);
  const cutOffs = takesClaims(program)
    ? since(nth(news, 0)).slice(-1)
    : news.flatMap((day) => since(day).slice(0, 1));
  return cutOffs.map(({ at }) => ({ at, run: () => deeds.runCycleAt(id, at) }));
}
