import type { Calendar } from "@/lib/core/calendar/calendar";

/** The 277U reports on the month before, and the Encounter Manual's process dates are Thursdays. The rest is ours. */
export const CALENDAR: Calendar = {
  rule: { kind: "monthly", weekday: "Thursday", weeks: ["first"] },
  cutOff: "17:00",
  onHoliday: "next-business-day",
};
