import type { LabelledField } from "@/lib/core/flat/labelled";
import { identifiersOf, type Plan } from "@/lib/core/plan";
import {
  type CellKind,
  headed,
  type Naming,
  type SheetColumn,
  type SheetForm,
} from "@/lib/core/sheet-forms/form";
import { monthOf } from "@/lib/core/values/day";
import { type MemberFileId, memberFileName, UNKNOWN_SUBMITTER } from "./file-name";
import { CASE_MANAGEMENT, PCP, SCREENING, SPAN_PARTS, writeSpan } from "./layouts";
import { ASSISTANCE, CONDITIONS, PAYMENT_ARRANGEMENTS, PCP_STATUSES, REASONS, SCREENERS } from "./tables";

type Described = Omit<SheetColumn, "heading">;

const DELIMITERS = "|~";

const DATE: CellKind = {
  is: "date",
  write: (day) => `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)}`,
};
const MONTH: CellKind = { is: "month", write: (day) => `${day.slice(5, 7)}/${day.slice(0, 4)}` };
const PROVIDER_NUMBER: CellKind = { is: "digits", lengths: [7] };
const COMPLETED: CellKind = { is: "choice", spellings: { T: ["True", "Yes", "Y"], F: ["False", "No", "N"] } };
const DESCRIPTION: CellKind = { is: "text", most: 1000 };

const oneOf = (table: ReadonlyMap<string, string>): Pick<Described, "kind" | "codes"> => ({
  kind: { is: "choice", spellings: Object.fromEntries([...table].map(([code, means]) => [code, [means]])) },
  codes: table,
});

/** A record overlays the whole of the last one, so no column may be absent. A field's label names its column too. */
function columnsOf<Key extends string>(
  described: Record<Key, Described>,
  fields: Readonly<Record<NoInfer<Key>, Pick<LabelledField, "name"> & { label?: string }>>,
): Record<Key, SheetColumn> {
  const columns = headed(described, fields);
  for (const key in columns) {
    const { aliases = [] } = columns[key];
    const { label } = fields[key];
    columns[key] = { ...columns[key], required: true, aliases: label ? [...aliases, label] : aliases };
  }
  return columns;
}

/** With the number after the last that the plan has used this month. */
function named(type: MemberFileId): (naming: Naming) => string {
  return ({ asOf, plan, taken }) => {
    const [submitter = UNKNOWN_SUBMITTER] = plan ? identifiersOf(plan, "submitter-number") : [];
    const names = Array.from({ length: 100 }, (_, count) =>
      memberFileName(type, submitter, monthOf(asOf), count),
    );
    const used = new Set(taken.map((name) => name.toLowerCase()));
    return names[names.findLastIndex((name) => used.has(name)) + 1] ?? names.at(-1)!;
  };
}

function planIdOf(plan: Plan | undefined): string {
  return (plan && identifiersOf(plan, "plan-id")[0]) ?? "0999001";
}

const PLAN_ID: Described = {
  kind: PROVIDER_NUMBER,
  aliases: ["Plan ID", "MCP Medicaid provider number"],
  meaning: "Seven digits, with any leading zeros.",
  filled: true,
};

const MEMBER_ID: Described = {
  kind: { is: "digits", lengths: [12] },
  aliases: ["Member ID", "Medicaid ID", "Recipient ID"],
  meaning: "Twelve digits, with any leading zeros.",
  filled: true,
};

export const PCP_SHEET: SheetForm = {
  columns: columnsOf(
    {
      month: {
        kind: MONTH,
        aliases: ["Month"],
        meaning: "Write it with its year first: 2026-03.",
        filled: true,
      },
      planId: PLAN_ID,
      memberId: MEMBER_ID,
      status: {
        ...oneOf(PCP_STATUSES),
        meaning: "Send a row only for a new member or a change.",
        filled: true,
      },
      providerId: {
        kind: PROVIDER_NUMBER,
        aliases: ["PCP ID", "PCP Medicaid ID"],
        meaning: "Seven digits: the PCP at the month's end. Leave it empty where the status is 0.",
      },
      payment: { ...oneOf(PAYMENT_ARRANGEMENTS), meaning: "How the plan pays the PCP." },
    },
    PCP.fields,
  ),
  delimiters: DELIMITERS,
  examples(plan) {
    const row = { month: "2025-03", planId: planIdOf(plan) };
    return [
      { ...row, memberId: "099900000011", status: "2", providerId: "0999101", payment: "3" },
      { ...row, memberId: "099900000022", status: "1", providerId: "0999102", payment: "1" },
    ];
  },
  write: (row) => PCP.write(row),
  fileName: named("pcp"),
};

