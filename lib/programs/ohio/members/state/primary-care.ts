import type { Entry, Tracking } from "@/lib/core/tracking/tracking";
import { addDays, addMonths, type Span } from "@/lib/core/values/day";
import { PCP } from "../layouts";
import { type PcpData, type PcpValues, placeOf } from "../records";
import { overlay, valuesOf } from "./entries";
import { checkEnrollment, checkRecipient, periodsWithSender } from "./member-file";
import { type Period, periodIn } from "./periods";

export const PCP_RULES: Omit<Tracking<PcpData>, "report"> = {
  screen(_, record, context) {
    const { memberId, data } = record;
    if (!data.values || !context.reference.members?.has(memberId))
      return checkRecipient(record, PCP, context);
    return checkEnrollment(periodsWithSender(memberId, context), data.values, {
      member: () => placeOf(data, PCP, "memberId"),
      date: () => placeOf(data, PCP, "month"),
    });
  },
  apply: (_, { data: { values } }, { partner }) => ({
    changes: [overlay("pcp", [partner, values!.month], values!)],
    findings: [],
  }),
};

/** A month's record, and how long it holds. */
export interface PrimaryCare extends PcpValues, Span {}

function endOf(month: string, monthsOn: number = 0): string {
  return addDays(addMonths(`${month}-01`, monthsOn + 1), -1);
}

/**
 * One plan's records in order of month. Each holds until the next, or until its enrollment ends. `periods` is
 * undefined where the member file cannot say.
 */
export function primaryCareOf(
  periods: readonly Period[] | undefined,
  entries: readonly Entry[],
): PrimaryCare[] {
  const records = valuesOf(entries, "pcp").sort((a, b) => a.month.localeCompare(b.month));
  return records.map((record, index) => {
    const first = `${record.month}-01`;
    // The state can take an enrollment back after the record came, and then nothing carries it forward.
    const period = periods
      ? (periodIn(periods, record.month) ?? { from: first, to: endOf(record.month) })
      : undefined;
    const next = records[index + 1];
    const ends = [period?.to, next && endOf(next.month, -1)].flatMap((day) => day ?? []).sort();
    return { ...record, from: period && period.from > first ? period.from : first, to: ends[0] ?? null };
  });
}
