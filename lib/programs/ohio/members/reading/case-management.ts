import { formatDay, formatDays } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import { CODES } from "../codes";
import { CASE_MANAGEMENT, PARTS, readSoundSpan, SPAN_PARTS, type SpanPart } from "../layouts";
import { type CaseManagementValues, type CaseSpan, type CaseValues, placeInSpan } from "../records";
import { CONDITIONS } from "../tables";
import { checkDescription, checkRetired } from "./conditions";
import { CASE_EDITS, caseIdentity, checkCase, checkWithin } from "./identity";
import type { MemberFile } from "./member-file";
import { RecordCheck, type Slot, type TextRule } from "./record-check";

const SLOTS = Object.fromEntries(
  PARTS.map((part, index) => [part, { index, name: SPAN_PARTS[part] }]),
) as Record<SpanPart, Slot>;

const ID: TextRule = {
  missing: CODES["48"],
  invalid: CODES["34"],
  allowed: /^\d{1,6}$/,
  must: "up to 6 digits",
};
const ACTION: TextRule = { missing: CODES["50"], invalid: CODES["49"], allowed: /^[AC]$/, must: "A or C" };
const CONDITION: TextRule = {
  missing: CODES["15"],
  invalid: CODES["51"],
  allowed: CONDITIONS,
  must: "one of the condition codes",
};
const BEGINS = { missing: CODES["14"], invalid: CODES["52"], early: CODES["61"], late: CODES["62"] };
const ENDS = { invalid: CODES["53"] };

const SIX_VALUES =
  "Send six values with commas between them: condition tracking ID, change indicator, condition code, description, begin date and end date. Keep the comma of one that is empty.";

function checkSpan(
  set: RecordCheck,
  enrollment: Partial<CaseValues>,
  earlier: readonly Partial<CaseSpan>[],
): Partial<CaseSpan> {
  const id = set.text(SLOTS.id, ID);
  if (id && earlier.some((span) => span.id === id)) {
    set.flag(
      CODES["37"],
      SLOTS.id,
      `An earlier data set of this record has the condition tracking ID ${id}.`,
    );
  }
  const action = set.text(SLOTS.action, ACTION) as CaseSpan["action"] | undefined;
  const condition = set.text(SLOTS.condition, CONDITION);
  const conditions = condition ? [condition] : undefined;
  const description = checkDescription(set, SLOTS.description, conditions);
  const from = set.date(SLOTS.from, BEGINS) ?? undefined;
  const to = set.date(SLOTS.to, ENDS);
  if (from) {
    if (conditions) checkRetired(set, SLOTS.condition, conditions, from, CONDITION.invalid);
    checkWithin(set, SLOTS.from, from, enrollment, BEGINS);
    if (to && to < from) set.refuse(CODES["69"], SLOTS.to, `is before the begin date, ${formatDay(from)}`);
  }
  return { id, action, condition, description, from, to };
}

export const CASE_MANAGEMENT_FILE: MemberFile<CaseManagementValues> = {
  id: "case-management",
  title: "Case management file",
  layout: CASE_MANAGEMENT,
  edits: [
    ...CASE_EDITS,
    ...(["14", "15", "34", "37", "48", "49", "50", "51", "52", "53", "61", "62", "69"] as const).map(
      (code) => CODES[code],
    ),
    ...(["28", "29", "75", "76", "77"] as const).map((code) => CODES[code]),
  ],
  unlabelled: CODES["40"],
  check(record, repeated, sent) {
    const enrollment = checkCase(record);
    const spans: Partial<CaseSpan>[] = [];
    repeated.forEach((value, index) => {
      if (value === undefined) return;
      const parts = readSoundSpan(value);
      if (parts) {
        const { id, action, condition, description, from, to } = parts;
        const values = [id, action, condition, description, from, to];
        const set = new RecordCheck(
          record.file,
          values,
          (slot) => placeInSpan({ sent }, index, PARTS[slot.index]!),
          record.raise,
        );
        spans.push(checkSpan(set, enrollment, spans));
        return;
      }
      const at = CASE_MANAGEMENT.place(sent, CASE_MANAGEMENT.fields.spans, index);
      const has =
        value === "" ? "is empty" : `has ${countOf(value.split(",").length, "value")}, not ${PARTS.length}`;
      record.raise(CODES[value === "" ? "48" : "01"], {
        at,
        message: `The data set ${has}.`,
        fix: SIX_VALUES,
      });
    });
    const { trackingId, planId, enrolledOn, disenrolledOn } = enrollment;
    return { trackingId, planId, enrolledOn, disenrolledOn, spans } as CaseManagementValues;
  },
  identity: caseIdentity,
  summary: ({ spans }) =>
    spans
      .map(
        ({ action, id, from, to }) =>
          `${action === "A" ? "Add" : "Change"} span ${id}, ${formatDays(from, to)}`,
      )
      .join("; "),
};
