import { cycleDays } from "@/lib/core/calendar/cut-offs";
import { identifiersOf, type Plan } from "@/lib/core/plan";
import { addDays, type Day, fromCompactDay, isDay, toCompactDay } from "@/lib/core/values/day";
import { CALENDAR } from "./calendar";

/** Every file is named XXYYYYMMDD: the plan's two characters, and the day on which the submission is due. */

const STEM = /^([A-Z\d]{2})(\d{8})(?!\d)/;

/**
 * The two characters that the state gave the plan for its files' names, which it holds as a submitter number. Of
 * several, as for medical and dental, it is the one that the given name has.
 */
export function filePrefixOf(plan: Plan | undefined, given = ""): string | undefined {
  const own = plan && identifiersOf(plan, "submitter-number").filter((number) => /^[A-Z\d]{2}$/.test(number));
  return own?.find((prefix) => given.toUpperCase().startsWith(prefix)) ?? own?.[0];
}

/** The next cycle day by the manual's calendar, this one included. */
export function dueOn(day: Day): Day {
  return cycleDays(CALENDAR, day, addDays(day, 31))[0]?.day ?? day;
}

/** Keeps what is right in the given name. For want of a prefix, it takes the start of the plan's ID. */
export function stemOf(given: string, sender: { prefix?: string; planId: string }, due: Day): string {
  const [, prefix, date = ""] = STEM.exec(given.toUpperCase()) ?? [];
  const fallback = `${sender.planId.replace(/[^A-Z\d]/g, "")}XX`.slice(0, 2);
  return (sender.prefix ?? prefix ?? fallback) + (isDay(fromCompactDay(date)) ? date : toCompactDay(due));
}
