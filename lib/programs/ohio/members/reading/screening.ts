import type { Edit } from "@/lib/core/edits/edit";
import { formatDay } from "@/lib/core/values/day";
import { CODES } from "../codes";
import { FIRST_SCREENED_ENROLLMENT } from "../enrollment";
import { SCREENING } from "../layouts";
import type { CaseValues, Interview, Screening, ScreeningValues } from "../records";
import { ASSISTANCE, CONDITIONS, REASONS } from "../tables";
import { checkDescription, checkList, checkRetired } from "./conditions";
import { CASE_EDITS, caseIdentity, checkCase, checkWithin } from "./identity";
import type { MemberFile } from "./member-file";
import type { RecordCheck, Slot, TextRule, ValueRule } from "./record-check";

const { fields } = SCREENING;

/** The same rules hold for the screening and the assessment, each under codes of its own. */
interface Half {
  noun: "screening" | "assessment";
  slots: readonly Slot[];
  completed: TextRule & { slot: Slot };
  date: ValueRule & { slot: Slot; early: Edit; late: Edit };
  conditions: { slot: Slot; invalid: Edit };
  description: Slot;
  reason: TextRule & { slot: Slot };
  noReason: Edit;
  completedWithReason: Edit;
  notCompletedWithResults: Edit;
}

const INDICATOR = { allowed: /^[TF]$/, must: "T or F" };
const REASON = { allowed: REASONS, must: "one of the reason codes" };
const SCREENED_BY: TextRule = {
  missing: CODES["18"],
  invalid: CODES["06"],
  allowed: /^0?[12]$/,
  must: "01 or 02",
};

const SCREENING_HALF: Half = {
  noun: "screening",
  slots: SCREENING.inOrder.slice(fields.screeningCompleted.index, fields.assessmentCompleted.index),
  completed: { slot: fields.screeningCompleted, missing: CODES["16"], invalid: CODES["42"], ...INDICATOR },
  date: {
    slot: fields.screeningDate,
    missing: CODES["17"],
    invalid: CODES["43"],
    early: CODES["35"],
    late: CODES["58"],
  },
  conditions: { slot: fields.screeningConditions, invalid: CODES["08"] },
  description: fields.screeningDescription,
  reason: { slot: fields.screeningReason, invalid: CODES["09"], ...REASON },
  noReason: CODES["20"],
  completedWithReason: CODES["54"],
  notCompletedWithResults: CODES["55"],
};

const ASSESSMENT_HALF: Half = {
  noun: "assessment",
  slots: SCREENING.inOrder.slice(fields.assessmentCompleted.index),
  completed: { slot: fields.assessmentCompleted, missing: CODES["21"], invalid: CODES["44"], ...INDICATOR },
  date: {
    slot: fields.assessmentDate,
    missing: CODES["22"],
    invalid: CODES["45"],
    early: CODES["59"],
    late: CODES["60"],
  },
  conditions: { slot: fields.assessmentConditions, invalid: CODES["46"] },
  description: fields.assessmentDescription,
  reason: { slot: fields.assessmentReason, invalid: CODES["47"], ...REASON },
  noReason: CODES["24"],
  completedWithReason: CODES["56"],
  notCompletedWithResults: CODES["57"],
};

function editsOf({ completed, date, conditions, reason, ...half }: Half): Edit[] {
  const ofValues = [completed, date, conditions, reason].flatMap((rule: ValueRule) =>
    [rule.missing ?? [], rule.invalid].flat(),
  );
  return [
    ...ofValues,
    date.early,
    date.late,
    half.noReason,
    half.completedWithReason,
    half.notCompletedWithResults,
  ];
}

function isSent(record: RecordCheck, { slots }: Half): boolean {
  return slots.some((slot) => record.sent(slot));
}

