import { identifiersOf } from "@/lib/core/plan";
import type { TimelineQuestion, TimelineSection } from "@/lib/core/tracking/timeline";
import { formatDay, formatDays, formatMonth } from "@/lib/core/values/day";
import { listOf } from "@/lib/core/values/words";
import type { Interview } from "../records";
import {
  ASSISTANCE,
  CONDITIONS,
  OTHER_CONDITION,
  PAYMENT_ARRANGEMENTS,
  PCP_STATUSES,
  REASONS,
} from "../tables";
import { sentBy, valuesOf } from "./entries";
import { caseOf, type Membership, membershipsOf } from "./history";
import { byBeginning, periodsOf, touchesMonth } from "./periods";
import { type PrimaryCare, primaryCareOf } from "./primary-care";

export function timeline(question: TimelineQuestion): TimelineSection[] {
  const { member, partners } = question;
  const care: PrimaryCare[] = [];
  const memberships: Membership[] = [];
  // Nothing is carried from one plan to another.
  for (const partner of new Set(question.entries.map((entry) => entry.partner))) {
    const entries = sentBy(question.entries, partner);
    const plan = partners?.get(partner);
    const sentUnder = [...valuesOf(entries, "pcp"), ...valuesOf(entries, "case")].map(({ planId }) => planId);
    const periods = periodsOf(member, plan ? identifiersOf(plan, "plan-id") : sentUnder);
    care.push(...primaryCareOf(member && periods, entries));
    memberships.push(...membershipsOf(periods, entries));
  }
  memberships.sort(byBeginning);
  return [
    primaryCareSection(care.sort(byBeginning), question),
    screeningSection(memberships, question),
    caseManagementSection(memberships, question),
  ];
}

function isEnrolled({ member, month }: TimelineQuestion): boolean {
  return member?.enrollments.some((enrollment) => touchesMonth(enrollment, month)) ?? true;
}

function notEnrolled({ month }: TimelineQuestion): string {
  return `No enrollment is shown for ${formatMonth(month)}.`;
}

function primaryCareSection(care: readonly PrimaryCare[], question: TimelineQuestion): TimelineSection {
  return {
    title: "Primary care",
    answer: primaryCareAnswer(care, question),
    columns: ["Month sent for", "Plan", "PCP", "Status", "Payment", "Holds"],
    rows: care.map(({ month, planId, providerId, status, payment, from, to }) => ({
      cells: [
        formatMonth(month),
        planId,
        providerId,
        PCP_STATUSES.get(status) ?? status,
        PAYMENT_ARRANGEMENTS.get(payment) ?? payment,
        formatDays(from, to),
      ],
      span: { from, to, label: providerId ? `PCP ${providerId}` : "No PCP" },
    })),
  };
}

function primaryCareAnswer(care: readonly PrimaryCare[], question: TimelineQuestion): string {
  const month = formatMonth(question.month);
  const holding = care.findLast((each) => touchesMonth(each, question.month));
  if (!holding)
    return isEnrolled(question) ? `No PCP has been reported for ${month}.` : notEnrolled(question);

  const who = holding.providerId ? `the PCP is ${holding.providerId}` : "the member has no PCP";
  if (holding.month === question.month) return `In ${month} ${who}, as sent for that month.`;
  const proviso = question.member ? "" : ", if the member was still enrolled";
  return `In ${month} ${who}, carried forward from ${formatMonth(holding.month)}${proviso}.`;
}

function conditionName(code: string, description: string): string {
  return `${code === OTHER_CONDITION ? description : CONDITIONS.get(code)} (${code})`;
}

function resultOf(interview: Interview & { assistance?: string[] }): string {
  const { completed, reason, conditions, description, assistance = [] } = interview;
  if (!completed) return `Not completed: ${REASONS.get(reason)}`;
  const found = [
    ...conditions.map((code) => conditionName(code, description)),
    ...assistance.map((code) => ASSISTANCE.get(code)),
  ];
  return found.join("; ") || "Negative";
}

function screeningSection(memberships: readonly Membership[], question: TimelineQuestion): TimelineSection {
  const rows = memberships.flatMap(({ from, to, planId, screening, carriedOver, assessment }) => {
    const steps = [
      [carriedOver ? "Screening, carried over" : "Screening", screening],
      ["Assessment", assessment],
    ] as const;
    return steps.flatMap(([step, interview]) => {
      if (!interview) return [];
      const { trackingId, date } = interview;
      return {
        cells: [formatDays(from, to), planId, trackingId, step, formatDay(date), resultOf(interview)],
      };
    });
  });
  const current = memberships.findLast((each) => touchesMonth(each, question.month));
  return {
    title: "Screening and assessment",
    answer:
      current || isEnrolled(question) ? screeningAnswer(current, question.month) : notEnrolled(question),
    columns: ["Enrollment", "Plan", "Case tracking ID", "Step", "Date", "Result"],
    rows,
  };
}

function screeningAnswer(membership: Membership | undefined, month: string): string {
  const { screening, carriedOver, assessment } = membership ?? {};
  const told = (step: string, interview: Interview | undefined): string => {
    if (!interview) return `no ${step}`;
    return `${interview.completed ? "a completed" : "an attempted"} ${step} of ${formatDay(interview.date)}`;
  };
  const carried = carriedOver ? ", carried over from an earlier enrollment," : "";
  return `The enrollment that includes ${formatMonth(month)} has ${told("screening", screening)}${carried} and ${told("assessment", assessment)}.`;
}

function caseManagementSection(
  memberships: readonly Membership[],
  { month, today }: TimelineQuestion,
): TimelineSection {
  const spans = memberships
    .flatMap((membership) =>
      membership.spans.map((span) => {
        const { planId, left } = caseOf(membership, span);
        return {
          ...span,
          planId,
          label: conditionName(span.condition, span.description),
          left: span.to === null && left !== undefined && left < today ? left : undefined,
        };
      }),
    )
    .sort(byBeginning);
  // An open span does not outlast its enrollment, though the plan has yet to end it.
  const managed = spans.filter(({ from, to, left }) => touchesMonth({ from, to: to ?? left ?? null }, month));
  const conditions = [...new Set(managed.map(({ label }) => label))];
  return {
    title: "Case management",
    answer: `In ${formatMonth(month)} the member is ${managed.length > 0 ? `case managed for ${listOf(conditions, "and")}` : "not case managed"}.`,
    columns: ["Condition", "Plan", "Case tracking ID", "Condition tracking ID", "Begins", "Ends"],
    rows: spans.map(({ label, planId, trackingId, id, from, to, left }) => {
      const open = left ? `Open, though the member left on ${formatDay(left)}` : "Open";
      return {
        cells: [label, planId, trackingId, id, formatDay(from), to ? formatDay(to) : open],
        span: { from, to, label },
      };
    }),
  };
}
