import { addMonths, type Day, monthOf } from "@/lib/core/values/day";

/** Screenings and assessments are reported for enrollments from this day on. */
export const FIRST_SCREENED_ENROLLMENT: Day = "2001-07-01";

/** The two-month rule. Both months are `YYYY-MM`. */
export function latestEnrollmentMonth(submissionMonth: string): string {
  return monthOf(addMonths(`${submissionMonth}-01`, -2));
}
