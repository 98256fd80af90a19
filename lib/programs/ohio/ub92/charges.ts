/** The checks of a claim's charge lines, and of its totals against them. */
import { isModifierShape, isProcedureShape } from "@/lib/core/values/codes";
import type { Day } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import type { Raise } from "../flat/values";
import { type Bill, type ChargeLine, revenueCodeIn } from "./claim";
import { ADVISORY, CLAIM } from "./edits";
import { FieldCheck } from "./field-check";
import { SUMS } from "./layouts";
import { sumsOf } from "./totals";
import { dollarsIn, numberIn, typeAt, typeOf } from "./values";

export interface Statement {
  from: Day;
  to: Day;
}

export function checkCharges(bill: Bill, statement: Statement | undefined, raise: Raise): void {
  const { lines, claim } = bill;
  if (lines.length === 0) {
    const record = claim.first("50") ?? claim.first("60") ?? claim.first("61")!;
    return raise(CLAIM.noLines, { at: typeAt(record), message: "None of the claim's slots holds a charge." });
  }
  if (isOnWrongRecord(bill, raise)) return;

  let check: FieldCheck | undefined;
  let faulty = false;
  let days = statement;
  for (const line of lines) {
    if (check?.record !== line.record) check = new FieldCheck(line.record, raise);
    checkLine(check, line);
    // A wrong statement strands many lines, and is reported once.
    if (!isWithin(days, check, line)) days = undefined;
    faulty ||= check.faulty;
  }
  if (!faulty) checkTotals(bill, raise);
}

/** Only a hospital's bills are sure to be one or the other. */
function isOnWrongRecord({ claim, billType }: Bill, raise: Raise): boolean {
  const [ofStay, ofVisit] = [claim.first("50") ?? claim.first("60"), claim.first("61")];
  const isVisit = /^1[34]/.test(billType);
  const stray = isVisit ? ofStay : (billType.startsWith("11") || ofStay) && ofVisit;
  if (!stray) return false;
  const message = isVisit
    ? `Record ${typeOf(stray)} is for a stay, but type of bill ${billType} is an outpatient's.`
    : `Record 61 is for an outpatient, but ${ofStay ? `the claim has a record ${typeOf(ofStay)} too` : `type of bill ${billType} is a stay's`}.`;
  raise(CLAIM.setting, { at: typeAt(stray), message });
  return true;
}

function checkLine(check: FieldCheck, { slot, record }: ChargeLine): void {
  check.require(slot.revenueCode);
  if (!/^\d{4}$/.test(revenueCodeIn(slot, record)))
    check.flag(CLAIM.code, slot.revenueCode, ", which is not three or four digits");
  if (slot.procedure) check.code(slot.procedure, isProcedureShape, "in the form of a HCPCS or CPT code");
  for (const modifier of [slot.modifier1, slot.modifier2]) {
    if (modifier) check.code(modifier, isModifierShape, "two letters or digits");
  }
  const rate = slot.rate && check.number(slot.rate);
  const units = check.number(slot.units);
  if (slot.charge.isBlank(record)) check.require(slot.charge);
  const [charge, nonCovered] = [check.number(slot.charge), check.number(slot.nonCovered)];
  if (Math.abs(nonCovered) > Math.abs(charge)) {
    check.flag(
      CLAIM.amounts,
      slot.nonCovered,
      `, or ${formatDollars(nonCovered)}, but the line's whole charge is only ${formatDollars(charge)}`,
    );
  }
  if (rate && Math.abs(rate * units) !== Math.abs(charge)) {
    check.flag(
      ADVISORY.roomRate,
      slot.charge,
      `, or ${formatDollars(charge)}, but ${units} times ${formatDollars(rate)} is ${formatDollars(rate * units)}`,
    );
  }
}

function isWithin(
  statement: Statement | undefined,
  check: FieldCheck,
  { slot: { date } }: ChargeLine,
): boolean {
  const day = date && check.day(date);
  if (!day || !statement || (day >= statement.from && day <= statement.to)) return true;
  check.flag(CLAIM.dateOrder, date, `, which is outside the statement, ${statement.from} to ${statement.to}`);
  return false;
}

function checkTotals(bill: Bill, raise: Raise): void {
  const trailer = bill.claim.first("90")!;
  const { fields } = bill.version.totals;
  const sums = sumsOf(bill);
  const wrong = SUMS.find((sum) => (numberIn(fields[sum], trailer) ?? 0) !== sums[sum]);
  if (wrong) {
    const [field, expected] = [fields[wrong], formatDollars(sums[wrong])];
    const message = `${field.name} is ${dollarsIn(field, trailer)}, but the claim's lines add up to ${expected}.`;
    return raise(CLAIM.total, { at: field.place(trailer), expected, message });
  }
  const whole = sums.accommodations + sums.ancillaries;
  const { action } = bill;
  if (whole >= 0 || action === "take-back" || action === "delete") return;
  const at = fields[sums.accommodations < 0 ? "accommodations" : "ancillaries"].place(trailer);
  raise(CLAIM.amounts, {
    at,
    message: `The claim's charges come to ${formatDollars(whole)}, but it is no take-back.`,
  });
}
