import type { StandingReport } from "@/lib/core/responses/standing";
import type { Day } from "@/lib/core/values/day";
import { ascii, LINE_END } from "./text";

/** The printed reports are a line printer's page wide, and never break into pages. */
const PAGE_WIDTH = 132;

export function printedDay(day: Day): string {
  return `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)}`;
}

function spread(left: string, middle: string, right: string): string {
  const centred = ascii(middle).slice(0, PAGE_WIDTH / 2);
  return (
    (ascii(left).padEnd((PAGE_WIDTH - centred.length) >> 1) + centred).padEnd(PAGE_WIDTH - right.length) +
    right +
    LINE_END
  );
}

/** `number` is the report's, as in 947. */
export function heading(
  number: string,
  title: string,
  planId: string,
  { clock, plan, mode }: StandingReport,
): string {
  const today = printedDay(clock.day);
  return [
    spread(`REPORT ID: ECHAR${number}`, mode === "test" ? `${title} (TEST)` : title, "PAGE: 1"),
    spread(`PROGRAM #: ECHAL${number}`, `AS OF ${today}`, `RUN: ${today}`),
    spread(
      `HEALTH PLAN ID: ${planId}`,
      plan.name.toUpperCase(),
      `${clock.time.slice(0, 2)}:${clock.time.slice(2)}`,
    ),
    LINE_END,
  ].join("");
}
