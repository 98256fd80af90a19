import { identifiersOf } from "@/lib/core/plan";
import type { Section } from "@/lib/core/responses/sections";
import type { ProcessedFile, TrackedMember } from "@/lib/core/tracking/tracking";
import { formatDay, monthOf } from "@/lib/core/values/day";
import { FIRST_SCREENED_ENROLLMENT, latestEnrollmentMonth } from "../enrollment";
import { submissionMonthOf } from "../file-name";
import { caseOf, isPositive, type Membership, membershipsOf } from "../state/history";
import { periodsOf } from "../state/periods";
import type { Listed } from "./lists";
import {
  ASSESSMENT_NO_RESULTS,
  ASSESSMENT_NOT_SENT,
  OPEN_SPANS,
  SCREENING_NO_RESULTS,
  SCREENING_NOT_SENT,
} from "./sections";

function membershipsIn({ plan }: ProcessedFile, { member, entries }: TrackedMember): Membership[] {
  return membershipsOf(periodsOf(member, identifiersOf(plan, "plan-id")), entries);
}

function owedFor({ screening, assessment }: Membership): Section[] {
  const owed: Section[] = [];
  if (!screening?.completed) owed.push(screening ? SCREENING_NO_RESULTS : SCREENING_NOT_SENT);
  if (assessment && !assessment.completed) owed.push(ASSESSMENT_NO_RESULTS);
  if (!assessment && screening && isPositive(screening)) owed.push(ASSESSMENT_NOT_SENT);
  return owed;
}

/** Results are expected for each member who is still enrolled, and whose record this file could have held. */
export async function* outstanding(file: ProcessedFile): AsyncIterable<Listed> {
  const { asOf, fileName } = file;
  const latest = latestEnrollmentMonth(submissionMonthOf(fileName, asOf));
  for await (const tracked of file.members()) {
    const { memberId, member } = tracked;
    for (const membership of membershipsIn(file, tracked)) {
      const { from, to, planId, onRecord } = membership;
      if (from < FIRST_SCREENED_ENROLLMENT || monthOf(from) > latest) continue;
      if ((to !== null && to < asOf) || (member && !onRecord)) continue;
      const row = [memberId, planId, formatDay(from), formatDay(member?.birthDate ?? "")];
      for (const section of owedFor(membership)) yield [section, row];
    }
  }
}

export async function* openSpans(file: ProcessedFile): AsyncIterable<Listed> {
  for await (const tracked of file.membersWithEntries()) {
    for (const membership of membershipsIn(file, tracked)) {
      for (const span of membership.spans) {
        const { trackingId, id, condition, from, to } = span;
        const { planId, left } = caseOf(membership, span);
        if (to !== null || left === undefined || left >= file.asOf) continue;
        const enrollment = [tracked.memberId, planId, formatDay(membership.from), formatDay(left)];
        yield [OPEN_SPANS, [...enrollment, trackingId, id, condition, formatDay(from)]];
      }
    }
  }
}
