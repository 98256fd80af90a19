import type { Field } from "@/lib/core/flat/layout";
import { identifiersOf, type Plan } from "@/lib/core/plan";
import type { Day } from "@/lib/core/values/day";
import { listOf } from "@/lib/core/values/words";
import { CONVERTING, SLOTS } from "../codes";
import { EDITS } from "../edits";
import type { KeyFields, SentRecord } from "../sent-record";
import { writeDay } from "../write-day";
import { checkCode, checkDate, checkDigits, checkMemberId, flagFilled, flagValue } from "./values";

/** The partner whose file it is, by its MMIS IDs. One that is both a plan and a Health Home has both kinds. */
export interface Sender {
  name: string;
  planIds: readonly string[];
  healthHomeIds: readonly string[];
}

export function senderOf(plan: Plan): Sender {
  const [planIds, healthHomeIds] = [identifiersOf(plan, "plan-id"), identifiersOf(plan, "provider-id")];
  return { name: plan.name, planIds, healthHomeIds };
}

/** What holds for every record of a file. */
export interface Circumstances {
  asOf: Day;
  processedOn: Day;
  /** The first day of the month of processing. */
  tooLate: Day;
  /** Known only to the portal. */
  sender: Sender | undefined;
}

/** The primary key, which Add, Change and Delete records share. Returns the begin date, if it is a date. */
export function checkKey(sent: SentRecord, fields: KeyFields, circumstances: Circumstances): Day | null {
  checkMemberId(sent, fields.memberId);
  checkPlanId(sent, fields.planId);
  checkDigits(sent, fields.healthHomeId, EDITS.healthHomeId);
  checkDigits(sent, fields.agencyId, EDITS.agencyId);
  if (circumstances.sender) checkSender(sent, fields, circumstances.sender);
  checkCode(sent, fields.converting, CONVERTING, EDITS.converting);
  checkSlot(sent, fields);
  return checkBegin(sent, fields.begin, circumstances);
}

/** Exports often fill an empty number with zeros, which would make a fee-for-service member a plan's. */
function checkPlanId(sent: SentRecord, field: Field): void {
  if (field.number(sent.line) === 0)
    flagValue(sent, EDITS.planId, field, "a plan's ID, or spaces for no plan");
  else if (sent.has(field)) checkDigits(sent, field, EDITS.planId);
}

function checkBegin(sent: SentRecord, field: Field, { tooLate, processedOn }: Circumstances): Day | null {
  const begin = checkDate(sent, field);
  if (!begin) return null;
  if (!begin.endsWith("-01")) {
    const expected = writeDay(`${begin.slice(0, 8)}01`);
    sent.flag(EDITS.beginMidMonth, field, `The segment begins on ${begin}, not on the first of a month.`, {
      expected,
    });
  }
  if (begin >= tooLate) {
    const message = `The segment begins on ${begin}, but the file to be processed on ${processedOn} can hold only segments that begin before ${tooLate}.`;
    sent.flag(EDITS.future, field, message);
  }
  return begin;
}

function checkSlot(sent: SentRecord, { converting, slot }: KeyFields): void {
  const indicator = sent.text(converting);
  if (indicator !== "N") {
    if (indicator === "Y" || sent.has(slot)) checkCode(sent, slot, SLOTS, EDITS.slot);
  } else if (sent.has(slot)) flagFilled(sent, EDITS.slot, slot, "when the indicator is N");
}

const RIGHT_SENDER = "Check that you chose the right file and the right organization, or correct the ID.";

/** A managed care member's record comes from the plan, and a fee-for-service member's from the Health Home. */
function checkSender(sent: SentRecord, { planId, healthHomeId }: KeyFields, sender: Sender): void {
  if (!sent.sound(planId)) return;
  const { name, planIds, healthHomeIds } = sender;
  const flag = (field: Field, own: readonly string[], message: string): void =>
    sent.flag(EDITS.notYours, field, message, {
      expected: listOf(own, "or") || undefined,
      fix: RIGHT_SENDER,
    });

  if (sent.has(planId)) {
    if (planIds.includes(sent.text(planId))) return;
    const whose = planIds.length > 0 ? "has another ID" : "reports only fee-for-service members";
    flag(planId, planIds, `The record is for the plan ${sent.text(planId)}, but ${name} ${whose}.`);
  } else if (healthHomeIds.length === 0) {
    flag(planId, planIds, `The record names no plan, but ${name} reports only the members of its plan.`);
  } else if (sent.sound(healthHomeId) && !healthHomeIds.includes(sent.text(healthHomeId))) {
    const message = `The record is for the Health Home ${sent.text(healthHomeId)}, but ${name} has another ID.`;
    flag(healthHomeId, healthHomeIds, message);
  }
}
