import type { Day } from "../values/day";

export const WEEKDAYS = [
  "Sunday",
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
] as const;
export type Weekday = (typeof WEEKDAYS)[number];

export const WEEKS_OF_MONTH = ["first", "second", "third", "fourth", "last"] as const;
export type WeekOfMonth = (typeof WEEKS_OF_MONTH)[number];

/** The days of a program's cycles. A business day is one from Monday to Friday that is not a holiday. */
export type Rule =
  | { kind: "weekly"; weekday: Weekday }
  | { kind: "monthly"; weekday: Weekday; weeks: readonly WeekOfMonth[] }
  /** A week with fewer business days than `nth` has its cycle on the last of them. */
  | { kind: "business-day-of-week"; nth: number }
  | { kind: "every-business-day" };

/** What becomes of a weekly or monthly cycle that falls on a holiday. */
export const HOLIDAY_EFFECTS = ["next-business-day", "previous-business-day", "skip", "run"] as const;
export type HolidayEffect = (typeof HOLIDAY_EFFECTS)[number];

export interface Holiday {
  day: Day;
  name: string;
}

/** A holiday that a state keeps each year, besides the federal ones. */
export type StateHoliday = { name: string } & (
  { month: number; day: number } | { daysFrom: "easter" | "thanksgiving"; days: number }
);

/** When a program's cycles run. Its days and hour are those of the program's time zone. */
export interface Calendar {
  rule: Rule;
  /** `HH:MM`. A cycle takes the files that were received by then. */
  cutOff: string;
  onHoliday: HolidayEffect;
  stateHolidays?: readonly StateHoliday[];

  // The rest are the operator's exceptions.
  addedDays?: readonly Day[];
  skippedDays?: readonly Day[];
  addedHolidays?: readonly Holiday[];
  /** Federal or state holidays on which the agency works. */
  workedHolidays?: readonly Day[];
}
