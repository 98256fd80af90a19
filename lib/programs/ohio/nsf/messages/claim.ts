import { atLevel, type Message } from "./declare";

const ofClaim = atLevel("reject-record");

const ORDER =
  "Send a claim's records in the order CA0, DA0, EA0, FA0, XA0, with each optional record after the one that it adds to.";
const OWN_NUMBER = "Send your plan's own seven-digit Medicaid provider number.";

/** By the first letter of the records that each leads. */
export const OUT_OF_SEQUENCE: Readonly<Record<string, Message>> = {
  C: ofClaim(
    "ca0",
    '"CA0" Record Missing or Out of Sequence',
    "The patient record (CA0) is missing or out of order",
    ORDER,
  ),
  D: ofClaim(
    "da0",
    '"DA0" Record Missing or Out of Sequence',
    "The payer record (DA0) is missing or out of order",
    ORDER,
  ),
  E: ofClaim(
    "ea0",
    '"EA0" Record Missing or Out of Sequence..',
    "The claim data record (EA0) is missing or out of order",
    ORDER,
  ),
  F: ofClaim(
    "fa0",
    '"FA0" Record Missing or Out of Sequence',
    "A service line (FA0) is missing or out of order",
    `${ORDER} Number the lines from 01.`,
  ),
};

export const CLAIM = {
  patientNumber: ofClaim(
    "patient-number",
    "Patient Number (CA0) is Invalid",
    "The claim has no usable patient control number",
    "Give the claim a number of its own, in each of its records.",
  ),
  countyHmo: ofClaim(
    "county-hmo",
    '"CA0" Missing County HMO Provider Number',
    "The county HMO provider number is missing",
    "Send your plan's Medicaid provider number for the member's county.",
  ),
  noHmo: ofClaim(
    "no-hmo",
    "HMO Medicaid Provider Number Missing on (CA0) Rec",
    "The HMO's provider number is missing",
    OWN_NUMBER,
  ),
  notHmo: ofClaim(
    "not-hmo",
    "HMO Medicaid Provider Type Not an HMO",
    "The HMO's number is a provider's",
    OWN_NUMBER,
    "partners",
  ),
  otherHmo: ofClaim(
    "other-hmo",
    "HMO Medicaid Provider Not on Provider File",
    "The HMO's number is not your plan's",
    OWN_NUMBER,
    "partners",
  ),
  otherPatient: ofClaim(
    "other-patient",
    "Patient Number Does Not Match Claim Header",
    "A record's patient control number is not its claim's",
    "Repeat the CA0's patient control number in each record of the claim.",
  ),
  noProvider: ofClaim(
    "line-provider",
    "Provider Number Missing",
    "A line's provider number is zeros",
    "Send the rendering provider's Medicaid number, or leave the field blank where it is the batch's.",
  ),
  checkDigit: ofClaim(
    "line-check-digit",
    "Provider Check Digit Calculation Error",
    "A line's provider number fails its check digit",
    "Compare the number with the provider's registration.",
  ),
  noDiagnosis: ofClaim(
    "no-diagnosis",
    "Missing Diagnosis Code",
    "The claim has no principal diagnosis",
    "Send the principal diagnosis in the first of the EA0's four fields.",
  ),
  diagnosis: ofClaim(
    "diagnosis",
    "Diagnosis Not on PDD File",
    "A diagnosis is not in the form of its day's codes",
    "Send ICD-10 for services from 1 October 2015 and ICD-9 before, without the point. Of a longer code, give the first five characters.",
  ),
  noDate: ofClaim(
    "no-service-date",
    "Date of Service on Claim Line Item is Zero",
    "A line has no date of service",
    "Send the date of service, as CCYYMMDD.",
  ),
  fromDate: ofClaim(
    "from-date",
    "Service From Date Invalid or Should be CCYYMMDD",
    "A line's first date of service is no date",
    "Send a real date, as CCYYMMDD.",
  ),
  serviceDate: ofClaim(
    "service-date",
    "Date of service is not valid",
    "A line's dates of service cannot be right",
    "Send dates from the member's birth through today, with the last on or after the first.",
  ),
  payerSequence: ofClaim(
    "payer-sequence",
    "Third Party Payer Sequence Error",
    "The payers are not numbered in order",
    "Number the DA0 records from 01, and repeat each number in the records that add to it.",
  ),
  insuredId: ofClaim(
    "insured-id",
    "Invalid Insured ID Number (DA0)",
    "The insured ID is not a recipient ID",
    "Send the member's 12-digit recipient ID in the DA0 for Medicaid.",
  ),
  tooManyPayers: ofClaim(
    "too-many-payers",
    "Maximum Allowable Insurance Records Exceeded",
    "The claim has too many payers",
    "Keep Medicaid's DA0, and those of the payers that paid most.",
  ),
  lineSequence: ofClaim(
    "line-sequence",
    "Sequence Number Must Match Prior FA0 Seq. No.",
    "A record does not bear its service line's number",
    "Put it straight after its FA0, with the same sequence number.",
  ),
  place: ofClaim(
    "place",
    "Place of Service Code (FA0) is Invalid",
    "The place of service is not a national code",
    "Send the two-digit place of service, such as 11 for an office.",
  ),
  units: ofClaim(
    "units",
    "Units of Service (FA0) Not Numeric",
    "A line's units are not a number",
    "Send four digits, of which the last is tenths: 0010 is one unit.",
  ),
  recordCount: ofClaim(
    "claim-record-count",
    "Number of Records in Claim Does Not Balance",
    "The claim's record count is out of balance",
    "In the XA0, count the claim's records, leaving out the XA0 itself. If the count is right, records were lost or added.",
  ),
  incomplete: ofClaim(
    "incomplete",
    "One or More Required Record Types is Missing",
    "The claim lacks records that every claim has",
    ORDER,
  ),
  noOriginal: ofClaim(
    "no-original",
    "Invalid take back claim - no previous payment",
    "A take-back, delete or replacement cites no claim",
    "Send the earlier claim's 12-digit CRN as the original reference number.",
  ),
  birthDate: ofClaim(
    "birth-date",
    null,
    "The birth date is missing or is no date",
    "Send the member's birth date, as CCYYMMDD.",
  ),
  procedure: ofClaim(
    "procedure",
    null,
    "A line has no procedure code",
    "Send the five-character CPT, HCPCS or dental code.",
  ),
  overrun: ofClaim(
    "record-overrun",
    null,
    "A record of the claim is too long",
    "Find the field that ran over its columns. A record has 320 characters.",
  ),
  runaway: ofClaim(
    "claim-too-long",
    null,
    "The claim has more records than its trailer can count",
    "End each claim with an XA0, and split one that has too many lines.",
  ),
};

