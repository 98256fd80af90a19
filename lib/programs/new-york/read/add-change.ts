import type { Day } from "@/lib/core/values/day";
import { lastDayOf, monthNumber } from "@/lib/core/values/month";
import { inSentence } from "@/lib/core/values/words";
import {
  END_REASONS,
  GENDERS,
  LOST_TO_SERVICES,
  REFERRALS,
  REFUSED_CONSENT,
  STATUSES,
  TRANSFERRED,
} from "../codes";
import { EDITS } from "../edits";
import { ADD_CHANGE } from "../layouts";
import type { SentRecord } from "../sent-record";
import { writeDay } from "../write-day";
import { checkKey, type Circumstances } from "./key";
import { checkCode, checkDate, checkDigits, fixForSpaces, flagFilled, flagValue } from "./values";

const { fields } = ADD_CHANGE;

export function checkAddOrChange(sent: SentRecord, circumstances: Circumstances): void {
  const begin = checkKey(sent, fields, circumstances);
  const born = checkDate(sent, fields.birthDate, EDITS.birthDate);
  if (born && born > circumstances.asOf) {
    sent.flag(EDITS.birthDate, fields.birthDate, `The date of birth, ${born}, is in the future.`);
  }
  checkCode(sent, fields.gender, GENDERS, EDITS.gender);
  checkCode(sent, fields.status, STATUSES, EDITS.status);
  if (sent.has(fields.end)) checkEnd(sent, begin);
  checkEndReason(sent);
  checkWhatTheReasonCallsFor(sent);
  checkReferral(sent);
  checkPlanAssignment(sent);
  checkBillingProvider(sent);
  if (sent.has(fields.firstContact)) checkDate(sent, fields.firstContact);
  checkContact(sent);
}

/** A file has few distinct end dates, and working one out is slow. */
const MONTH_ENDS = new Map<number, Day>();

function checkEnd(sent: SentRecord, begin: Day | null): void {
  const end = checkDate(sent, fields.end);
  if (!end) return;
  const month = monthNumber(end);
  const last = MONTH_ENDS.get(month) ?? MONTH_ENDS.set(month, lastDayOf(month)).get(month)!;
  if (end !== last) {
    const message = `The segment ends on ${end}, not on the last day of a month.`;
    sent.flag(EDITS.endMidMonth, fields.end, message, { expected: writeDay(last) });
  }
  if (begin && end < begin) {
    sent.flag(EDITS.endBeforeBegin, fields.end, `The segment ends on ${end}, before it begins on ${begin}.`);
  }
}

function checkEndReason(sent: SentRecord): void {
  const { end, endReason, status } = fields;
  if (!sent.has(end)) {
    if (sent.has(endReason)) flagFilled(sent, EDITS.format, endReason, "when there is no end date");
  } else if (sent.has(endReason) || sent.day(end)) {
    // Zeros in place of a blank end date are one fault, and call for no reason.
    checkCode(sent, endReason, END_REASONS, EDITS.format, "Appendix C, since the segment has an end date");
    if (sent.text(endReason) === REFUSED_CONSENT && sent.text(status) === "E") {
      sent.flag(EDITS.format, endReason, "Reason 12, refused consent, can end only an outreach segment.");
    }
  }
}

function checkWhatTheReasonCallsFor(sent: SentRecord): void {
  const { endReason, transferId, lastContact } = fields;
  const reason = sent.sound(endReason) ? sent.text(endReason) : undefined;
  if (sent.has(transferId)) checkDigits(sent, transferId);
  else if (reason === TRANSFERRED) {
    flagValue(
      sent,
      EDITS.format,
      transferId,
      "the new Health Home's ID when the end reason is 01, a transfer",
    );
  }
  if (
    sent.has(lastContact) &&
    checkDate(sent, lastContact) &&
    reason !== undefined &&
    reason !== LOST_TO_SERVICES
  ) {
    flagFilled(sent, EDITS.format, lastContact, "unless the end reason is 14, lost to services");
  }
}

function checkReferral(sent: SentRecord): void {
  const { referral, referredOn } = fields;
  const referred = REFERRALS.has(sent.text(referral));
  if (!referred && sent.has(referral)) flagValue(sent, EDITS.referral, referral, "R, T or blank");
  if (sent.has(referredOn)) checkDate(sent, referredOn);
  else if (referred) flagValue(sent, EDITS.format, referredOn, "given when the referral code is R or T");
}

function checkPlanAssignment(sent: SentRecord): void {
  const { planId, planAssignedOn, referral } = fields;
  if (sent.has(planAssignedOn)) {
    if (checkDate(sent, planAssignedOn) && !sent.has(planId) && sent.sound(planId)) {
      flagFilled(sent, EDITS.feeForService, planAssignedOn, "when the record names no plan");
    }
  } else if (sent.has(planId) && sent.sound(planId) && !sent.has(referral)) {
    flagValue(sent, EDITS.format, planAssignedOn, "given for a plan's member who was not referred");
  }
}

/** A converting agency bills for itself. Otherwise the plan does, or with no plan the Health Home. */
function checkBillingProvider(sent: SentRecord): void {
  const { converting, agencyId, planId, healthHomeId, billingId } = fields;
  const isConverting = sent.text(converting) === "Y";
  const biller = isConverting ? agencyId : sent.has(planId) ? planId : healthHomeId;
  const expected = sent.text(biller);
  if (sent.text(billingId) === expected) return;
  // With a fault in what chooses the biller, only the shape can be judged.
  if (!sent.sound(converting) || !sent.sound(biller) || !(isConverting || sent.sound(planId))) {
    return checkDigits(sent, billingId, EDITS.billingId);
  }
  const why = isConverting
    ? "a converting agency bills for itself"
    : biller === planId
      ? "the plan bills for its members"
      : "the Health Home bills for a fee-for-service member";
  flagValue(sent, EDITS.billingId, billingId, `the ${inSentence(biller.name)}, since ${why}`, expected);
}

const FREE_TEXT = [fields.address1, fields.address2, fields.city];
const CONTROL_CHARACTER = /[\0-\x1f\x7f]/;

function checkContact(sent: SentRecord): void {
  const { state, zip, phone, otherPhone } = fields;
  if (CONTROL_CHARACTER.test(sent.line.text)) {
    for (const field of FREE_TEXT.filter((each) => CONTROL_CHARACTER.test(sent.text(each)))) {
      const message = `The ${inSentence(field.name)} holds a tab or another control character. Use spaces.`;
      sent.flag(EDITS.format, field, message, { fix: fixForSpaces(sent.text(field)) });
    }
  }
  if (!/^([A-Za-z]{2})?$/.test(sent.text(state)))
    flagValue(sent, EDITS.format, state, "two letters, or blank");
  if (!/^(\d{5}(\d{4})?)?$/.test(sent.text(zip))) {
    flagValue(sent, EDITS.format, zip, "nine digits, five digits and four spaces, or blank");
  }
  if (sent.has(phone)) checkDigits(sent, phone);
  if (sent.has(otherPhone)) checkDigits(sent, otherPhone);
}