const CASE = {
  trackingId: {
    kind: { is: "id", most: 16 },
    meaning: "Your own: up to 16 digits and capitals, the same throughout one enrollment of one member.",
    filled: true,
  },
  planId: PLAN_ID,
  memberId: { ...MEMBER_ID, kind: { is: "digits", lengths: [12, 10] } },
  enrolledOn: {
    kind: DATE,
    aliases: ["MCP enrollment date"],
    meaning:
      "At least two months before the month in which you send it. Write every date with its year first: 2026-03-01.",
    filled: true,
  },
  disenrolledOn: {
    kind: DATE,
    aliases: ["MCP disenrollment date"],
    meaning: "Once the member has left the plan.",
  },
} satisfies Record<string, Described>;

function caseExample(plan: Plan | undefined, number: number): Record<string, string> {
  const memberId = `0999000000${number}${number}`;
  return { trackingId: `EXAMPLE${number}`, planId: planIdOf(plan), memberId, enrolledOn: "2025-03-01" };
}

const OTHER: Described = { kind: DESCRIPTION, meaning: "With condition 99, and with no other." };
const REASON: Described = {
  kind: { is: "code" },
  meaning: "Two digits, where the indicator is F.",
  codes: REASONS,
};

export const SCREENING_SHEET: SheetForm = {
  columns: columnsOf(
    {
      ...CASE,
      screeningCompleted: {
        kind: COMPLETED,
        aliases: ["Screening completed"],
        meaning: "T or F. A row may have only its screening, or only its assessment.",
      },
      screeningDate: { kind: DATE, meaning: "Needed for a screening." },
      screenedBy: {
        kind: { is: "choice", spellings: { "01": ["1", "MCP", "Plan"], "02": ["2", "SSC"] } },
        aliases: ["Screened by"],
        meaning: "Needed for a screening.",
        codes: SCREENERS,
      },
      assistance: { kind: { is: "codes" }, meaning: "Each that applies, between commas.", codes: ASSISTANCE },
      screeningConditions: {
        kind: { is: "codes" },
        meaning: "Two digits for each condition found, between commas: 07,16.",
        codes: CONDITIONS,
      },
      screeningDescription: OTHER,
      screeningReason: REASON,
      assessmentCompleted: { kind: COMPLETED, aliases: ["Assessment completed"], meaning: "T or F." },
      assessmentDate: { kind: DATE, meaning: "Needed for an assessment." },
      assessmentConditions: {
        kind: { is: "codes" },
        meaning: "The conditions found, with a screening's codes.",
      },
      assessmentDescription: OTHER,
      assessmentReason: REASON,
    },
    SCREENING.fields,
  ),
  delimiters: DELIMITERS,
  examples(plan) {
    const screened = { screeningDate: "2025-03-18", screenedBy: "01" };
    return [
      {
        ...caseExample(plan, 1),
        ...screened,
        screeningCompleted: "T",
        screeningConditions: "07,24",
        assessmentCompleted: "T",
        assessmentDate: "2025-04-15",
        assessmentConditions: "07",
      },
      { ...caseExample(plan, 2), ...screened, screeningCompleted: "F", screeningReason: "05" },
    ];
  },
  write: (row) => SCREENING.write(row),
  fileName: named("screening"),
};

/** A row is one condition's span, and becomes a record of its own. */
export const CASE_MANAGEMENT_SHEET: SheetForm = {
  columns: columnsOf(
    {
      ...CASE,
      id: {
        kind: { is: "id", most: 6 },
        meaning:
          "Your own: up to six digits, new for each condition and span. Give each condition its own row.",
        filled: true,
      },
      action: {
        kind: { is: "choice", spellings: { A: ["Add"], C: ["Change"] } },
        meaning: "A adds a span. C changes one that the state has, and repeats all its values.",
        filled: true,
      },
      condition: { kind: { is: "code" }, meaning: "Two digits.", codes: CONDITIONS, filled: true },
      description: OTHER,
      from: { kind: DATE, aliases: ["Begin date"], meaning: "The span's first day.", filled: true },
      to: { kind: DATE, aliases: ["End date"], meaning: "Leave it empty while the span is open." },
    },
    {
      ...CASE_MANAGEMENT.fields,
      id: { name: SPAN_PARTS.id },
      action: { name: SPAN_PARTS.action },
      condition: { name: SPAN_PARTS.condition },
      description: { name: SPAN_PARTS.description },
      from: { name: SPAN_PARTS.from },
      to: { name: SPAN_PARTS.to },
    },
  ),
  delimiters: DELIMITERS,
  examples(plan) {
    const span = { ...caseExample(plan, 1), action: "A", from: "2025-04-15" };
    return [
      { ...span, id: "000101", condition: "07" },
      { ...span, id: "000102", condition: "99", description: "Sleep apnea, severe", to: "2025-06-30" },
    ];
  },
  write: (row) => CASE_MANAGEMENT.write({ ...row, spans: [writeSpan(row)] }),
  fileName: named("case-management"),
};
