import type { Calendar } from "@/lib/core/calendar/calendar";
import { addDays, type Day } from "@/lib/core/values/day";
import { firstDayOf, monthNumber } from "@/lib/core/values/month";

/** The document names no hour and no holidays, so the whole of the first Tuesday counts, whatever day it is. */
export const CALENDAR: Calendar = {
  rule: { kind: "monthly", weekday: "Tuesday", weeks: ["first"] },
  cutOff: "23:59",
  onHoliday: "run",
};

const TUESDAY = 2;

function firstTuesdayOf(month: number): Day {
  const first = firstDayOf(month);
  return addDays(first, (TUESDAY + 7 - new Date(first).getUTCDay()) % 7);
}

/** The next first Tuesday of a month, the day of receipt included. */
export function processingDay(received: Day): Day {
  const thisMonths = firstTuesdayOf(monthNumber(received));
  return received <= thisMonths ? thisMonths : firstTuesdayOf(monthNumber(received) + 1);
}
