import { addDays, clockIn, type Day, DAY_MS, daysBetween } from "../values/day";
import { type Weekday, WEEKDAYS } from "./calendar";

export function weekdayOf(day: Day): Weekday {
  return WEEKDAYS[new Date(day).getUTCDay()]!;
}

export function isWeekend(day: Day): boolean {
  return weekdayOf(day) === "Saturday" || weekdayOf(day) === "Sunday";
}

/** Both ends are included. */
export function daysFrom(from: Day, to: Day): Day[] {
  return Array.from({ length: Math.max(0, daysBetween(from, to) + 1) }, (_, days) => addDays(from, days));
}

/**
 * When a clock in the zone shows `HH:MM` on a day. A time that daylight saving repeats is its first showing,
 * and one that it skips comes an hour later.
 */
export function instantIn(timeZone: string, day: Day, time: string): Date {
  const shownAt = (instant: number): number => {
    const clock = clockIn(timeZone, new Date(instant));
    return Date.parse(`${clock.day}T${clock.time.slice(0, 2)}:${clock.time.slice(2)}Z`);
  };
  const wanted = Date.parse(`${day}T${time}Z`);
  const byOffsetAt = (instant: number): number => wanted - (shownAt(instant) - instant);
  const before = byOffsetAt(wanted - DAY_MS);
  const after = byOffsetAt(wanted + DAY_MS);
  return new Date(shownAt(before) !== wanted && shownAt(after) === wanted ? after : before);
}
