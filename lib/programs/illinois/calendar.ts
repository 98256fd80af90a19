import type { Calendar } from "@/lib/core/calendar/calendar";

/** The Encounter Submission Manual has results go back weekly. The day and the hour are ours. */
export const CALENDAR: Calendar = {
  rule: { kind: "weekly", weekday: "Friday" },
  cutOff: "17:00",
  onHoliday: "next-business-day",
  stateHolidays: [
    { name: "Lincoln's Birthday", month: 2, day: 12 },
    { name: "Day after Thanksgiving", daysFrom: "thanksgiving", days: 1 },
  ],
};
