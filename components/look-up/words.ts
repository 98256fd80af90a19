import type { BenefitLimit, CodeRange, ProcedureRule } from "@/lib/core/encounter/reference";
import type { Span } from "@/lib/core/values/day";
import { capitalized, countOf, rangeWords } from "@/lib/core/values/words";
import { formatDays } from "../ui/format";

export function spanWords({ from, to }: Span): string {
  return formatDays(from, to);
}

function ageWords({ minAge, maxAge }: { minAge?: number; maxAge?: number }): string | undefined {
  if (minAge === undefined) return maxAge === undefined ? undefined : `age ${maxAge} and under`;
  return maxAge === undefined ? `age ${minAge} and over` : `ages ${minAge} to ${maxAge}`;
}

export function ruleWords(rule: ProcedureRule): string {
  const { places, modifiers, sex, maxDailyUnits } = rule;
  const parts = [
    places?.length && `places ${places.join(", ")}`,
    modifiers?.length && `modifiers ${modifiers.join(", ")}`,
    ageWords(rule),
    sex && (sex === "F" ? "female only" : "male only"),
    maxDailyUnits !== undefined && `at most ${countOf(maxDailyUnits, "unit")} a day`,
  ];
  return capitalized(parts.filter(Boolean).join("; ") || "no restrictions");
}

export function allowanceWords({ most, measure }: Pick<BenefitLimit, "most" | "measure">): string {
  return countOf(most, measure.slice(0, -1));
}

export function limitWords(limit: BenefitLimit): string {
  const allowance = `${allowanceWords(limit)} a year from ${limit.yearStarts.replace("-", "/")}`;
  return `${limit.name}: ${[allowance, ageWords(limit)].filter(Boolean).join(", ")}`;
}

/** Ranges that share their dates are listed together. */
export function servicesByPeriod(
  services: readonly (CodeRange & Span)[],
): { span: Span; ranges: string[] }[] {
  const groups = new Map<string, { span: Span; ranges: string[] }>();
  for (const service of services) {
    const group = groups.get(spanWords(service)) ?? { span: service, ranges: [] };
    group.ranges.push(rangeWords(service));
    groups.set(spanWords(service), group);
  }
  return [...groups.values()];
}
