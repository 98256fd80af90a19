/** The faults that the reader finds as it goes. */
import type { Edit, Fault } from "../../edits/edit";
import type { Severity } from "../../edits/finding";
import { LIMITS } from "../../limits";
import { countOf } from "../../values/words";
import { SYNTAX_ERROR } from "../layouts";

const BATCH_STANDARD = "NCPDP Batch Standard 1.1 and 1.2";
export const TELECOMMUNICATION = "NCPDP Telecommunication Standard 5.1 and D.0";
export const OUR_RULES = "Portico's rules for every file";

/** A fault, and the edit that it is against. */
export interface Raised {
  edit: Edit;
  fault: Fault;
}

export type Raise = (edit: Edit, fault: Fault) => void;

function ofFile(code: string, title: string, fix: string, source = BATCH_STANDARD): Edit {
  return { code: `ncpdp-${code}`, severity: "reject-file", title, fix, source, ack: SYNTAX_ERROR };
}

function ofClaim(code: string, title: string, fix: string, severity: Severity = "reject-record"): Edit {
  return { code: `ncpdp-${code}`, severity, title, fix, source: TELECOMMUNICATION };
}

export const ENVELOPE = {
  notABatch: ofFile(
    "not-a-batch",
    "The file is not an NCPDP batch",
    "Export it as Batch 1.1 or 1.2: a header, a detail record around each transmission, and a trailer.",
  ),
  response: ofFile(
    "response-file",
    "The file holds responses, not claims",
    "Send the file of claims that these responses answer.",
  ),
  stripped: ofFile(
    "controls-lost",
    "The file's control characters have been removed or replaced",
    "Send the file as your system wrote it. Do not save it from an editor or paste it, and transfer it in binary mode.",
  ),
  runaway: ofFile(
    "record-too-long",
    `A record is longer than ${countOf(LIMITS.transmissionLength, "character")}`,
    "Give each transmission its own detail record, from an STX (hex 02) to an ETX (hex 03).",
    OUR_RULES,
  ),
  unframed: ofFile(
    "record-unframed",
    "A record lacks its STX or its ETX",
    "Begin every record with an STX (hex 02) and end it with an ETX (hex 03), and put nothing between records.",
  ),
  recordType: ofFile(
    "record-type",
    "A record is of no known type",
    "After its STX, begin the header with 00, each detail with G1 and the trailer with 99.",
  ),
  recordLength: ofFile(
    "record-length",
    "The batch's header or trailer has the wrong length",
    "Pad each field to its full width: text with spaces on the right, and numbers with zeros on the left.",
  ),
  noHeader: ofFile("header-missing", "The batch has no header", "Begin the file with a header record (00)."),
  noTrailer: ofFile(
    "trailer-missing",
    "The batch has no trailer",
    "Check that the file was written and transferred to its end, which is a trailer record (99).",
  ),
  secondBatch: ofFile(
    "outside-batch",
    "The file holds more than its one batch",
    "Send each batch as a file of its own: one header first, and one trailer last.",
  ),
  field: ofFile(
    "batch-field",
    "A field of the batch's header or trailer is missing or malformed",
    "Correct the field, and check that those before it have their full widths.",
  ),
  version: ofFile(
    "batch-version",
    "The program does not take this version of the batch",
    "Export the batch in a version that the program takes.",
  ),
  mode: ofFile(
    "mode-mismatch",
    "The file is marked for test but sent as production, or the reverse",
    "Set the header's file type to P for production or T for test, or send the file in the other mode.",
    OUR_RULES,
  ),
  batchNumber: ofFile(
    "batch-number",
    "The trailer's batch number is not the header's",
    "Give the header and the trailer the same batch number.",
  ),
  recordCount: ofFile(
    "record-count",
    "The trailer's count is not the number of records",
    "Count every record, with the header and the trailer. If the count is right, records were lost: export the file again.",
  ),
  future: {
    ...ofFile(
      "batch-date",
      "The batch is dated in the future",
      "Check the clock of the system that wrote it.",
    ),
    severity: "warning",
  },
} satisfies Record<string, Edit>;

export const SYNTAX = {
  header: ofClaim(
    "transmission-header",
    "The transmission's header has the wrong length",
    "Pad each of its fields to its full width, and begin the first segment with hex 1E and 1C.",
  ),
  version: ofClaim(
    "version",
    "The program does not take this version of the claim",
    "Send the claim in a version that the program takes.",
  ),
  separator: ofClaim(
    "separator",
    "A separator is missing or out of place",
    "Put hex 1D before each claim, hex 1E before each segment and hex 1C before each field, of which the first is AM.",
  ),
  segment: ofClaim(
    "segment-unexpected",
    "A segment is unknown, repeated or out of place",
    "Send the insurance and patient segments once, before the first claim, and each other segment once in its claim.",
  ),
  segmentMissing: ofClaim("segment-missing", "A required segment is missing", "Add the segment."),
  fieldMissing: ofClaim("field-missing", "A required field is missing", "Send the field, with its value."),
  fieldInvalid: ofClaim("field-invalid", "A field is malformed", "Correct the value."),
  fieldRepeated: ofClaim("field-repeated", "A field that cannot repeat is sent twice", "Send it once."),
  fieldUnread: ofClaim(
    "field-unread",
    "A field is not one that the portal reads in its segment",
    "Check the field's ID and its segment. If both are right, nothing need change.",
    "warning",
  ),
  count: ofClaim(
    "count",
    "A count is not the number of what follows it",
    "Make the count agree with what is sent, or send what is missing.",
  ),
} satisfies Record<string, Edit>;
