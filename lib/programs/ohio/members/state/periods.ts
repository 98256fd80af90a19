import type { Enrollment, Member } from "@/lib/core/encounter/reference";
import { addMonths, monthOf, type Span } from "@/lib/core/values/day";

/** A member's time with one plan, without a break of a whole calendar month. */
export interface Period extends Span {
  /** The member file's rows, in order. There are several where a rate cell or a county changed. */
  enrollments: Enrollment[];
}

export function touchesMonth({ from, to }: Span, month: string): boolean {
  return monthOf(from) <= month && (to === null || month <= monthOf(to));
}

export function byBeginning(a: Span, b: Span): number {
  return a.from.localeCompare(b.from);
}

/** In order of time. `planIds` are all those of one plan. */
export function periodsOf(member: Member | undefined, planIds: readonly string[]): Period[] {
  const enrollments = member?.enrollments.filter(({ planId }) => planIds.includes(planId)) ?? [];
  const periods: Period[] = [];
  for (const enrollment of enrollments.sort(byBeginning)) {
    const { from, to } = enrollment;
    const last = periods.at(-1);
    if (!last || (last.to !== null && monthOf(last.to) < monthOf(addMonths(from, -1)))) {
      periods.push({ from, to, enrollments: [enrollment] });
      continue;
    }
    last.enrollments.push(enrollment);
    if (last.to !== null && (to === null || to > last.to)) last.to = to;
  }
  return periods;
}

export function periodIn<Each extends Span>(periods: readonly Each[], month: string): Each | undefined {
  return periods.find((period) => touchesMonth(period, month));
}
