/** The checks of the values in a claim whose records are all there. */
import { isInpatient } from "@/lib/core/encounter/bill-type";
import type { Diagnosis } from "@/lib/core/encounter/encounter";
import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import { DIAGNOSIS_SET_NAMES, diagnosisSetOn, isDiagnosisShape } from "@/lib/core/values/codes";
import type { Day } from "@/lib/core/values/day";
import { listOf } from "@/lib/core/values/words";
import { actionKey, isEmpty, type Raise } from "../flat/values";
import { checkCharges, type Statement } from "./charges";
import type { Bill } from "./claim";
import { ADVISORY, CLAIM } from "./edits";
import { FieldCheck } from "./field-check";
import {
  BATCH_HEADER,
  BILL,
  CONDITIONS,
  MEDICAL,
  OCCURRENCES,
  PATIENT,
  PAYER,
  PROCEDURES,
  SPANS,
  VALUES,
} from "./layouts";
import { diagnosesIn } from "./mapping";
import { missingAfter } from "./values";

const OF_A_STAY = ", but the bill is for an inpatient stay";
const TWO_CHARACTERS = "two letters or digits";

const isTwoCharacters = (code: string): boolean => /^[\dA-Z]{2}$/.test(code);

/** `batch` is the claim's record 10, if that was sent. */
export function checkFields(bill: Bill, batch: FixedRecord | undefined, asOf: Day, raise: Raise): void {
  const { claim } = bill;
  const checksOf = (type: string): FieldCheck[] =>
    claim.all(type).map((record) => new FieldCheck(record, raise));
  const isStay = isInpatient(bill.billType);

  const statement = checkPatient(checksOf("20")[0]!, isStay, asOf);
  for (const check of checksOf("30")) checkPayer(check, check.record === bill.plan);
  checkMarker(bill, raise);
  checkOriginal(bill, raise);
  checksOf("40").forEach((check, index) => {
    if (index === 0) checkBillType(check, batch);
    checkOccurrences(check);
  });
  checksOf("41").forEach(checkValues);
  checkCharges(bill, statement, raise);
  const set = statement && diagnosisSetOn(isStay ? statement.to : statement.from);
  checksOf("70").forEach((check, index) => {
    if (index === 0) check.require(MEDICAL.fields.principal);
    checkMedical(check, set);
  });
}

/** Returns the statement's dates, if the record is sound. */
function checkPatient(check: FieldCheck, isStay: boolean, asOf: Day): Statement | undefined {
  const { fields } = PATIENT;
  check.code(fields.sex, (sex) => "FMU".includes(sex), "F, M or U");
  const born = check.requiredDay(fields.birthDate);
  const admitted = check.day(fields.admissionDate);
  if (isStay) check.require(fields.admissionDate, OF_A_STAY);
  const [from, to] = [check.requiredDay(fields.from), check.requiredDay(fields.to)];
  if (isStay) check.require(fields.status, OF_A_STAY);
  check.code(fields.status, (status) => /^\d\d$/.test(status), "two digits");
  check.number(fields.paid);
  check.number(fields.due);
  if (!born || !from || !to) return undefined;

  const flag = (field: Field, problem: string): void =>
    check.flag(CLAIM.dateOrder, field, `, which is ${problem}`);
  if (from > asOf) flag(fields.from, "in the future");
  if (to > asOf) flag(fields.to, "in the future");
  if (to < from) flag(fields.to, `before the statement begins, on ${from}`);
  if (born > from) flag(fields.birthDate, `after the statement begins, on ${from}`);
  if (admitted && admitted > to) flag(fields.admissionDate, `after the statement ends, on ${to}`);
  return check.faulty ? undefined : { from, to };
}

function checkPayer(check: FieldCheck, isPlan: boolean): void {
  const { memberId, coveredDays, paid } = PAYER.fields;
  if (isPlan) check.require(memberId);
  if (isPlan) check.number(coveredDays);
  check.number(paid);
}

