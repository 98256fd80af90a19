import type { Calendar } from "@/lib/core/calendar/calendar";

/** The days are the manual's. The hour, and the move after a holiday, are ours. */
export const CALENDAR: Calendar = {
  rule: { kind: "monthly", weekday: "Wednesday", weeks: ["first", "third"] },
  cutOff: "17:00",
  onHoliday: "next-business-day",
};
