import { instantIn } from "@/lib/core/calendar/days";
import { HISTORY_TYPE, holdsClaims } from "@/lib/core/record-kinds";
import { firstDayOf, type Month, monthAfter } from "@/lib/core/scorecards/months";
import { db } from "../db/client";
import { type Asked, type Page, pageOfAll } from "../paging";
import { ofPlans } from "./tally";
import type { ScorecardView } from "./view";

export interface ScoredFile {
  id: string;
  serial: number;
  partnerId: string;
  /** That of its receipt, in the program's time zone. */
  month: Month;
  records: number;
  rejected: number;
  encounters: number;
}

/** The files of claims that were received in the period and have been judged to the end, in order of receipt. */
export async function scoredFiles(view: ScorecardView): Promise<ScoredFile[]> {
  const { timeZone } = view.program;
  const startOf = (month: Month): Date => instantIn(timeZone, firstDayOf(month), "00:00");
  const files = await db().$queryRaw<(ScoredFile & { type: string | null })[]>`
    SELECT id, serial, partner_id AS "partnerId", type, records, rejected, encounters,
      to_char(uploaded_at AT TIME ZONE ${timeZone}::text, 'YYYY-MM') AS month
    FROM submission
    WHERE ${ofPlans(view)} AND uploaded_at >= ${startOf(view.from)} AND uploaded_at < ${startOf(monthAfter(view.to))}
      AND stage IN ('processed', 'final') AND NOT dry_run AND disposition IS NULL AND type <> ${HISTORY_TYPE}
    ORDER BY serial`;
  return files.filter(({ type }) => holdsClaims(type));
}

/** A plan sends a few files a month, so they are put in order in memory. */
export function pageOfFilesBy<Sort extends string, File extends Record<Sort | "serial", number>>(
  files: readonly File[],
  { sort, direction, ...page }: Asked & { sort: Sort },
): Page<File> {
  const sign = direction === "asc" ? 1 : -1;
  const all = files.toSorted((a, b) => sign * (a[sort] - b[sort] || a.serial - b.serial));
  return pageOfAll(all, sort, page);
}
