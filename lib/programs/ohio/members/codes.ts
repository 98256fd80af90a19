import type { Edit } from "@/lib/core/edits/edit";
import { LIMITS } from "@/lib/core/limits";
import { countOf } from "@/lib/core/values/words";

const PCP_SPECIFICATIONS = "ODJFS Members' PCP File and Submission Specifications";
const CASE_SPECIFICATIONS =
  "ODJFS Screening, Assessment, and Case Management File and Submission Specifications";

type Row = readonly [title: string, fix: string, rest?: Partial<Pick<Edit, "severity" | "needs" | "source">>];

function declare<Code extends string>(rows: Readonly<Record<Code, Row>>): Readonly<Record<Code, Edit>> {
  const edits = Object.entries<Row>(rows).map(([code, [title, fix, rest]]) => [
    code,
    { code, severity: "reject-record", title, fix, source: CASE_SPECIFICATIONS, ...rest },
  ]);
  return Object.fromEntries(edits) as Record<Code, Edit>;
}

const WARNING = { severity: "warning" } as const;
const MEMBERS = { needs: "members" } as const;
const HISTORY = { needs: "history" } as const;
const OF_PCP = { source: PCP_SPECIFICATIONS } as const;

const DATE = "Send a real date as mm/dd/yyyy.";
const CONDITION_LIST = "Send two-digit condition codes, 01 to 43 or 99, with a comma between them.";
const REASON = "Send one reason code: 01, 02, 04, 05 or 99.";
const TRUE_OR_FALSE = "Send T if it was completed, or F if it was not.";
const NO_REASON = "Leave the reason empty, or send F and no results.";
const NO_RESULTS = "Leave the results empty, or send T and no reason.";
const EARLY = "Check both dates. What was done earlier belongs to an earlier enrollment.";
const LATE = "Check both dates. What was done later belongs to a later enrollment.";
const AGREE = "Find which result is right, and send it under both case tracking IDs.";

