import type { Edit } from "@/lib/core/edits/edit";
import type { Severity } from "@/lib/core/edits/finding";
import { SOURCE } from "../codes";

/** The pre-syntax edits. The manual prints no codes, so these are ours. */

function declare(severity: Severity): (code: string, title: string, fix: string) => Edit {
  return (code, title, fix) => ({ code: `hi-${code}`, severity, title, fix, source: SOURCE });
}

const rejectsFile = declare("reject-file");
const rejects = declare("reject-record");
const warns = declare("warning");

export const MOST_DETAILS = 99;

export const EDITS = {
  fileHeader: rejectsFile(
    "file-header",
    "The file header is missing or faulty",
    "Begin the file with one header of 267 characters: the plan's ID, the date as CCYYMMDD, and EN.",
  ),
  fileTrailer: rejectsFile(
    "file-trailer",
    "The file trailer is missing or faulty",
    "End the file with one trailer of 267 characters: ZZZZZZ, the header's date, and the number of records. If it has none, it may have been cut short.",
  ),
  trailerCount: rejectsFile(
    "trailer-count",
    "The trailer's count is not the number of records",
    "Count every line, the file header and the trailer included, and give six digits. If that count is right, records were lost or added.",
  ),
  trailerDate: rejectsFile(
    "trailer-date",
    "The trailer's date is not the file header's",
    "Give both the day on which the file was made.",
  ),
  planId: rejectsFile(
    "plan-id",
    "A record's plan ID is not the file header's",
    "Give every record the plan ID of the file header. Send each plan's encounters in a file of their own.",
  ),
  otherPlan: {
    ...rejectsFile(
      "other-plan",
      "The file names another plan",
      "Check that you chose the right file and the right plan.",
    ),
    needs: "partners",
  },
  mixedTypes: rejectsFile(
    "mixed-record-types",
    "An encounter has details of two record types",
    "Send the services of each record type as an encounter of their own.",
  ),
  tooManyRejected: rejectsFile(
    "too-many-rejected",
    "Too many of the file's encounters fail pre-syntax",
    "Correct the rejected encounters, and send the whole file again.",
  ),

  longLine: rejects(
    "long-line",
    "The record is longer than 267 characters",
    "Find the value that is wider than its field, and end each record with a line break.",
  ),
  character: rejects(
    "control-character",
    "The record holds a control character",
    "Fill unused columns with spaces, never with tabs or null bytes.",
  ),
  noHeader: rejects(
    "header-missing",
    "The encounter has details and no header",
    "Put the encounter's header record, with detail number 00000 and record type H, before its details.",
  ),
  noDetails: rejects(
    "details-missing",
    "The encounter has a header and no details",
    "Follow the header with a detail record for each service.",
  ),
  tooManyDetails: rejects(
    "too-many-details",
    `The encounter has more than ${MOST_DETAILS} details`,
    "Split it into several encounters, each with its own record ID and totals.",
  ),
  detailNumber: rejects(
    "detail-number",
    "The detail number is out of sequence",
    "Number the header 00000, and its details 00001, 00002 and so on.",
  ),
  differs: rejects(
    "detail-differs",
    "A detail does not repeat what its header says",
    "Give every detail its header's record ID, transaction code, HAWI ID and original record ID.",
  ),
  transaction: rejects(
    "transaction-code",
    "The transaction code is not N, R, V or A",
    "Use N for a new encounter, R to resubmit a pended one, V to void and A to adjust. What failed pre-syntax is sent again under the code that it had.",
  ),
  original: rejects(
    "original-missing",
    "A resubmission, void or adjustment cites no original",
    "Give it a new encounter record ID, and put the earlier encounter's in the original encounter record ID.",
  ),
  withOriginal: rejects(
    "original-in-file",
    "A void or adjustment is in the same file as its original",
    "Send the original first, and the void or adjustment in a later file. Or send only the encounter as it should finally be.",
  ),
  memberId: rejects("member-missing", "The HAWI ID is missing", "Give the member's HAWI client ID."),
  provider: rejects(
    "provider-missing",
    "The billing or rendering provider's ID is missing or is no ID",
    "Give the provider's QUEST ID, with zeros before it to eight characters. For a provider whom you cannot identify, give a default provider ID.",
  ),
  beginDate: rejects(
    "begin-date",
    "The service's begin date is missing or is no date",
    "Give the first day of the service as CCYYMMDD.",
  ),
  billed: rejects(
    "billed-amount",
    "The billed amount is missing or is no amount",
    "Give it in cents, as eight digits with no sign or point: $12.50 is 00001250. To lower an amount, adjust the encounter to its final total.",
  ),

  shortLines: warns(
    "short-lines",
    "Records are short, and were read as if padded with spaces",
    "Keep each record's trailing spaces, so that it has 267 characters.",
  ),
  lowerCase: warns(
    "lower-case",
    "Records have lower case, which was read as capitals",
    "Send every field in capital letters.",
  ),
  fileName: warns(
    "file-name",
    "The file's name does not follow the convention",
    "Name the file XXYYYYMMDD.ENC: your plan's two characters, and the day on which the submission is due.",
  ),
} as const satisfies Record<string, Edit>;
