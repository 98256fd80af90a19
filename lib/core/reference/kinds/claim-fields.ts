import { isDiagnosisShape } from "../../values/codes";
import { day } from "../table/dates";
import type { Fields, Read } from "../table/field";
import { dollars, quantity, wholeNumber } from "../table/numbers";
import { oneOf, several, words } from "../table/words";
import { endsOf, PERSON, startsOf } from "./common-fields";
import {
  capitals,
  icdCode,
  modifier,
  ndc,
  npi,
  place,
  procedure,
  revenueCode,
  shaped,
  stateCode,
} from "./values";

const diagnosis = icdCode(
  "a diagnosis code",
  (code) => isDiagnosisShape("icd-10", code) || isDiagnosisShape("icd-9", code),
);

const fullBillType = shaped("a bill type, such as 111 or 0111", (code) => /^0?[1-9]\d[\dA-Z]$/.test(code));
const billType: Read<string> = (...cell) => fullBillType(...cell).slice(-3);

const form = oneOf({
  professional: ["p", "837p", "1500", "cms 1500", "hcfa"],
  institutional: ["i", "837i", "ub", "ub 04", "inpatient", "outpatient"],
  dental: ["d", "837d"],
});

/** What a claim says once. Each of its rows may repeat it. */
export const CLAIM_FIELDS = {
  claimId: {
    heading: "Claim number",
    aliases: ["Claim ID", "Claim no", "ICN"],
    required: true,
    filled: true,
    read: stateCode,
    meaning: "The state's number for the claim.",
  },
  ...PERSON,
  form: {
    heading: "Form",
    aliases: ["Form type", "Claim type"],
    read: form,
    meaning:
      "Professional, institutional or dental. If empty, a bill type makes it institutional, and D codes dental.",
  },
  billingNpi: {
    heading: "Billing NPI",
    aliases: ["Billing provider NPI", "Provider NPI", "NPI"],
    read: npi,
    meaning: "A claim needs this, or the next.",
  },
  billingStateId: {
    heading: "Billing state ID",
    aliases: ["Billing provider ID", "Provider ID"],
    read: stateCode,
    meaning: "For a provider who has no NPI.",
  },
  billingName: {
    heading: "Billing name",
    aliases: ["Billing provider name", "Provider name"],
    read: words,
    meaning: "The billing provider's.",
  },
  diagnoses: {
    heading: "Diagnoses",
    aliases: ["Diagnosis", "Diagnosis codes", "Diagnosis code"],
    read: several(diagnosis),
    meaning: "The principal one first, with or without their points.",
  },
  billType: {
    heading: "Bill type",
    aliases: ["Type of bill", "TOB"],
    read: billType,
    meaning: "On every institutional claim.",
  },
  statementFrom: {
    heading: "Statement from",
    aliases: startsOf("Statement"),
    read: day,
    meaning: "On an institutional claim. If empty, its first date of service.",
  },
  statementTo: {
    heading: "Statement to",
    aliases: endsOf("Statement"),
    read: day,
    meaning: "If empty, its last.",
  },
  admissionDate: { heading: "Admission date", aliases: ["Admit date"], read: day, meaning: "Of a stay." },
  patientStatus: {
    heading: "Patient status",
    aliases: ["Discharge status"],
    read: shaped("a patient status, which has two digits", (code) => /^\d\d?$/.test(code)),
    meaning: "Of a stay, such as 01.",
  },
  coveredDays: {
    heading: "Covered days",
    read: wholeNumber,
    meaning: "Of a stay. They count toward a limit on days.",
  },
} as const satisfies Fields;

export const LINE_FIELDS = {
  number: {
    heading: "Line",
    aliases: ["Line number", "Line no"],
    read: wholeNumber,
    meaning: "Orders a claim's lines. Without it, they keep the file's order.",
  },
  from: {
    heading: "Service from",
    aliases: [...startsOf("Service"), "Date of service", "Service date", "DOS", "From"],
    required: true,
    read: day,
    meaning: "The line's first date of service. If empty, the statement's.",
  },
  to: {
    heading: "Service to",
    aliases: [...endsOf("Service"), "To"],
    read: day,
    meaning: "Its last. If empty, the same day.",
  },
  procedure: {
    heading: "Procedure",
    aliases: ["Procedure code", "HCPCS", "CPT"],
    read: procedure,
    meaning: "On every professional and dental line.",
  },
  modifiers: {
    heading: "Modifiers",
    aliases: ["Modifier"],
    read: several(modifier),
    meaning: "All in one cell.",
  },
  revenueCode: {
    heading: "Revenue code",
    aliases: ["Rev code"],
    read: revenueCode,
    meaning: "On every institutional line.",
  },
  place: {
    heading: "Place of service",
    aliases: ["POS"],
    read: place,
    meaning: "On a professional or dental line.",
  },
  renderingNpi: {
    heading: "Rendering NPI",
    aliases: ["Rendering provider NPI", "Servicing NPI"],
    read: npi,
    meaning: "Where another than the billing provider gave the service.",
  },
  renderingStateId: {
    heading: "Rendering state ID",
    aliases: ["Rendering provider ID"],
    read: stateCode,
    meaning: "For such a provider who has no NPI.",
  },
  ndc: { heading: "NDC", read: ndc, meaning: "Of a drug that the line bills." },
  tooth: { heading: "Tooth", aliases: ["Tooth number"], read: capitals, meaning: "On a dental line." },
  surfaces: {
    heading: "Surfaces",
    aliases: ["Tooth surfaces", "Surface"],
    read: shaped("a list of a tooth's surfaces", (code) => /^([BDFILMO][ ,]*)+$/.test(code)),
    meaning: "That tooth's, such as MO.",
  },
  units: {
    heading: "Units",
    aliases: ["Quantity"],
    required: true,
    filled: true,
    read: quantity,
    meaning: "The line's.",
  },
  charge: {
    heading: "Charge",
    aliases: ["Billed", "Billed amount", "Charge amount", "Line charge"],
    required: true,
    filled: true,
    read: dollars,
    meaning: "The line's, in dollars.",
  },
  paid: {
    heading: "Paid",
    aliases: ["Paid amount", "Amount paid", "Line paid"],
    read: dollars,
    meaning: "The line's, in dollars.",
  },
} as const satisfies Fields;