const advisory = atLevel("warning");

const SPLIT = "Every line was kept. To keep within the state's limit, split such a claim.";
const INDICATOR = "Send Y, N or a space.";
const CENTS = "Send seven digits, in cents, with no point or sign.";

export const ADVISORY = {
  charge: advisory(
    "line-charge",
    "Line Charges (FA0) Not Numeric...",
    "A line's charge is not a number",
    CENTS,
  ),
  noPlace: advisory(
    "no-place",
    "Place of Service Code (FA0) is Invalid",
    "A line has no place of service",
    "Send the two-digit place of service, such as 11 for an office.",
  ),
  unknownType: advisory(
    "record-type",
    "Record Type Not Used in This Software Version",
    "A record is of a type that is not used",
    "Leave it out, or correct its first three characters.",
  ),
  patientPaid: advisory(
    "patient-paid",
    "Patient Amount Paid (XA0) is Invalid",
    "What the patient paid is not a number",
    CENTS,
  ),
  familyPlanning: advisory(
    "family-planning",
    "Family Plan Indicator (FB0) is Invalid",
    "The family planning indicator is not Y or N",
    INDICATOR,
  ),
  epsdt: advisory(
    "epsdt",
    "EPSDT Indicator (FB0) is Invalid",
    "The EPSDT indicator is not Y or N",
    INDICATOR,
  ),
  deleted: advisory(
    "delete",
    "Claim to be deleted",
    "The claim deletes an earlier one",
    "If that was meant, do nothing.",
  ),
  otherCounting: advisory(
    "other-counting",
    null,
    "The record counts leave out the trailers",
    "Count each batch's records from its BA0 through its YA0, and give their sum in the ZA0.",
  ),
  totalCharge: advisory(
    "total-charge",
    null,
    "The claim's total is not the sum of its lines",
    "Send the sum of the line charges in the XA0.",
  ),
  paid: advisory("paid", null, "What a payer paid is not a number", CENTS),
  action: advisory(
    "resubmission-code",
    null,
    "The resubmission code is not a known one",
    "Leave it blank on a new claim, or send the code for a replacement, a take-back or a delete.",
  ),
};

export const MOST_LINES = 21;

/** By the type of record that each counts. */
export const TOO_MANY: ReadonlyMap<string, Message> = new Map([
  [
    "FA0",
    advisory(
      "many-lines",
      "Service Line Count Exceeds 21 Records....",
      "The claim has more than 21 service lines",
      SPLIT,
    ),
  ],
  [
    "FB0",
    advisory(
      "many-medical",
      "Medical Line Count Exceeds 21 Records...",
      "The claim has more than 21 medical records (FB0)",
      SPLIT,
    ),
  ],
  [
    "FD0",
    advisory(
      "many-dental",
      "Dental Line Count Exceeds 21 Records..",
      "The claim has more than 21 dental records (FD0)",
      SPLIT,
    ),
  ],
  [
    "GA0",
    advisory(
      "many-ambulance",
      "Ambulance Line Count Exceeds 21 Records..",
      "The claim has more than 21 ambulance records (GA0)",
      SPLIT,
    ),
  ],
]);
