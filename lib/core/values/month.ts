import { addDays, type Day } from "./day";

/** Months counted from the year 0, so that they can be added and compared. */
export function monthNumber(day: Day): number {
  return Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1;
}

export function firstDayOf(month: number): Day {
  return `${String(Math.floor(month / 12)).padStart(4, "0")}-${String((month % 12) + 1).padStart(2, "0")}-01`;
}

export function lastDayOf(month: number): Day {
  // The month after December 9999 cannot be written.
  return month % 12 === 11 ? `${firstDayOf(month).slice(0, 8)}31` : addDays(firstDayOf(month + 1), -1);
}
