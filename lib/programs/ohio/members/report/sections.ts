import type { Section } from "@/lib/core/responses/sections";

/** The state's documents name the report's lists and give no layout, so this one is ours. */

export const SUMMARY: Section = {
  id: "summary",
  title: "Summary",
  columns: [["Item", 44], ["Value"]],
  facts: true,
};

/** The state puts the code in the second column. */
const FINDING_COLUMNS: Section["columns"] = [
  ["Record", 7],
  ["Code"],
  ["Line", 7],
  ["Recipient ID", 12],
  ["Field", 16],
  ["Value", 16],
  ["What is wrong"],
  ["How to fix"],
];

export const REJECTED: Section = {
  id: "rejected",
  title: "Rejected list",
  note: "A row for each fault. Nothing of these records was kept, so correct them and send them again.",
  columns: FINDING_COLUMNS,
};

export const WARNINGS: Section = {
  id: "warnings",
  title: "Warnings",
  note: "These reject nothing.",
  columns: FINDING_COLUMNS,
};

const MEMBER_COLUMNS: Section["columns"] = [
  ["Recipient ID"],
  ["Provider number"],
  ["Enrollment date"],
  ["Birth date"],
];

export const SCREENING_NOT_SENT: Section = {
  id: "screening-not-sent",
  title: "Outstanding screenings: not sent",
  note: "Enrolled members for whom a screening is due, and none has been accepted.",
  columns: MEMBER_COLUMNS,
};

export const SCREENING_NO_RESULTS: Section = {
  id: "screening-no-results",
  title: "Outstanding screenings: no results",
  note: "Enrolled members whose screening was sent as not completed.",
  columns: MEMBER_COLUMNS,
};

export const ASSESSMENT_NOT_SENT: Section = {
  id: "assessment-not-sent",
  title: "Outstanding assessments: not sent",
  note: "Enrolled members who screened positive, and for whom no assessment has been accepted.",
  columns: MEMBER_COLUMNS,
};

export const ASSESSMENT_NO_RESULTS: Section = {
  id: "assessment-no-results",
  title: "Outstanding assessments: no results",
  note: "Enrolled members whose assessment was sent as not completed.",
  columns: MEMBER_COLUMNS,
};

export const OPEN_SPANS: Section = {
  id: "open-spans",
  title: "Disenrolled members with open spans",
  note: "End each span by sending it with change indicator C and an end date.",
  columns: [
    ["Recipient ID"],
    ["Provider number"],
    ["Enrollment date"],
    ["Disenrollment date"],
    ["Case tracking ID"],
    ["Condition tracking ID"],
    ["Condition"],
    ["Begins"],
  ],
};

export const OUTSTANDING = [
  SCREENING_NOT_SENT,
  SCREENING_NO_RESULTS,
  ASSESSMENT_NOT_SENT,
  ASSESSMENT_NO_RESULTS,
];

export const SECTIONS = [SUMMARY, REJECTED, WARNINGS, ...OUTSTANDING, OPEN_SPANS];
