import type { Day } from "@/lib/core/values/day";

/** As the files have it: MMDDYYYY. */
export function writeDay(day: Day): string {
  return day.slice(5, 7) + day.slice(8) + day.slice(0, 4);
}
