import type { Calendar } from "@/lib/core/calendar/calendar";

/** TennCare's policy names no schedule, so this one is ours. */
export const CALENDAR: Calendar = {
  rule: { kind: "weekly", weekday: "Friday" },
  cutOff: "17:00",
  onHoliday: "next-business-day",
  stateHolidays: [{ name: "Good Friday", daysFrom: "easter", days: -2 }],
};
