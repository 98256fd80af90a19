import { addDays, clockIn, type Day } from "../values/day";
import type { Calendar } from "./calendar";
import { cycleDays } from "./cut-offs";
import { instantIn } from "./days";
import { holidaysBetween } from "./holidays";
import { calendarInWords, dayInWords } from "./words";

export type CalendarChange =
  | ({ change: "rule" } & Pick<Calendar, "rule" | "cutOff" | "onHoliday">)
  | { change: "add-day" | "skip-day" | "remove-holiday"; day: Day }
  | { change: "add-holiday"; day: Day; name: string };

/** The parts of the calendar that a change replaces and how to announce it, or why it cannot be made. */
export type ChangeResult = { parts: Partial<Calendar>; title: string } | { problem: string };

/** A day further off than this is a slip of the year. */
const DAYS_PLANNED_AHEAD = 730;

function without(days: readonly Day[] = [], day: Day): Day[] {
  return days.filter((each) => each !== day);
}

export function changeCalendar(
  calendar: Calendar,
  timeZone: string,
  now: Date,
  given: CalendarChange,
): ChangeResult {
  if (given.change === "rule") {
    const { change: _, ...parts } = given;
    return calendarInWords(parts) === calendarInWords(calendar)
      ? { problem: "That is the rule already." }
      : { parts, title: "The calendar of cycles has a new rule" };
  }

  const { day } = given;
  const named = dayInWords(day);
  const today = clockIn(timeZone, now).day;
  if (day < today) return { problem: `${named} has passed.` };
  if (day > addDays(today, DAYS_PLANNED_AHEAD)) return { problem: `${named} is more than two years away.` };
  const ofCycle = given.change === "add-day" || given.change === "skip-day";
  if (ofCycle && instantIn(timeZone, day, calendar.cutOff) <= now) {
    return { problem: "Today's cut-off has passed. To process files today, run the cycle now." };
  }

  const runsWith = (parts = {}): boolean => cycleDays({ ...calendar, ...parts }, day, day).length > 0;
  const isHolidayWith = (parts = {}): boolean =>
    holidaysBetween({ ...calendar, ...parts }, day, day).length > 0;
  // A change first takes back its opposite, and becomes an exception only if that is not enough.
  const days = {
    addedDays: without(calendar.addedDays, day),
    skippedDays: without(calendar.skippedDays, day),
  };
  const holidays = {
    addedHolidays: (calendar.addedHolidays ?? []).filter((each) => each.day !== day),
    workedHolidays: without(calendar.workedHolidays, day),
  };
  switch (given.change) {
    case "add-day":
      if (runsWith()) return { problem: `${named} has a cycle already.` };
      if (!runsWith(days)) days.addedDays.push(day);
      return { parts: days, title: `A cycle will run on ${named}` };
    case "skip-day":
      if (!runsWith()) return { problem: `${named} has no cycle.` };
      if (runsWith(days)) days.skippedDays.push(day);
      return { parts: days, title: `No cycle will run on ${named}` };
    case "add-holiday":
      if (isHolidayWith()) return { problem: `${named} is a holiday already.` };
      if (!isHolidayWith(holidays)) holidays.addedHolidays.push({ day, name: given.name });
      return { parts: holidays, title: `${named} is a holiday: ${given.name}` };
    case "remove-holiday":
      if (!isHolidayWith()) return { problem: `${named} is not a holiday.` };
      if (isHolidayWith(holidays)) holidays.workedHolidays.push(day);
      return { parts: holidays, title: `${named} is no longer a holiday` };
  }
}
