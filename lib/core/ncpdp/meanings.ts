/** What the edits and the mapping both read from a claim. */
import type { Diagnosis } from "../encounter/encounter";
import { type Cents, sum } from "../values/money";
import { digitsIn } from "./numbers";
import type { Fields } from "./rules";

export function isNdc(text: string): boolean {
  return text.length === 11 && digitsIn(text) > 0;
}

export function isCompound(claim: Fields): boolean {
  return claim.text("compoundCode") === "2";
}

/** The professional service of giving a drug to the patient. */
const ADMINISTERED = "MA";

export function isAdministered(claim: Fields): boolean {
  return claim.groups("reviews").some((each) => each.text("professionalService") === ADMINISTERED);
}

/** Undefined for a code that is not of ICD. */
export function diagnosisOf(repetition: Fields): Diagnosis | undefined {
  const qualifier = repetition.text("diagnosisQualifier");
  if (qualifier !== "01" && qualifier !== "02") return undefined;
  return {
    code: repetition.text("diagnosis").replace(".", ""),
    set: qualifier === "01" ? "icd-9" : "icd-10",
  };
}

/** The qualifier of an amount that is the sum of a payer's others. */
const SUM_OF_ALL = "08";

/** A payer that only rejected the claim has paid nothing, and one that says neither has not answered. */
export function paidBy(payer: Fields): Cents | null {
  const payments = payer.groups("payments");
  if (payments.length === 0) return hasRejected(payer) ? 0 : null;
  const whole = payments.find((payment) => payment.text("paidQualifier") === SUM_OF_ALL);
  return whole ? whole.number("amountPaid") : sum(payments, (payment) => payment.number("amountPaid") ?? 0);
}

export function hasRejected(payer: Fields): boolean {
  return payer.groups("payerRejects").some((each) => each.has("payerReject"));
}
