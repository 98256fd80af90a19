import { allForYear } from "@18f/us-federal-holidays";
import { addDays, type Day, dayOfNumber } from "../values/day";
import type { Calendar, Holiday, StateHoliday } from "./calendar";
import { weekdayOf } from "./days";

function dayOf(year: number, month: number, day: number): Day {
  return dayOfNumber(year * 10_000 + month * 100 + day);
}

/** The Sunday after the church's spring full moon, which follows from the year's place in a 19-year cycle. */
function easter(year: number): Day {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const drift = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const toFullMoon = (drift + 19 * golden + 15) % 30;
  const early = toFullMoon === 29 || (toFullMoon === 28 && golden > 10);
  const fullMoon = addDays(dayOf(year, 3, 21), toFullMoon - (early ? 1 : 0));
  return addDays(fullMoon, 7 - new Date(fullMoon).getUTCDay());
}

function thanksgiving(year: number): Day {
  return allForYear(year).find(({ name }) => name.startsWith("Thanksgiving"))!.dateString;
}

/** As with a federal holiday, a Saturday's is kept on the Friday before, and a Sunday's on the Monday after. */
function observedIn(year: number, holiday: StateHoliday): Day {
  if ("daysFrom" in holiday) return addDays({ easter, thanksgiving }[holiday.daysFrom](year), holiday.days);
  const day = dayOf(year, holiday.month, holiday.day);
  return addDays(day, weekdayOf(day) === "Saturday" ? -1 : weekdayOf(day) === "Sunday" ? 1 : 0);
}

/** In order, one for a day. Both ends are included. */
export function holidaysBetween(calendar: Calendar, from: Day, to: Day): Holiday[] {
  const { stateHolidays = [], addedHolidays = [], workedHolidays = [] } = calendar;
  const names = new Map<Day, string>();
  // Next year's New Year's Day may be kept on December 31.
  for (let year = Number(from.slice(0, 4)); year <= Number(to.slice(0, 4)) + 1; year++) {
    for (const holiday of stateHolidays) names.set(observedIn(year, holiday), holiday.name);
    for (const { dateString, name } of allForYear(year)) names.set(dateString, name);
  }
  for (const day of workedHolidays) names.delete(day);
  for (const { day, name } of addedHolidays) names.set(day, name);
  return [...names.keys()]
    .filter((day) => day >= from && day <= to)
    .sort()
    .map((day) => ({ day, name: names.get(day)! }));
}
