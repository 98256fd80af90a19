/** The records that are the same in both versions. */
import { record, Slots } from "./declare";

const SEQUENCE = ["Sequence number", 3, 4, "number"] as const;
const CLAIM_ID = ["Patient control number", 5, 24] as const;

export const FILE_HEADER = record("01", "File header", {
  submitter: ["Submitter EIN", 3, 12, "number"],
  multipleProviders: ["Multiple-provider indicator", 13, 13],
  receiverType: ["Receiver type", 31, 31],
  receiver: ["Receiver ID", 32, 36],
  receiverSubId: ["Receiver sub-ID", 37, 40],
  submitterName: ["Submitter name", 47, 67],
  serial: ["File serial number", 136, 142, "number"],
  mode: ["Test or production indicator", 143, 146],
  receivedOn: ["Receipt date", 147, 154],
  processedOn: ["Processing date", 155, 162],
  version: ["Version", 190, 192],
});

export const BATCH_HEADER = record("10", "Batch header", {
  billType: ["Batch type", 3, 5],
  number: ["Batch number", 6, 7, "number"],
  taxId: ["Provider's tax number", 8, 17, "number"],
  taxSubId: ["Tax sub-ID", 18, 21],
  medicare: ["Medicare provider number", 22, 34],
  provider: ["Medicaid provider number", 35, 47],
  phone: ["Provider's phone", 87, 96],
  name: ["Provider's name", 97, 121],
});

export const PATIENT = record("20", "Patient", {
  claimId: CLAIM_ID,
  lastName: ["Last name", 25, 44],
  firstName: ["First name", 45, 53],
  initial: ["Middle initial", 54, 54],
  sex: ["Sex", 55, 55],
  birthDate: ["Birth date", 56, 63],
  admissionType: ["Admission type", 65, 65],
  admissionSource: ["Admission source", 66, 66],
  admissionDate: ["Admission date", 123, 130],
  admissionHour: ["Admission hour", 131, 132],
  from: ["Statement from date", 133, 140],
  to: ["Statement through date", 141, 148],
  status: ["Patient status", 149, 150],
  dischargeHour: ["Discharge hour", 151, 152],
  paid: ["Patient's payment", 153, 162, "number"],
  due: ["Amount due from the patient", 163, 172, "number"],
  medicalRecord: ["Medical record number", 173, 189],
});

export const PAYER = record("30", "Payer", {
  sequence: SEQUENCE,
  claimId: CLAIM_ID,
  source: ["Source of payment", 25, 25],
  id: ["Payer ID", 26, 34],
  memberId: ["Insured ID", 35, 53],
  // Version 5 begins it here, and version 6 two columns on.
  name: ["Payer's name", 54, 78],
  lastName: ["Insured's last name", 111, 130],
  firstName: ["Insured's first name", 131, 139],
  relationship: ["Relationship to the insured", 144, 145],
  coveredDays: ["Count of covered days", 147, 149, "number"],
  nonCoveredDays: ["Count of non-covered days", 150, 153, "number"],
  provider: ["Provider's number with the payer", 160, 172],
  paid: ["Payer's payment", 173, 182, "number"],
  due: ["Amount due from the payer", 183, 192, "number"],
});

export const PAYER_DETAIL = record("31", "More about the payer", { sequence: SEQUENCE, claimId: CLAIM_ID });

export const OCCURRENCES = new Slots("40", 7, 10, {
  code: ["Occurrence code", 82, 83],
  date: ["Occurrence date", 84, 91],
});

export const SPANS = new Slots("40", 2, 18, {
  code: ["Span code", 152, 153],
  from: ["Span from date", 154, 161],
  to: ["Span through date", 162, 169],
});

export const BILL = record("40", "Bill type and occurrences", {
  sequence: SEQUENCE,
  claimId: CLAIM_ID,
  billType: ["Type of bill", 25, 27],
  ...new Slots("40", 3, 18, { number: ["Authorization number", 28, 45] }).positions,
  ...OCCURRENCES.positions,
  ...SPANS.positions,
});

