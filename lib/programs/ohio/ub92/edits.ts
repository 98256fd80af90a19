import type { DataSet, Edit } from "@/lib/core/edits/edit";
import type { Severity } from "@/lib/core/edits/finding";

/** The state prints no edits for this format, so all of these are ours. */
const SOURCE = "Portico's edits of UB-92 files";

function atLevel(severity: Severity): (code: string, title: string, fix: string, needs?: DataSet) => Edit {
  return (code, title, fix, needs) => ({
    code: `oh-ub92-${code}`,
    severity,
    title,
    fix,
    source: SOURCE,
    ...(needs && { needs }),
  });
}

const ofFile = atLevel("reject-file");
const ofClaim = atLevel("reject-record");
const warning = atLevel("warning");

const FULL_WIDTHS =
  "Pad each field to its full width: text with spaces on the right, and numbers with zeros on the left.";

export const FILE = {
  order: ofFile(
    "envelope",
    "A header or trailer is missing or out of place",
    "Send one record 01, then each batch from its record 10 through its record 95, and one record 99 last.",
  ),
  unknown: ofFile(
    "stray-record",
    "A record outside any claim is of no known type",
    "Correct the record's first two characters, or take it out.",
  ),
  length: ofFile(
    "record-length",
    "The records are not 192 characters long",
    "Write 192 characters in each record. Break lines only between records, or not at all.",
  ),
  version: ofFile(
    "version",
    "The file is not of version 5 or 6",
    "Export the claims as version 5 or 6, and give 050 or 060 in columns 190 to 192 of record 01 to match.",
  ),
  mode: ofFile(
    "mode",
    "The file is not rightly marked as test or production",
    "Send PROD or TEST, and send the file in that mode.",
  ),
  otherPlan: ofFile(
    "other-plan",
    "The file names another plan",
    "Check that you chose the right file and the right plan.",
    "partners",
  ),
  repeated: ofFile(
    "repeated",
    "The file's serial number has already been used",
    "If the file was sent before, do not send it again. If it is new, give it a serial number of its own.",
    "history",
  ),
  provider: ofFile(
    "provider",
    "A batch's provider number is missing or fails its check digit",
    "Send the provider's seven-digit Medicaid number, as it is registered.",
  ),
  otherOwner: ofFile(
    "trailer-mismatch",
    "A trailer names another submitter or provider than its header",
    "Repeat record 10's tax number in its record 95, and record 01's in record 99.",
  ),
  batchTotal: ofFile(
    "batch-total",
    "A batch's count or total does not balance",
    "Make record 95 count and add up the batch's claims. If it was right, a claim has been lost or added since.",
  ),
  fileTotal: ofFile(
    "file-total",
    "The file's count or total does not balance",
    "Make record 99 count and add up the file's batches. If it was right, a batch has been lost or added since.",
  ),
};

export const CLAIM = {
  runaway: ofClaim(
    "claim-too-long",
    "The claim has more than 999 records or charge lines",
    "Check that each claim begins with its record 20. Split a bill that is so long.",
  ),
  overrun: ofClaim("record-too-long", "A claim's record is longer than 192 characters", FULL_WIDTHS),
  unknown: ofClaim(
    "record-unknown",
    "A claim's record is of no known type",
    "Correct the record's first two characters, or take it out.",
  ),
  missing: ofClaim(
    "record-missing",
    "The claim lacks a record that it needs",
    "Send records 20, 30 and 40, the charges (50 and 60, or 61), and 70, 80 and 90.",
  ),
  order: ofClaim(
    "record-order",
    "A claim's record is out of order or repeated",
    "Send a claim's records in the order of their types, with one 20, up to three 30s and one 90.",
  ),
  controlNumber: ofClaim(
    "control-number",
    "The patient control number is missing or differs within the claim",
    "Give every record of a claim the same patient control number.",
  ),
  sequence: ofClaim(
    "sequence",
    "A sequence number is out of turn",
    "Number the claim's records of each type from 1, with no gaps.",
  ),
  count: ofClaim(
    "record-count",
    "The claim's count of records does not balance",
    "Make record 90 count the records from 20 up to itself. Count records, not charge lines.",
  ),
  total: ofClaim(
    "claim-total",
    "The claim's total is not the sum of its lines",
    "Make record 90 add up the lines of record 50, and those of records 60 and 61. Leave out revenue code 0001.",
  ),
  required: ofClaim(
    "field-missing",
    "A field that the claim needs is blank",
    "Fill in the field, and check that those before it have their full widths.",
  ),
  number: ofClaim(
    "number",
    "An amount or a count is not a number",
    "Send digits behind zeros, with no decimal point. A negative amount has its sign on its last digit.",
  ),
  date: ofClaim("date", "A date is not a real one", "Send the date as CCYYMMDD."),
  dateOrder: ofClaim(
    "date-order",
    "The claim's dates disagree, or are in the future",
    "Correct the date that is wrong. The statement must take in every service.",
  ),
  code: ofClaim(
    "code",
    "A code is not in the form of its kind",
    "Send the code in capitals, with any leading zero and no decimal point.",
  ),
  diagnosis: ofClaim(
    "diagnosis",
    "A diagnosis is not in the form of an ICD code",
    "Send the code in capitals, with no decimal point. Use ICD-10-CM from 1 October 2015, cut to six characters if it has seven.",
  ),
  setting: ofClaim(
    "charge-record",
    "The charges are on the wrong record for the type of bill",
    "Send a stay's charges on records 50 and 60, and an outpatient's on record 61.",
  ),
  noLines: ofClaim(
    "no-lines",
    "The claim has no charge lines",
    "Send at least one line with a revenue code other than 0001.",
  ),
  amounts: ofClaim(
    "amounts",
    "The claim's charges cannot be right",
    "Send a line's whole charge, and the part of it that is not covered. Only a take-back or a delete may be negative in all.",
  ),
  noOriginal: ofClaim(
    "original-missing",
    "A replacement, take-back or delete cites no claim",
    "Send the CRN that the edit report gave the earlier claim.",
  ),
};

export const ADVISORY = {
  unread: warning(
    "record-not-read",
    "A record was passed over",
    "Nothing, unless the record's type is mistyped.",
  ),
  batchType: warning(
    "batch-type",
    "The type of bill is not its batch's",
    "Begin a new batch for each provider and kind of bill.",
  ),
  roomRate: warning(
    "room-rate",
    "A room's charge is not its rate times its days",
    "Check the rate, the days and the charge. The days and the charge were kept as sent.",
  ),
};

export const EDITS: readonly Edit[] = [FILE, CLAIM, ADVISORY].flatMap((edits) => Object.values(edits));
