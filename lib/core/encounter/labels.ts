import { inSentence } from "../values/words";
import type { Encounter } from "./encounter";
import { patternOf, stepsOf } from "./pointer";

const WORDS: Readonly<Record<string, string>> = {
  member: "Member",
  billingProvider: "Billing provider",
  renderingProvider: "Rendering provider",
  referringProvider: "Referring provider",
  pickUp: "Pick-up",
  dropOff: "Drop-off",
  diagnoses: "Diagnosis",
  lines: "Line",
  facility: "Bill",
  values: "Value",
  conditions: "Condition code",
  occurrences: "Occurrence",
  procedures: "Procedure",
  teeth: "Tooth",
  drg: "DRG",
  nonCovered: "Non-covered charge",
  id: "ID",
  npi: "NPI",
  stateId: "State ID",
  birthDate: "Birth date",
  zip: "ZIP code",
  from: "First date of service",
  to: "Last date of service",
  frequency: "Claim frequency",
  modifiers: "Modifier",
  ndc: "NDC",
  payers: "Other payer",
  decidedOn: "Date of payment or denial",
  originalClaim: "Original claim's number",
  claimId: "Plan's claim number",
  planClaimId: "Plan's internal claim ID",
  receivedOn: "Receipt date",
  onsetDate: "Date of onset",
  location: "Location of service",
  paymentMethod: "Reimbursement status",
  thirdParty: "Third-party liability flag",
  thirdPartyPaid: "Third-party amount",
  paid: "Amount paid",
  surfaces: "Surface",
  ingredients: "Ingredient",
};

/** A claim for a prescription has one line, and a pharmacy's own words for it. */
export const PRESCRIPTION_LABELS: Readonly<Partial<Record<string, string>>> = {
  "/billingProvider/npi": "Pharmacy NPI",
  "/billingProvider/stateId": "Pharmacy state ID",
  "/lines/0/referringProvider/npi": "Prescriber NPI",
  "/lines/0/from": "Date filled",
  "/lines/0/to": "Date filled",
  "/lines/0/ndc": "NDC",
};

function pharmacyWordFor(path: string, encounter: Encounter | undefined): string | undefined {
  return encounter?.prescription && PRESCRIPTION_LABELS[path];
}

/** A field in plain words: `/lines/1/from` is "Line 2 first date of service". */
export function labelOf(path: string, encounter?: Encounter): string {
  return (
    pharmacyWordFor(path, encounter) ??
    join(stepsOf(path).map((step) => (isIndex(step) ? String(Number(step) + 1) : wordFor(step))))
  );
}

/** The same for every item of a list: "Line first date of service". */
export function fieldNameOf(path: string, encounter?: Encounter): string {
  return pharmacyWordFor(path, encounter) ?? nameOfPattern(patternOf(path));
}

/** There are only so many fields, and a file can have a finding on one of them in every claim. */
const FIELD_NAMES = new Map<string, string>();

function nameOfPattern(pattern: string): string {
  if (!FIELD_NAMES.has(pattern))
    FIELD_NAMES.set(pattern, join(stepsOf(pattern).flatMap((step) => (step === "*" ? [] : wordFor(step)))));
  return FIELD_NAMES.get(pattern)!;
}

function isIndex(step: string): boolean {
  return /^\d+$/.test(step);
}

function wordFor(step: string): string {
  return WORDS[step] ?? step.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function join(words: string[]): string {
  const text = words.map(inSentence).join(" ").replace("bill bill", "bill");
  return text.charAt(0).toUpperCase() + text.slice(1);
}
