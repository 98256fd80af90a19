import { daysFrom, instantIn, weekdayOf } from "@/lib/core/calendar/days";
import type { Blackout } from "@/lib/core/encounter/amendment";
import { addDays, clockIn, type Day } from "@/lib/core/values/day";
import type { ArizonaSettings } from "./settings";

const REASON = "The state closes its reinsurance records for the monthly payment cycle.";

function timeSetting(settings: ArizonaSettings, name: "voidsClose" | "voidsReopen"): string {
  const text = settings[name].trim();
  if (!/^([01]\d|2[0-3]):[0-5]\d$/.test(text))
    throw new Error(`The setting ${name} must be a time as HH:MM, but is "${text}"`);
  return text;
}

function firstWednesday(inMonth: Day): Day {
  const month = inMonth.slice(0, 8);
  return daysFrom(`${month}01`, `${month}07`).find((day) => weekdayOf(day) === "Wednesday")!;
}

/** From the evening of each month's first Wednesday until the morning of its second. */
export function reinsuranceBlackout(settings: ArizonaSettings, timeZone: string): (now: Date) => Blackout {
  const closes = timeSetting(settings, "voidsClose");
  const reopens = timeSetting(settings, "voidsReopen");
  const beginning = (wednesday: Day): Blackout => ({
    from: instantIn(timeZone, wednesday, closes),
    until: instantIn(timeZone, addDays(wednesday, 7), reopens),
    reason: REASON,
  });
  return (now) => {
    const wednesday = firstWednesday(clockIn(timeZone, now).day);
    const blackout = beginning(wednesday);
    return now < blackout.until ? blackout : beginning(firstWednesday(addDays(wednesday, 35)));
  };
}
