import type { Period } from "@/lib/server/cycles/periods";
import type { Filter } from "../lists/filters";
import { formatTime } from "../ui/format";

export function periodLabel({ until }: Period, zone: string): string {
  return until ? `Up to ${formatTime(until, zone)}` : "For the next cut-off";
}

export function periodFilter(periods: readonly Period[], zone: string): Filter {
  const choices = periods.map((period) => [period.id, { label: periodLabel(period, zone) }]);
  return { name: "period", label: "Period", choices: Object.fromEntries(choices) };
}
