import { identifiersOf } from "@/lib/core/plan";
import {
  type CellKind,
  type FormRow,
  headed,
  type SheetColumn,
  type SheetForm,
} from "@/lib/core/sheet-forms/form";
import {
  CONVERTING,
  END_REASONS,
  RECORD_TYPES,
  REFERRALS,
  REJECTION_REASONS,
  SLOTS,
  STATUSES,
} from "./codes";
import { ADD_CHANGE, layoutOf, REJECTION } from "./layouts";

/** One sheet holds all four kinds of record, so it has the fields of every layout. */
const FIELDS = { ...REJECTION.fields, ...ADD_CHANGE.fields };
type Key = keyof typeof FIELDS;

const DATE: CellKind = { is: "date", write: (day) => day.slice(5, 7) + day.slice(8) + day.slice(0, 4) };
const MMIS_ID: CellKind = { is: "digits", lengths: [FIELDS.planId.width] };
const PHONE: CellKind = { is: "digits", lengths: [FIELDS.phone.width], punctuated: true };
const CODE: CellKind = { is: "code" };

const choice = (spellings: Record<string, string[]>): CellKind => ({ is: "choice", spellings });
const text = (key: Key): CellKind => ({ is: "text", most: FIELDS[key].width });

/** Without one of these, a column that was renamed would change what every record says. */
const required = true;

const COLUMNS: Record<Key, Omit<SheetColumn, "heading">> = {
  type: {
    kind: choice({ A: ["Add"], C: ["Change"], D: ["Delete"], R: ["Rejection", "Reject"] }),
    aliases: ["Type"],
    meaning:
      "A Delete needs the member, the begin date, the IDs of the plan, Health Home and agency, the indicator and the slot type. A Rejection needs the member and a reason, and only a Health Home sends one.",
    codes: RECORD_TYPES,
    required,
    filled: true,
  },
  memberId: {
    kind: { is: "id", most: FIELDS.memberId.width },
    aliases: ["Member ID", "Medicaid ID", "CIN"],
    meaning: "Two letters, five digits and a letter.",
    required,
    filled: true,
  },
  birthDate: {
    kind: DATE,
    aliases: ["DOB", "Birth date"],
    meaning: "As Medicaid has it. Write every date with its year first: 1984-03-31.",
    required,
  },
  gender: {
    kind: choice({ M: ["Male"], F: ["Female"] }),
    aliases: ["Sex"],
    meaning: "M or F, as Medicaid has it.",
    required,
  },
  begin: {
    kind: DATE,
    aliases: ["Start date"],
    meaning: "The first day of a month that has ended.",
    required,
  },
  end: {
    kind: DATE,
    meaning: "The last day of a month. Leave it empty while the segment is open.",
    required,
  },
  status: {
    kind: choice({ O: ["Outreach"], E: ["Enrollment", "Enrolled"] }),
    aliases: ["Outreach/enrollment"],
    meaning: "Where both fall in one month, send only the enrollment.",
    codes: STATUSES,
    required,
  },
  planId: {
    kind: MMIS_ID,
    aliases: ["Plan ID", "Managed care plan ID"],
    meaning: "Eight digits, with any leading zeros. Leave it empty for a fee-for-service member.",
    required,
  },
  healthHomeId: { kind: MMIS_ID, aliases: ["Health Home ID"], meaning: "Eight digits.", required },
  agencyId: {
    kind: MMIS_ID,
    aliases: ["Agency ID", "Care management agency ID"],
    meaning: "Eight digits.",
    required,
  },
  converting: {
    kind: choice({ Y: ["Yes", "True"], N: ["No", "False"] }),
    aliases: ["TCM indicator"],
    meaning: "Whether the agency came from one of these four programs.",
    codes: CONVERTING,
    required,
  },
  slot: {
    kind: choice({ E: ["Existing"], N: ["New"] }),
    aliases: ["Slot type"],
    meaning: "Only where the indicator is Y.",
    codes: SLOTS,
    required,
  },
  referral: {
    kind: choice({ R: ["Referral", "Referred"], T: ["Transfer", "Transferred"] }),
    aliases: ["Referral indicator"],
    meaning: "Leave it empty for a member whom the state assigned.",
    codes: REFERRALS,
  },
  endReason: {
    kind: CODE,
    aliases: ["End reason", "End reason code"],
    meaning: "Two digits, with an end date only.",
    codes: END_REASONS,
  },
  billingId: {
    kind: MMIS_ID,
    aliases: ["Billing ID", "Billing provider ID"],
    meaning:
      "The agency's ID where the indicator is Y. Otherwise the plan's, or with no plan the Health Home's.",
    required,
  },
  planAssignedOn: {
    kind: DATE,
    meaning: "When the plan chose the Health Home. Leave it empty for a fee-for-service or referred member.",
  },
  referredOn: { kind: DATE, meaning: "Needed with a referral code." },
  transferId: {
    kind: MMIS_ID,
    aliases: ["Transfer provider ID"],
    meaning: "The Health Home that the member goes to, with end reason 01.",
  },
  firstContact: { kind: DATE, meaning: "When the agency first gave a core service in this segment." },
  lastContact: { kind: DATE, meaning: "With end reason 14 only." },
  address1: {
    kind: text("address1"),
    aliases: ["Address", "Address line 1", "Medicaid member contact address line 1"],
    meaning: "Where you have a newer address than the state has. Up to 40 characters.",
  },
  address2: {
    kind: text("address2"),
    aliases: ["Address line 2", "Medicaid member contact address line 2"],
    meaning: "Up to 40 characters.",
  },
  city: {
    kind: text("city"),
    aliases: ["City", "Medicaid member contact city"],
    meaning: "Up to 40 characters.",
  },
  state: {
    kind: text("state"),
    aliases: ["State", "Medicaid member contact state"],
    meaning: "Two letters.",
  },
  zip: {
    kind: { is: "digits", lengths: [5, FIELDS.zip.width], punctuated: true },
    aliases: ["ZIP", "ZIP code", "Medicaid member contact ZIP code"],
    meaning: "Five or nine digits.",
  },
  phone: { kind: PHONE, aliases: ["Phone", "Medicaid member contact phone"], meaning: "Ten digits." },
  otherPhone: {
    kind: PHONE,
    aliases: ["Alternate phone", "Medicaid member contact alternate phone"],
    meaning: "Ten digits.",
  },
  reason: {
    kind: CODE,
    aliases: ["Rejection reason"],
    meaning: "Two digits, in a Rejection only.",
    codes: REJECTION_REASONS,
  },
  suggestedId: {
    kind: MMIS_ID,
    aliases: ["Suggested Health Home"],
    meaning: "In a Rejection, a Health Home that would suit the member better.",
  },
};

