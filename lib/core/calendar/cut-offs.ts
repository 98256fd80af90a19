import { addDays, clockIn, type Day } from "../values/day";
import { type Calendar, type Holiday, type Rule, WEEKS_OF_MONTH } from "./calendar";
import { daysFrom, instantIn, isWeekend, weekdayOf } from "./days";
import { holidaysBetween } from "./holidays";

export interface CycleDay {
  day: Day;
  /** The holiday on which it would have fallen. */
  movedFrom?: Holiday;
  /** By the operator. */
  added?: true;
}

export interface CutOff extends CycleDay {
  at: Date;
}

/** A cycle that finds no business day this near to its holiday is dropped. */
const FURTHEST_MOVE = 14;
const STEPS = { "next-business-day": 1, "previous-business-day": -1 };

function fallsOn(rule: Rule, day: Day, isBusinessDay: (day: Day) => boolean): boolean {
  switch (rule.kind) {
    case "weekly":
      return weekdayOf(day) === rule.weekday;
    case "monthly": {
      const isLast = addDays(day, 7).slice(0, 7) !== day.slice(0, 7);
      const week = WEEKS_OF_MONTH[Math.floor((Number(day.slice(8)) - 1) / 7)];
      return (
        weekdayOf(day) === rule.weekday &&
        rule.weeks.some((each) => each === week || (each === "last" && isLast))
      );
    }
    case "business-day-of-week": {
      const sunday = addDays(day, -new Date(day).getUTCDay());
      return daysFrom(sunday, addDays(sunday, 6)).filter(isBusinessDay).slice(0, rule.nth).at(-1) === day;
    }
    case "every-business-day":
      return isBusinessDay(day);
  }
}

/** In order, one for a day. Both ends are included. */
export function cycleDays(calendar: Calendar, from: Day, to: Day): CycleDay[] {
  const { rule, onHoliday, addedDays = [], skippedDays = [] } = calendar;
  const around = (days: number): [Day, Day] => [addDays(from, -days), addDays(to, days)];
  const holidays = new Map(
    holidaysBetween(calendar, ...around(2 * FURTHEST_MOVE)).map((each) => [each.day, each]),
  );
  const isBusinessDay = (day: Day): boolean => !isWeekend(day) && !holidays.has(day);

  const days = new Map<Day, CycleDay>(addedDays.map((day) => [day, { day, added: true }]));
  for (const day of daysFrom(...around(FURTHEST_MOVE))) {
    if (!fallsOn(rule, day, isBusinessDay)) continue;
    const holiday = holidays.get(day);
    if (!holiday || onHoliday === "run") days.set(day, { day });
    else if (onHoliday !== "skip") {
      const near = Array.from({ length: FURTHEST_MOVE }, (_, steps) =>
        addDays(day, (steps + 1) * STEPS[onHoliday]),
      );
      const moved = near.find(isBusinessDay);
      if (moved && !days.has(moved)) days.set(moved, { day: moved, movedFrom: holiday });
    }
  }
  return [...days.values()]
    .filter(({ day }) => day >= from && day <= to && !skippedDays.includes(day))
    .sort((a, b) => a.day.localeCompare(b.day));
}

function cutOffsOn(calendar: Calendar, timeZone: string, from: Day, to: Day): CutOff[] {
  return cycleDays(calendar, from, to).map((each) => ({
    ...each,
    at: instantIn(timeZone, each.day, calendar.cutOff),
  }));
}

/** Those later than `after`, up to and including `until`. */
export function cutOffsBetween(calendar: Calendar, timeZone: string, after: Date, until: Date): CutOff[] {
  return cutOffsOn(calendar, timeZone, clockIn(timeZone, after).day, clockIn(timeZone, until).day).filter(
    ({ at }) => at > after && at <= until,
  );
}

const DAYS_AT_A_TIME = 35;

/** Every rule has a day in most months, and the exceptions are few, so the search ends. */
export function nextCutOffs(calendar: Calendar, timeZone: string, after: Date, count: number): CutOff[] {
  const found: CutOff[] = [];
  for (let from = clockIn(timeZone, after).day; found.length < count; from = addDays(from, DAYS_AT_A_TIME)) {
    const some = cutOffsOn(calendar, timeZone, from, addDays(from, DAYS_AT_A_TIME - 1));
    found.push(...some.filter(({ at }) => at > after));
  }
  return found.slice(0, count);
}
