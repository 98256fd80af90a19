import { EVERY_DAY } from "@/lib/core/calendar/schedules";
import { includes } from "@/lib/core/encounter/periods";
import type { Enrollment, Member } from "@/lib/core/encounter/reference";
import type { Addressee, Mailing } from "@/lib/core/mailing";
import { identifiersOf } from "@/lib/core/plan";
import type { ResponseFile } from "@/lib/core/responses/response";
import { readSections, type Row, type Section, writeSection } from "@/lib/core/responses/sections";
import { begins } from "@/lib/core/responses/sign";
import { unlessEmpty } from "@/lib/core/responses/unless-empty";
import { formatDay } from "@/lib/core/values/day";
import { carriesId, identityOf } from "@/lib/core/x12/enrollment/carried";
import { memberRevisions } from "@/lib/core/x12/enrollment/revisions";
import { fileSuffix } from "./file-suffix";

/** The manual names this file and no more, so its layout, codes and rules are ours. */

const KIND = "834-errors";

interface Rule {
  code: string;
  reason: string;
  fails(member: Member, enrollment: Enrollment): boolean;
}

const RULES: readonly Rule[] = [
  {
    code: "MEMBER-ID",
    reason: "The member ID is too long for an 834, or has a character that X12 cannot carry",
    fails: ({ id }) => !carriesId(id),
  },
  {
    code: "NAME",
    reason: "The last name has no letter that X12 can carry",
    fails: (member) => !/[A-Z]/.test(identityOf(member).lastName),
  },
  {
    code: "BEFORE-BIRTH",
    // A newborn's enrollment often runs from the first of the month.
    reason: "The enrollment begins before the month of birth",
    fails: ({ birthDate }, { from }) => from < `${birthDate.slice(0, 7)}-01`,
  },
  {
    code: "AFTER-DEATH",
    reason: "The enrollment begins after the date of death",
    fails: ({ deathDate }, { from }) => deathDate !== undefined && from > deathDate,
  },
  {
    code: "NOT-ELIGIBLE",
    reason: "The member is not eligible on the enrollment's first day",
    fails: ({ eligibility }, { from }) => eligibility?.some((span) => includes(span, from)) === false,
  },
];

const ERRORS: Section = {
  id: "errors",
  title: "Enrollment records in error",
  columns: [
    ["Member ID", 10],
    ["Name", 30],
    ["Plan ID", 8],
    ["From", 10],
    ["To", 10],
    ["Code", 12],
    ["Reason"],
  ],
  note: "Each is reported once. The state puts it right in its member list. The layout and the codes are Portico's own.",
};

const TOTALS: Section = { id: "totals", title: "Totals", columns: [["Total", 18], ["Count"]], facts: true };

interface EnrollmentError {
  enrollment: Enrollment;
  rule: Rule;
}

/** By what makes an error the same one, so that a new end date or rate cell does not report it again. */
function errorsIn(member: Member | undefined, planIds: readonly string[]): Map<string, EnrollmentError> {
  if (!member || member.pseudo) return new Map();
  const own = member.enrollments.filter(({ planId }) => planIds.includes(planId));
  return new Map(
    own.flatMap((enrollment) =>
      RULES.filter((rule) => rule.fails(member, enrollment)).map(
        (rule) => [`${enrollment.planId} ${enrollment.from} ${rule.code}`, { enrollment, rule }] as const,
      ),
    ),
  );
}

/** Counts them, by code, as it goes. */
async function* newErrors(addressee: Addressee, counts: Map<string, number>): AsyncGenerator<Row> {
  const { planIds, previousPlanIds, batches } = memberRevisions(addressee);
  for await (const revisions of batches) {
    for (const { before, after } of revisions) {
      if (!after) continue;
      const reported = errorsIn(before, previousPlanIds);
      for (const [key, { enrollment, rule }] of errorsIn(after, planIds)) {
        if (reported.has(key)) continue;
        counts.set(rule.code, (counts.get(rule.code) ?? 0) + 1);
        const name = [after.lastName, after.firstName].filter(Boolean).join(", ");
        const { planId, from, to } = enrollment;
        yield [after.id, name, planId, formatDay(from), formatDay(to ?? ""), rule.code, rule.reason];
      }
    }
  }
}

async function* textOf(
  errors: AsyncIterable<Row>,
  counts: ReadonlyMap<string, number>,
): AsyncIterable<string> {
  yield* writeSection(ERRORS, errors);
  const byCode = RULES.map(({ code }) => [code, counts.get(code) ?? 0] as const);
  yield* writeSection(TOTALS, [["Errors", byCode.reduce((sum, [, count]) => sum + count, 0)], ...byCode]);
}

export const ENROLLMENT_ERRORS: Mailing = {
  kinds: [
    {
      kind: KIND,
      sign: begins(`[${ERRORS.title}]`),
      title: "834 transaction error file",
      purpose: "Your enrollment records that could not go in an 834, and why.",
      tables: (text) => readSections(text, [ERRORS, TOTALS]),
    },
  ],
  schedule: EVERY_DAY,
  isFor: (plan) => identifiersOf(plan, "plan-id").length > 0,
  async *write(addressee): AsyncIterable<ResponseFile> {
    const counts = new Map<string, number>();
    const errors = await unlessEmpty(newErrors(addressee, counts));
    if (errors)
      yield { kind: KIND, name: `AIDP.P1BPIX01.${fileSuffix(addressee.plan)}`, text: textOf(errors, counts) };
  },
};