const examples: SheetForm<Key>["examples"] = (plan) => {
  const [planId] = plan ? identifiersOf(plan, "plan-id") : [];
  const [healthHomeId = "09990011"] = plan ? identifiersOf(plan, "provider-id") : [];
  const segment: FormRow<Key> = {
    planId,
    planAssignedOn: planId && "2024-12-16",
    healthHomeId,
    agencyId: "09990022",
    converting: "N",
    billingId: planId ?? healthHomeId,
  };
  return [
    {
      ...segment,
      type: "A",
      memberId: "ZZ00001Z",
      birthDate: "1984-03-31",
      gender: "F",
      begin: "2025-03-01",
      status: "O",
      address1: "1 Example Street",
      city: "Albany",
      state: "NY",
      zip: "12207",
      phone: "5185550100",
    },
    {
      ...segment,
      type: "C",
      memberId: "ZZ00002Z",
      birthDate: "1961-11-05",
      gender: "M",
      begin: "2025-01-01",
      end: "2025-04-30",
      status: "E",
      endReason: "08",
    },
  ];
};

/** The record type is a filled choice, so every row has a layout. */
const layoutFor = (row: FormRow<Key>): NonNullable<ReturnType<typeof layoutOf>> => layoutOf(row.type!)!;

export const HEALTH_HOME_SHEET: SheetForm<Key> = {
  columns: headed(COLUMNS, FIELDS),
  examples,
  write: (row) => layoutFor(row).write(row),
  carries: (row, key) => key in layoutFor(row).fields,
  // The state has no convention.
  fileName: ({ asOf }) => `health-home-${asOf}.txt`,
};
