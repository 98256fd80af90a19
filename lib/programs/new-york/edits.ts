import type { DataSet, Edit } from "@/lib/core/edits/edit";

const SOURCE = "Health Home Patient Tracking System: File Specifications Document";

/** Without the data that it `needs`, an edit still checks what the line alone shows, such as an ID's shape. */
function rejecting(code: string, title: string, fix: string, needs?: DataSet): Edit {
  return { code, severity: "reject-record", title, fix, source: SOURCE, ...(needs && { needs }) };
}

const NEXT_MONTH = "and send the record in next month's file";
const MMIS_ID = "It has eight digits, with any leading zeros.";

/** Appendix B. */
const PRINTED = {
  memberId: rejecting(
    "001",
    "The member ID is not valid",
    "Copy the ID from the assignment file or the member's card. It is two capitals, five digits and a capital.",
    "members",
  ),
  notEligible: rejecting(
    "002",
    "The member is not eligible for Medicaid",
    `Do not bill for this segment. If eligibility is restored, check the dates ${NEXT_MONTH}.`,
    "members",
  ),
  birthDate: rejecting(
    "003",
    "The date of birth is not valid",
    "Give the date of birth that Medicaid has, as MMDDYYYY, or correct the member ID.",
    "members",
  ),
  genderDiffers: rejecting(
    "004",
    "The gender differs from the state's",
    "Give the gender that Medicaid has, or correct the member ID.",
    "members",
  ),
  notYours: rejecting(
    "005",
    "The record or the member is not yours to report",
    "Report only the members whom the state assigned to you, or who were referred or transferred to you.",
    "partners",
  ),
  otherHealthHome: rejecting(
    "006",
    "The member is assigned to another Health Home",
    "Remove the record. If the member was transferred to you, give referral code T and the date.",
    "members",
  ),
  inManagedCare: rejecting(
    "007",
    "The member is in a managed care plan",
    "Remove the record, and report the segment to the member's plan, which sends it to the state.",
    "members",
  ),
  otherPlan: rejecting(
    "008",
    "The member is in another managed care plan",
    "Check the member ID and the begin date against your roster. If both are right, remove the record.",
    "members",
  ),
  feeForService: rejecting(
    "009",
    "The record has plan information for a fee-for-service member",
    "A fee-for-service member's record comes from the Health Home, with the plan's ID and assignment date blank.",
    "members",
  ),
  billingId: rejecting(
    "010",
    "The billing provider is not the one that must bill",
    "Give the agency's ID if it is a converting one (Y); otherwise the plan's, or with no plan the Health Home's.",
  ),
  beginMidMonth: rejecting(
    "011",
    "The begin date is not the first of a month",
    "Segments are whole months. Give the first day of the month in which this one began.",
  ),
  endMidMonth: rejecting(
    "012",
    "The end date is not the last day of a month",
    "Segments are whole months. Give the last day of the month in which this one ended.",
  ),
  endBeforeBegin: rejecting(
    "013",
    "The end date is before the begin date",
    "Correct one of the dates. To take back a segment that never happened, send a Delete record.",
  ),
  status: rejecting(
    "014",
    "The outreach/enrollment code is not O or E",
    "Give O for outreach or E for enrollment. For a month with both, give E.",
  ),
  gender: rejecting("015", "The gender is not M or F", "Give M or F, as Medicaid has it."),
  recordType: rejecting(
    "016",
    "The record type is not A, C, D or R",
    "Begin the line with A to add, C to change or D to delete a segment, or R to reject an assignment.",
  ),
  referral: rejecting(
    "017",
    "The referral code is not valid",
    "Give R for a referral or T for a transfer to you. Otherwise leave it blank.",
  ),
  converting: rejecting(
    "018",
    "The TCM/MATS/COBRA/CIDP indicator is not Y or N",
    "Give Y if the agency is a converting one, which bills Medicaid itself. Otherwise give N.",
  ),
  slot: rejecting(
    "019",
    "The TCM/MATS/COBRA/CIDP slot type is not valid",
    "With indicator Y, give E for an existing slot or N for a new one. With indicator N, leave it blank.",
  ),
  beforeAssignment: rejecting(
    "020",
    "The begin date is before the state assigned the member",
    "Begin the segment on the first of a month that is on or after the assignment date.",
    "members",
  ),
  agencyId: rejecting(
    "021",
    "The care management agency's MMIS ID is not valid",
    `Give the agency's MMIS provider ID. ${MMIS_ID}`,
    "providers",
  ),
  healthHomeId: rejecting(
    "022",
    "The Health Home's MMIS ID is not valid",
    `Give the Health Home's MMIS provider ID. ${MMIS_ID}`,
    "providers",
  ),
  planId: rejecting(
    "023",
    "The managed care plan's MMIS ID is not valid",
    `Give the plan's MMIS provider ID, or spaces for a fee-for-service member. ${MMIS_ID}`,
    "providers",
  ),
  maybeNotEligible: {
    ...rejecting(
      "024",
      "The member does not appear to be eligible for Medicaid",
      "Check the member's eligibility. It is checked again at processing, when 002 rejects the record if it still fails.",
      "members",
    ),
    severity: "warning",
  },
  length: rejecting(
    "025",
    "The line has the wrong length",
    "Pad each field with spaces to its width. An Add or Change record has 263 characters, a Delete 43 and a Rejection 19.",
  ),
  overlap: rejecting(
    "026",
    "The record overlaps a segment on file",
    `End the earlier segment with a Change record, or correct the dates, ${NEXT_MONTH}.`,
    "history",
  ),
  format: rejecting(
    "027",
    "A value is malformed, missing or out of place",
    "Correct the field as the message says. Dates are MMDDYYYY, and a field that does not apply is spaces.",
  ),
  noOriginal: rejecting(
    "028",
    "There is no segment on file to change or delete",
    "Give the begin date, the three MMIS IDs, the indicator and the slot type exactly as they were added. To alter one, delete the segment and add it again.",
    "history",
  ),
  recentOutreach: rejecting(
    "029",
    "The outreach is too soon after the member's last",
    "Leave the months of rest between two outreach segments. To lengthen your own, send a Change record.",
    "history",
  ),
  future: rejecting(
    "030",
    "The begin date is in the future",
    "A file covers only the months before the one in which it is processed. Keep the record for a later file.",
  ),
  beforeOutreach: rejecting(
    "031",
    "The enrollment begins before the member's outreach",
    "Correct the begin date. If the outreach never happened, delete it in the same file.",
    "history",
  ),
} satisfies Record<string, Edit>;

const OURS = {
  noLineEnds: {
    ...rejecting(
      "ny-no-line-ends",
      "The records are not on lines of their own",
      "Write a line end after each record. From a mainframe, transfer the file in text mode, which adds them.",
    ),
    severity: "reject-file",
  },
  delimited: {
    ...rejecting(
      "ny-delimited",
      "The file is a delimited table, not fixed-width text",
      "Send fixed-width text. Or fill in the spreadsheet template and choose it in the browser, which makes the file for you.",
    ),
    severity: "reject-file",
  },
} satisfies Record<string, Edit>;

export const EDITS: Readonly<Record<keyof typeof PRINTED | keyof typeof OURS, Edit>> = {
  ...PRINTED,
  ...OURS,
};
