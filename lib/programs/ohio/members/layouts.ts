import { LabelledLayout } from "@/lib/core/flat/labelled";

export const PCP = new LabelledLayout({
  month: ["ENROLLMONTH", "Enrollment month"],
  planId: ["MCPMEDPROVNO", "Plan's Medicaid provider number"],
  memberId: ["MEDRECIPIENTID", "Medicaid recipient ID"],
  status: ["PCPSTATUS", "PCP status"],
  providerId: ["PCPMEDICAIDID", "PCP's Medicaid ID"],
  payment: ["PAYARRANGE", "Payment arrangement"],
});

/** What a screening record and a case management record both open with. */
const CASE = {
  trackingId: ["CASETRACKID", "Case tracking ID"],
  planId: ["MCPMEDPROVNO", "Plan's Medicaid provider number"],
  memberId: ["MEDRECIPIENTID", "Medicaid recipient ID", { alias: "MEDMEMBERID" }],
  enrolledOn: ["MCPENROLLDATE", "Enrollment date"],
} as const;

export const SCREENING = new LabelledLayout({
  ...CASE,
  disenrolledOn: ["DISENROLLDATE", "Disenrollment date", { optional: true }],
  screeningCompleted: ["SCREENCOMPLETE", "Screening completed indicator"],
  screeningDate: ["SCREENDATE", "Screening date"],
  screenedBy: ["SCREENBYIND", "Screened by indicator"],
  assistance: ["NONMEDSCRNRESULT", "Additional assistance result"],
  screeningConditions: ["MEDSCRNRESULT", "Screening condition result"],
  screeningDescription: ["OTHSCRMEDSCRN", "Other condition at screening"],
  screeningReason: ["REASONSCREEN", "Reason for no screening"],
  assessmentCompleted: ["ASSESSCOMPLETE", "Assessment completed indicator"],
  assessmentDate: ["ASSESSDATE", "Assessment date"],
  assessmentConditions: ["ASSESSRESULT", "Assessment result"],
  assessmentDescription: ["OTHASSMEDSCRN", "Other condition at assessment"],
  assessmentReason: ["REASONASSESS", "Reason for no assessment"],
});

export const CASE_MANAGEMENT = new LabelledLayout({
  ...CASE,
  disenrolledOn: ["DISENROLLDATE", "Disenrollment date"],
  spans: ["CMDATA", "Case management data set", { repeats: true }],
});

/** The values of one `CMDATA`, in order. */
export const SPAN_PARTS = {
  id: "Condition tracking ID",
  action: "Change indicator",
  condition: "Condition code",
  description: "Other condition description",
  from: "Date case management begins",
  to: "Date case management ends",
} as const;

export type SpanPart = keyof typeof SPAN_PARTS;

export const PARTS = Object.keys(SPAN_PARTS) as SpanPart[];
const SPAN = /^([^,]*),([^,]*),([^,]*),(.*),([^,]*),([^,]*)$/s;

/** A comma is text in the description, and in any other part becomes a space. */
export function writeSpan(parts: Readonly<Partial<Record<SpanPart, string>>>): string {
  return PARTS.map((part) => (parts[part] ?? "").replaceAll(",", part === "description" ? "," : " ")).join(
    ",",
  );
}

/** Null unless all six are there. Commas beyond the five belong to the description. */
export function readSpan(value: string): Record<SpanPart, string> | null {
  const parts = SPAN.exec(value);
  if (!parts) return null;
  return {
    id: parts[1]!,
    action: parts[2]!,
    condition: parts[3]!,
    description: parts[4]!,
    from: parts[5]!,
    to: parts[6]!,
  };
}

/** A comma too many leaves itself, or the begin date, in the description, where neither must pass for text. */
const SHIFTED = /^,|,\d\d\/\d\d\/\d{2,4},*$/;

export function readSoundSpan(value: string): Record<SpanPart, string> | null {
  const parts = readSpan(value);
  return parts && !SHIFTED.test(parts.description) ? parts : null;
}

/** How far into its `CMDATA` value a part begins. */
export function offsetInSpan(parts: Readonly<Record<SpanPart, string>>, part: SpanPart): number {
  return PARTS.slice(0, PARTS.indexOf(part)).reduce((at, each) => at + parts[each].length + 1, 0);
}