/** A marker that has columns of its own holds one of the codes, or nothing. The type of bill has other uses. */
function checkMarker(bill: Bill, raise: Raise): void {
  const { action: marker, actions } = bill.conventions;
  const { start, end } = BILL.fields.billType;
  if (marker.type === "40" && marker.field.start < end && marker.field.end > start) return;
  const key = actionKey(bill.local(marker));
  if (key === "" || actions.has(key)) return;
  const check = new FieldCheck(bill.holderOf(marker)!, raise);
  check.flag(CLAIM.code, marker.field, "", listOf([...actions.keys(), "blank"], "or"));
}

function checkOriginal(bill: Bill, raise: Raise): void {
  const { action, conventions } = bill;
  const { original } = conventions;
  if (!action || !isEmpty(bill.local(original))) return;
  const holder = bill.holderOf(original);
  const before = bill.claim.records.findLast(({ text }) => text < original.type)!;
  raise(CLAIM.noOriginal, {
    at: holder ? original.field.place(holder) : missingAfter(before, original.type),
    message: `The claim is marked "${action}", but there is no CRN in columns ${original.field.reference.slice(3)} of a record ${original.type}.`,
  });
}

function checkBillType(check: FieldCheck, batch: FixedRecord | undefined): void {
  const { billType } = BILL.fields;
  check.require(billType);
  check.code(
    billType,
    (code) => /^[1-9]\d[\dA-Z]$/.test(code),
    "two digits from 10 to 99 and then a digit or letter",
  );
  // The last character is left out, so that a take-back can stand among new claims.
  const ofBatch = batch ? BATCH_HEADER.fields.billType.text(batch) : "";
  if (!isEmpty(ofBatch) && !billType.text(check.record).startsWith(ofBatch.slice(0, 2))) {
    check.flag(ADVISORY.batchType, billType, `, but the batch is of type ${ofBatch}`);
  }
}

function checkCode(check: FieldCheck, code: Field): void {
  check.require(code);
  check.code(code, isTwoCharacters, TWO_CHARACTERS);
}

function checkOccurrences(check: FieldCheck): void {
  for (const { code, date } of OCCURRENCES.usedIn(check.record)) {
    checkCode(check, code);
    check.requiredDay(date);
  }
  for (const span of SPANS.usedIn(check.record)) {
    checkCode(check, span.code);
    const [from, to] = [check.requiredDay(span.from), check.requiredDay(span.to)];
    if (from && to && to < from)
      check.flag(CLAIM.dateOrder, span.to, `, which is before the span begins, on ${from}`);
  }
}

function checkValues(check: FieldCheck): void {
  for (const { code } of CONDITIONS.usedIn(check.record)) checkCode(check, code);
  for (const { code, amount } of VALUES.usedIn(check.record)) {
    checkCode(check, code);
    check.number(amount);
  }
}

/** Without a sound statement to go by, either set of diagnoses will do. */
function checkMedical(check: FieldCheck, set: Diagnosis["set"] | undefined): void {
  const { record } = check;
  const sets = set ? [set] : (["icd-10", "icd-9"] as const);
  for (const field of [...diagnosesIn(record), MEDICAL.fields.admitting]) {
    const code = field.text(record);
    if (isEmpty(code) || sets.some((each) => isDiagnosisShape(each, code))) continue;
    const plain = code.replace(/[. ]/g, "").toUpperCase();
    const expected = isDiagnosisShape(sets[0], plain) ? plain : undefined;
    check.flag(
      CLAIM.diagnosis,
      field,
      `, which is not in the form of an ${set ? DIAGNOSIS_SET_NAMES[set] : "ICD"} code`,
      expected,
    );
  }
  for (const { code, date } of PROCEDURES.usedIn(record)) {
    check.require(code);
    check.code(code, (text) => /^[\dA-Z]{2,7}$/.test(text), "two to seven letters or digits");
    check.day(date);
  }
}
