import type { Entry } from "@/lib/core/tracking/tracking";
import { addMonths, type Day, monthOf, type Span } from "@/lib/core/values/day";
import type { CaseValues, Interview, Screening } from "../records";
import { type KeptSpan, type OfCase, valuesOf } from "./entries";
import { byBeginning, type Period, periodIn } from "./periods";

const MONTHS_CARRIED = 6;

/** One enrollment of a member, with all that the plan has sent about it. */
export interface Membership extends Span {
  planId: string;
  /** False where only the plan's own records tell of it. */
  onRecord: boolean;
  /** Several only where the member changed county. */
  cases: CaseValues[];
  screening?: OfCase<Screening>;
  /** The screening is an earlier enrollment's. */
  carriedOver: boolean;
  assessment?: OfCase<Interview>;
  spans: KeptSpan[];
}

/** The same for two dates of one enrollment: its first month on record, or else the date's own month. */
export function enrollmentKey(periods: readonly Period[], enrolledOn: Day): string {
  return monthOf(periodIn(periods, monthOf(enrolledOn))?.from ?? enrolledOn);
}

/**
 * In order of time, from one plan's periods and entries. A screening is carried over here and never copied, so
 * it needs no record to set it off, and follows a correction of the original.
 */
export function membershipsOf(periods: readonly Period[], entries: readonly Entry[]): Membership[] {
  const known = new Map<string, Pick<Membership, keyof Span | "planId" | "onRecord" | "cases">>();
  for (const { from, to, enrollments } of periods) {
    known.set(monthOf(from), { from, to, planId: enrollments[0]!.planId, onRecord: true, cases: [] });
  }
  for (const each of valuesOf(entries, "case")) {
    const { enrolledOn: from, disenrolledOn: to, planId } = each;
    const key = enrollmentKey(periods, from);
    if (!known.has(key)) known.set(key, { from, to, planId, onRecord: false, cases: [] });
    known.get(key)!.cases.push(each);
  }

  let earlier: OfCase<Screening> | undefined;
  return [...known.values()].sort(byBeginning).map((enrollment) => {
    const isOwn = ({ trackingId }: OfCase<unknown>): boolean =>
      enrollment.cases.some((each) => each.trackingId === trackingId);
    const own = latestOf(valuesOf(entries, "screening").filter(isOwn));
    const carried =
      earlier && enrollment.from <= addMonths(earlier.date, MONTHS_CARRIED) ? earlier : undefined;
    if (own?.completed) earlier = own;
    return {
      ...enrollment,
      screening: own ?? carried,
      carriedOver: !own && carried !== undefined,
      assessment: latestOf(valuesOf(entries, "assessment").filter(isOwn)),
      spans: valuesOf(entries, "span").filter(isOwn).sort(byBeginning),
    };
  });
}

function latestOf<Each extends Interview>(interviews: Each[]): Each | undefined {
  return interviews.sort((a, b) => a.date.localeCompare(b.date)).at(-1);
}

export function isPositive({ conditions, assistance }: Screening): boolean {
  return conditions.length + assistance.length > 0;
}

/** A span's case. The member left on the earlier of the state's date and the plan's. */
export function caseOf({ to, cases }: Membership, { trackingId }: KeptSpan): { planId: string; left?: Day } {
  const { planId, disenrolledOn } = cases.find((each) => each.trackingId === trackingId)!;
  return { planId, left: [to, disenrolledOn].flatMap((day) => day ?? []).sort()[0] };
}