/** Every rejection code of the activity report. The numbers that are missing are missing from the state's list too. */
// prettier-ignore
export const CODES = declare({
  "01": ["A delimiter is wrong or missing", "End each label with a bar (|) and each value with a tilde (~), and put commas between a field's values."],
  "02": ["The case tracking ID is not valid", "Send up to 16 digits and capital letters."],
  "03": ["The plan's Medicaid provider number is not valid", "Send all 7 digits, with any leading zeros."],
  "04": ["The Medicaid recipient ID is not valid", "Send all 12 digits, with any leading zeros."],
  "05": ["The enrollment date is not valid", DATE],
  "06": ["The screened by indicator is not valid", "Send 01 if the plan screened the member, or 02 if the selection services contractor did."],
  "07": ["The additional assistance result is not valid", "Send 01 for SSI, 02 for a BCMH approval letter, or both with a comma between them."],
  "08": ["The screening condition result is not valid", CONDITION_LIST],
  "09": ["The reason for no screening is not valid", REASON],
  "10": ["The case tracking ID is missing", "Send the ID that your plan gave this enrollment of the member."],
  "11": ["The plan's Medicaid provider number is missing", "Send your plan's 7-digit number for the member's county."],
  "12": ["The Medicaid recipient ID is missing", "Send the member's 12-digit ID."],
  "13": ["The enrollment date is missing", "Send the day on which the member joined your plan, as mm/dd/yyyy."],
  "14": ["The date on which case management begins is missing", "Send it as the fifth value of CMDATA."],
  "15": ["The case management condition code is missing", "Send it as the third value of CMDATA."],
  "16": ["The screening completed indicator is missing", TRUE_OR_FALSE],
  "17": ["The screening date is missing", "Send the day of the screening, or of the last attempt, as mm/dd/yyyy."],
  "18": ["The screened by indicator is missing", "Send 01 if the plan screened the member, or 02 if the selection services contractor did."],
  "19": ["A completed screening has no results", "If the screening found nothing, do nothing. Otherwise send the record again with its results.", WARNING],
  "20": ["The reason for no screening is missing", REASON],
  "21": ["The assessment completed indicator is missing", TRUE_OR_FALSE],
  "22": ["The assessment date is missing", "Send the day of the assessment, or of the last attempt, as mm/dd/yyyy."],
  "24": ["The reason for no assessment is missing", REASON],
  "28": ["The span overlaps another for the same condition", "End the earlier span first, with change indicator C, and begin this one after it.", HISTORY],
  "29": ["The span has the dates of another for the same condition", "Leave it out, or change the earlier span under its own condition tracking ID.", HISTORY],
  "34": ["The condition tracking ID is not valid", "Send up to 6 digits as the first value of CMDATA."],
  "35": ["The screening is more than 45 days before the enrollment", EARLY],
  "36": ["A label is wrong or missing", "Send every label of the layout, in capitals and without spaces, even where its value is empty."],
  "37": ["A condition tracking ID stands twice in the record", "Give each condition and span an ID of its own."],
  "38": ["The enrollment date differs from the state's", "Check the date against the state's enrollment file, and use the state's from now on.", { ...WARNING, ...MEMBERS }],
  "40": ["A value has no label", "Put the label and a bar (|) before the value. A description cannot hold a tilde (~)."],
  "41": ["The disenrollment date is not valid", "Send a real date as mm/dd/yyyy, on or after the enrollment date, or leave it empty."],
  "42": ["The screening completed indicator is not valid", TRUE_OR_FALSE],
  "43": ["The screening date is not valid", DATE],
  "44": ["The assessment completed indicator is not valid", TRUE_OR_FALSE],
  "45": ["The assessment date is not valid", DATE],
  "46": ["The assessment result is not valid", CONDITION_LIST],
  "47": ["The reason for no assessment is not valid", REASON],
  "48": ["The condition tracking ID is missing", "Send it as the first value of CMDATA."],
  "49": ["The change indicator is not valid", "Send A to add a span, or C to change one."],
  "50": ["The change indicator is missing", "Send A to add a span, or C to change one."],
  "51": ["The case management condition code is not valid", "Send one two-digit condition code, 01 to 43 or 99."],
  "52": ["The date on which case management begins is not valid", DATE],
  "53": ["The date on which case management ends is not valid", "Send a real date as mm/dd/yyyy, or leave it empty while the span is open."],
  "54": ["A completed screening has a reason for no screening", NO_REASON],
  "55": ["A screening that was not completed has results", NO_RESULTS],
  "56": ["A completed assessment has a reason for no assessment", NO_REASON],
  "57": ["An assessment that was not completed has results", NO_RESULTS],
  "58": ["The screening is after the disenrollment", LATE],
  "59": ["The assessment is more than 45 days before the enrollment", EARLY],
  "60": ["The assessment is after the disenrollment", LATE],
  "61": ["Case management begins more than 45 days before the enrollment", EARLY],
  "62": ["Case management begins after the disenrollment", LATE],
  "63": ["Another screening of the same day has other results", AGREE, HISTORY],
  "64": ["Another assessment of the same day has other results", AGREE, HISTORY],
  "65": ["The Medicaid provider number is not your plan's", "Send one of your plan's own numbers, and check that you chose the right file and the right plan.", { needs: "partners" }],
  "66": ["The member is not enrolled under this provider number", "Check the recipient ID and the provider number against the state's enrollment file.", MEMBERS],
  "67": ["The member was not enrolled under this provider number on that date", "Check the enrollment date against the state's enrollment file.", MEMBERS],
  "68": ["A label stands twice in the record", "Send each label once. Only CMDATA may repeat."],
  "69": ["Case management ends before it begins", "Check both dates, or leave the end empty while the span is open."],
  "70": ["The case tracking ID belongs to an earlier enrollment", "Give each enrollment of a member a new case tracking ID.", HISTORY],
  "71": ["The case tracking ID belongs to another member", "Give this member a new case tracking ID.", HISTORY],
  "72": ["The member already has another case tracking ID", "Use the ID that you first sent for this enrollment.", HISTORY],
  "73": ["The enrollment is before July 1, 2001", "Leave the record out. Screenings and assessments are reported only for enrollments from that day on."],
  "74": ["The enrollment is too recent for the submission month", "Send the record in a file of the second month after the enrollment, or later."],
  "75": ["The span has already been added", "Leave it out. To change it, send change indicator C.", HISTORY],
  "76": ["The condition tracking ID is already in use", "Send change indicator C to change that span, or a new condition tracking ID to add another.", HISTORY],
  "77": ["There is no span to change", "Check the condition tracking ID, or send change indicator A to add the span.", HISTORY],
  "78": ["The recipient ID could not be checked", "Nothing in the record is known to be wrong. Ask the state to load its member file.", { ...WARNING, ...MEMBERS }],
  "79": ["The description does not suit the condition", "Describe condition 99, and leave the description empty for any other."],
});

/** For faults that the state's list has no code for. */
// prettier-ignore
export const OUR_CODES = declare({
  "oh-member-file-name": ["The file's name does not follow the convention", "Name the file with p, s or c, your three-digit submitter ID, the month of submission as mmyy, and then .t00 for the month's first file, .t01 for the next and so on.", WARNING],
  "oh-record-too-long": [`The record is longer than ${countOf(LIMITS.lineLength, "character")}`, "Check its labels and delimiters. Send a member's spans in several records if they do not fit in one."],
  "oh-recipient-id-short": ["The Medicaid recipient ID has 10 digits", "Send the 12-digit ID, with any leading zeros.", WARNING],
  "oh-member-label": ["The label MEDMEMBERID stands for MEDRECIPIENTID", "Use the label MEDRECIPIENTID.", WARNING],
  "oh-date-in-future": ["The date has not come yet", "Check the year. If it is wrong, send the record again with the right date.", WARNING],
  "oh-pcp-month": ["The enrollment month is missing or not valid", "Send the month that the record is about, as mm/yyyy.", OF_PCP],
  "oh-pcp-status": ["The PCP status is missing or not valid", "Send 0 for no PCP, 1 if the PCP changed during the month, or 2 if it did not.", OF_PCP],
  "oh-pcp-provider": ["The PCP's Medicaid ID is missing or not valid", "With PCP status 1 or 2, send the 7-digit ID of the member's PCP at the month's end.", OF_PCP],
  "oh-pcp-provider-unused": ["A member with no PCP has a PCP's Medicaid ID", "Leave the ID empty, or send PCP status 1 or 2.", { ...WARNING, ...OF_PCP }],
  "oh-pcp-payment": ["The payment arrangement is missing or not valid", "Send 1 for fee for service, 2 for partial capitation or 3 for full capitation.", OF_PCP],
});