/** `hasOtherResults` is for the screening's second field of results. */
function checkHalf(
  record: RecordCheck,
  half: Half,
  enrollment: Partial<CaseValues>,
  hasOtherResults: boolean,
): Partial<Interview> {
  const indicator = record.text(half.completed.slot, half.completed);
  const date = record.date(half.date.slot, half.date) ?? undefined;
  if (date) checkWithin(record, half.date.slot, date, enrollment, half.date);
  const conditions = checkList(record, half.conditions.slot, CONDITIONS, half.conditions.invalid);
  if (conditions && date)
    checkRetired(record, half.conditions.slot, conditions, date, half.conditions.invalid);
  const description = checkDescription(record, half.description, conditions);
  const reason = record.text(half.reason.slot, half.reason);

  const { noun } = half;
  if (indicator === "T" && reason) {
    const message = `The ${noun} is marked as completed, but has a reason why it was not.`;
    record.flag(half.completedWithReason, half.reason.slot, message);
  } else if (indicator === "F" && reason === "") {
    record.flag(
      half.noReason,
      half.reason.slot,
      `The ${noun} is marked as not completed, but has no reason.`,
    );
  } else if (indicator === "F" && reason && (conditions?.length || hasOtherResults)) {
    const slot = conditions?.length ? half.conditions.slot : fields.assistance;
    record.flag(
      half.notCompletedWithResults,
      slot,
      `The ${noun} is marked as not completed, but has results.`,
    );
  }
  return { completed: indicator === "T", date, conditions, description, reason };
}

function checkScreening(record: RecordCheck, enrollment: Partial<CaseValues>): Partial<Screening> {
  const by = record.text(fields.screenedBy, SCREENED_BY)?.padStart(2, "0");
  const assistance = checkList(record, fields.assistance, ASSISTANCE, CODES["07"]);
  const { completed, date, conditions, description, reason } = checkHalf(
    record,
    SCREENING_HALF,
    enrollment,
    Boolean(assistance?.length),
  );
  if (
    completed &&
    conditions?.length === 0 &&
    assistance?.length === 0 &&
    description === "" &&
    reason === ""
  ) {
    const message = "The screening is marked as completed and has no results, so it counts as negative.";
    record.flag(CODES["19"], fields.screeningConditions, message);
  }
  return { completed, date, conditions, description, reason, by, assistance };
}

function inWords(noun: string, interview: Interview | null): string[] {
  return interview
    ? [`${noun} ${interview.completed ? "of" : "not completed on"} ${formatDay(interview.date)}`]
    : [];
}

export const SCREENING_FILE: MemberFile<ScreeningValues> = {
  id: "screening",
  title: "Screening and assessment file",
  layout: SCREENING,
  edits: [
    ...CASE_EDITS,
    ...editsOf(SCREENING_HALF),
    ...editsOf(ASSESSMENT_HALF),
    ...(["06", "07", "18", "19", "63", "64", "73"] as const).map((code) => CODES[code]),
  ],
  unlabelled: CODES["40"],
  check(record) {
    const enrollment = checkCase(record);
    const { trackingId, planId, enrolledOn, disenrolledOn } = enrollment;
    if (enrolledOn && enrolledOn < FIRST_SCREENED_ENROLLMENT) {
      record.refuse(CODES["73"], fields.enrolledOn, `is before ${formatDay(FIRST_SCREENED_ENROLLMENT)}`);
    }
    const screening = isSent(record, SCREENING_HALF) ? checkScreening(record, enrollment) : null;
    const assessment = isSent(record, ASSESSMENT_HALF)
      ? checkHalf(record, ASSESSMENT_HALF, enrollment, false)
      : null;
    const isEmpty = (slot: Slot): boolean => record.sent(slot) === "";
    if (SCREENING_HALF.slots.every(isEmpty) && ASSESSMENT_HALF.slots.every(isEmpty)) {
      record.flag(
        CODES["16"],
        fields.screeningCompleted,
        "The record has neither a screening nor an assessment.",
      );
    }
    return { trackingId, planId, enrolledOn, disenrolledOn, screening, assessment } as ScreeningValues;
  },
  identity: caseIdentity,
  summary: ({ screening, assessment }) =>
    [
      ...inWords("Screening", screening),
      ...inWords(screening ? "assessment" : "Assessment", assessment),
    ].join(", "),
};
