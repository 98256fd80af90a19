import { type Day, daysBetween } from "../values/day";
import { sum } from "../values/money";
import { lastDayOf, type Month } from "./months";

/** What stands out about a plan's month of service. */
export type Remark = "gap" | "drop" | "coming";

/** A month is compared with the middle one of this many before it. */
const MONTHS_COMPARED = 6;
/** One large month, such as a plan's first, does not yet say what is usual. */
const MONTHS_FOR_A_DROP = 3;
const DROP_BELOW = 0.7;
/** Counts vary by about their square root for no reason, so a shortfall must be this many times that. */
const BEYOND_CHANCE = 3;

const RUN_OUT = { share: 0.9, least: 60, most: 180 };

/** Encounters that came this many days after the end of their month of service. */
export interface Lag {
  days: number;
  count: number;
}

/** The days that a month's encounters take to come in from this plan: those in which nine in ten have. */
export function runOutDays(lags: readonly Lag[]): number {
  let left = RUN_OUT.share * sum(lags, ({ count }) => count);
  const reached = lags.toSorted((a, b) => a.days - b.days).find(({ count }) => (left -= count) <= 0);
  return Math.min(RUN_OUT.most, Math.max(RUN_OUT.least, reached?.days ?? RUN_OUT.most));
}

export interface Judged {
  remark: Remark | null;
  /** What the months before lead one to expect. Null where there are none. */
  usual: number | null;
}

/** `counts` are of consecutive months, earliest first. Nothing is said of those before the plan's first encounter. */
export function judgeMonths(
  counts: readonly { month: Month; count: number }[],
  runOut: number,
  today: Day,
): Map<Month, Judged> {
  const judged = new Map<Month, Judged>();
  const earlier: number[] = [];
  for (const { month, count } of counts) {
    const compared = earlier.slice(-MONTHS_COMPARED);
    const usual = median(compared);
    let remark: Remark | null = null;
    if (daysBetween(lastDayOf(month), today) <= runOut) remark = "coming";
    else if (usual !== null && usual - count > BEYOND_CHANCE * Math.sqrt(usual)) {
      if (count === 0) remark = "gap";
      else if (count < DROP_BELOW * usual && compared.length >= MONTHS_FOR_A_DROP) remark = "drop";
    }
    judged.set(month, { remark, usual });
    // A lower level can become the usual one. Sending nothing cannot.
    if (count > 0) earlier.push(count);
  }
  return judged;
}

function median(counts: readonly number[]): number | null {
  const sorted = counts.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length > 0
    ? Math.round((sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2)
    : null;
}