export const CONDITIONS = new Slots("41", 10, 2, { code: ["Condition code", 25, 26] });

export const VALUES = new Slots("41", 12, 11, {
  code: ["Value code", 56, 57],
  amount: ["Value amount", 58, 66, "number"],
});

export const CODES = record("41", "Conditions and values", {
  sequence: SEQUENCE,
  claimId: CLAIM_ID,
  ...CONDITIONS.positions,
  ...VALUES.positions,
});

export const OTHER_DIAGNOSES = new Slots("70", 8, 6, { code: ["Other diagnosis", 31, 36] });

/** The first is the principal one. */
export const PROCEDURES = new Slots("70", 6, 15, {
  code: ["Procedure", 79, 85],
  date: ["Procedure date", 86, 93],
});

export const MEDICAL = record("70", "Diagnoses and procedures", {
  sequence: SEQUENCE,
  claimId: CLAIM_ID,
  principal: ["Principal diagnosis", 25, 30],
  ...OTHER_DIAGNOSES.positions,
  ...PROCEDURES.positions,
  admitting: ["Admitting diagnosis", 169, 174],
  cause: ["External cause", 175, 180],
  codingMethod: ["Procedure coding method", 181, 181],
});

export const PHYSICIANS = record("80", "Physicians", {
  sequence: SEQUENCE,
  claimId: CLAIM_ID,
  qualifier: ["Number qualifier", 25, 26],
  attending: ["Attending physician's number", 27, 42],
  operating: ["Operating physician's number", 43, 58],
  ...new Slots("80", 2, 16, { number: ["Other physician's number", 59, 74] }).positions,
  attendingName: ["Attending physician's name", 91, 115],
  operatingName: ["Operating physician's name", 116, 140],
  ...new Slots("80", 2, 25, { name: ["Other physician's name", 141, 165] }).positions,
});

export const REMARKS = record("91", "Remarks", { claimId: CLAIM_ID });

/** The four sums that close a claim, a batch and the file. */
export const SUMS = [
  "accommodations",
  "accommodationsNonCovered",
  "ancillaries",
  "ancillariesNonCovered",
] as const;
export type Sum = (typeof SUMS)[number];

type SumPosition = readonly [name: string, first: number, last: number, form: "number"];

export function sumsFrom(first: number, width: number): Record<Sum, SumPosition> {
  const nth = (index: number, name: string): SumPosition => [
    name,
    first + index * width,
    first + (index + 1) * width - 1,
    "number",
  ];
  return {
    accommodations: nth(0, "Total of accommodation charges"),
    accommodationsNonCovered: nth(1, "Total of non-covered accommodation charges"),
    ancillaries: nth(2, "Total of ancillary charges"),
    ancillariesNonCovered: nth(3, "Total of non-covered ancillary charges"),
  };
}

export const BATCH_TRAILER = record("95", "Batch totals", {
  taxId: ["Provider's tax number", 3, 12, "number"],
  receiver: ["Receiver ID", 13, 17],
  receiverSubId: ["Receiver sub-ID", 18, 21],
  billType: ["Batch type", 22, 24],
  count: ["Count of claims", 25, 30, "number"],
  ...sumsFrom(37, 12),
});

export const FILE_TRAILER = record("99", "File totals", {
  submitter: ["Submitter EIN", 3, 12, "number"],
  receiver: ["Receiver ID", 13, 17],
  receiverSubId: ["Receiver sub-ID", 18, 21],
  count: ["Count of batches", 22, 25, "number"],
  ...sumsFrom(26, 13),
});

/** The format has these too. They are counted, and not read. */
export const UNREAD_TYPES = ["21", "22", "32", "34", "71", "72", "73", "74", "75", "76", "77", "81"];

const READ_TYPES = ["20", "30", "31", "40", "41", "50", "60", "61", "70", "80", "90", "91"];

/** Every type of record that a claim is known to have. */
export const CLAIM_TYPES: ReadonlySet<string> = new Set([...READ_TYPES, ...UNREAD_TYPES]);
