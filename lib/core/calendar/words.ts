import type { Day } from "../values/day";
import { listOf } from "../values/words";
import { type Calendar, type HolidayEffect, type Rule, WEEKS_OF_MONTH } from "./calendar";

export const NTH_WORDS = ["first", "second", "third", "fourth", "fifth"] as const;

export const HOLIDAY_EFFECT_WORDS: Record<HolidayEffect, string> = {
  "next-business-day": "moves to the next business day",
  "previous-business-day": "moves to the business day before",
  skip: "is skipped",
  run: "runs all the same",
};

/** "Thursday, January 7, 2027". */
export function dayInWords(day: Day): string {
  return new Date(day).toLocaleDateString("en-US", { timeZone: "UTC", dateStyle: "full" });
}

/** "5:00 PM", from `17:00`. */
export function hourInWords(time: string): string {
  const hour = Number(time.slice(0, 2));
  return `${hour % 12 || 12}:${time.slice(3)} ${hour < 12 ? "AM" : "PM"}`;
}

function ruleInWords(rule: Rule): string {
  switch (rule.kind) {
    case "weekly":
      return `every ${rule.weekday}`;
    case "monthly": {
      const weeks = WEEKS_OF_MONTH.filter((week) => rule.weeks.includes(week));
      return `on the ${listOf(weeks, "and")} ${rule.weekday} of each month`;
    }
    case "business-day-of-week":
      return `on the ${NTH_WORDS[rule.nth - 1]} business day of each week`;
    case "every-business-day":
      return "every business day";
  }
}

/** A rule that counts business days never lands on a holiday. */
export function meetsHolidays(kind: Rule["kind"]): boolean {
  return kind === "weekly" || kind === "monthly";
}

export function calendarInWords({ rule, cutOff, onHoliday }: Calendar): string {
  const usual = `Cycles run ${ruleInWords(rule)}, with a cut-off at ${hourInWords(cutOff)}.`;
  return meetsHolidays(rule.kind)
    ? `${usual} One that falls on a holiday ${HOLIDAY_EFFECT_WORDS[onHoliday]}.`
    : usual;
}
