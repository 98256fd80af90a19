import type { Calendar } from "@/lib/core/calendar/calendar";

/** Ohio adjudicates claims as they come, and only pays them by the week. The hour is ours. */
export const CALENDAR: Calendar = {
  rule: { kind: "every-business-day" },
  cutOff: "17:00",
  onHoliday: "skip",
};
