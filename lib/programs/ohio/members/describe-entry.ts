import type { EntryFacts } from "@/lib/core/tracking/timeline";
import type { Entry } from "@/lib/core/tracking/tracking";
import { formatDay, formatMonth } from "@/lib/core/values/day";
import type { CaseValues, Interview, PcpValues, Screening } from "./records";
import type { KeptSpan, OfCase } from "./state/entries";
import { ASSISTANCE, CONDITIONS, PAYMENT_ARRANGEMENTS, PCP_STATUSES, REASONS, SCREENERS } from "./tables";

export function describeEntry({ kind, value }: Entry): EntryFacts {
  if (kind === "pcp") return primaryCareFacts(value as PcpValues);
  if (kind === "case") return caseFacts(value as CaseValues);
  if (kind === "span") return spanFacts(value as KeptSpan);
  return interviewFacts(kind === "screening" ? "Screening" : "Assessment", value as OfCase<Interview>);
}

function named(table: ReadonlyMap<string, string>, ...codes: string[]): string {
  return codes.map((code) => table.get(code) ?? code).join("; ");
}

function primaryCareFacts({ month, planId, providerId, status, payment }: PcpValues): EntryFacts {
  return {
    title: `Primary care for ${formatMonth(month)}`,
    facts: {
      PCP: providerId,
      Status: named(PCP_STATUSES, status),
      Payment: named(PAYMENT_ARRANGEMENTS, payment),
      Plan: planId,
    },
  };
}

function caseFacts({ trackingId, planId, enrolledOn, disenrolledOn }: CaseValues): EntryFacts {
  return {
    title: `Case ${trackingId}`,
    facts: { Plan: planId, Enrolled: formatDay(enrolledOn), Disenrolled: formatDay(disenrolledOn ?? "") },
  };
}

function interviewFacts(step: string, interview: OfCase<Interview & Partial<Screening>>): EntryFacts {
  const {
    trackingId,
    completed,
    date,
    reason,
    conditions,
    description,
    by = "",
    assistance = [],
  } = interview;
  return {
    title: `${step} of case ${trackingId}`,
    facts: {
      Completed: completed ? "Yes" : "No",
      Date: formatDay(date),
      "Why not": named(REASONS, reason),
      By: named(SCREENERS, by),
      Conditions: named(CONDITIONS, ...conditions),
      Description: description,
      Assistance: named(ASSISTANCE, ...assistance),
    },
  };
}

function spanFacts({ id, trackingId, condition, description, from, to }: KeptSpan): EntryFacts {
  return {
    title: `Condition ${id} of case ${trackingId}`,
    facts: {
      Condition: named(CONDITIONS, condition),
      Description: description,
      Begins: formatDay(from),
      Ends: to ? formatDay(to) : "Open",
    },
  };
}
