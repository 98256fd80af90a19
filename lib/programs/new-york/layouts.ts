import { Layout } from "@/lib/core/flat/layout";

// Codes and IDs are text, not numbers: one that has lost a leading zero must be seen, never made up.

export const ADD_CHANGE = new Layout(
  { id: "AC", name: "Add/Change record", sign: { column: 1, is: ["A", "C"] } },
  {
    type: ["Record type", 1],
    memberId: ["Medicaid member ID", 8],
    birthDate: ["Date of birth", 8],
    gender: ["Gender", 1],
    begin: ["Begin date", 8],
    end: ["End date", 8],
    status: ["Outreach/enrollment code", 1],
    planId: ["Managed care plan MMIS ID", 8],
    healthHomeId: ["Health Home MMIS ID", 8],
    agencyId: ["Care management agency MMIS ID", 8],
    converting: ["TCM/MATS/COBRA/CIDP indicator", 1],
    slot: ["TCM/MATS/COBRA/CIDP slot type", 1],
    referral: ["Referral code", 1],
    endReason: ["Segment end date reason code", 2],
    billingId: ["Billing provider MMIS ID", 8],
    planAssignedOn: ["Managed care assignment date", 8],
    referredOn: ["Referral date", 8],
    transferId: ["Transfer provider MMIS ID", 8],
    firstContact: ["Date of earliest contact", 8],
    lastContact: ["Date of latest contact", 8],
    address1: ["Contact address line 1", 40],
    address2: ["Contact address line 2", 40],
    city: ["Contact city", 40],
    state: ["Contact state", 2],
    zip: ["Contact ZIP code", 9],
    phone: ["Contact phone", 10],
    otherPhone: ["Contact alternate phone", 10],
  },
);

export const DELETE = new Layout(
  { id: "D", name: "Delete record", sign: { column: 1, is: ["D"] } },
  {
    type: ["Record type", 1],
    memberId: ["Medicaid member ID", 8],
    begin: ["Begin date", 8],
    planId: ["Managed care plan MMIS ID", 8],
    healthHomeId: ["Health Home MMIS ID", 8],
    agencyId: ["Care management agency MMIS ID", 8],
    converting: ["TCM/MATS/COBRA/CIDP indicator", 1],
    slot: ["TCM/MATS/COBRA/CIDP slot type", 1],
  },
);

export const REJECTION = new Layout(
  { id: "R", name: "Rejection record", sign: { column: 1, is: ["R"] } },
  {
    type: ["Record type", 1],
    memberId: ["Medicaid member ID", 8],
    reason: ["Rejection reason code", 2],
    suggestedId: ["Suggested Health Home MMIS ID", 8],
  },
);

export const ERROR_REPORT = new Layout(
  { id: "E", name: "Error report line" },
  {
    line: ["Input line number", 6, "number"],
    type: ["Record type", 1],
    memberId: ["Medicaid member ID", 8],
    begin: ["Begin date", 8],
    code1: ["Error reason code 1", 3],
    code2: ["Error reason code 2", 3],
    code3: ["Error reason code 3", 3],
    code4: ["Error reason code 4", 3],
    code5: ["Error reason code 5", 3],
  },
);

export type RecordType = "A" | "C" | "D" | "R";

/** Undefined for a line whose first character is no record type. */
export function layoutOf(text: string): typeof ADD_CHANGE | typeof DELETE | typeof REJECTION | undefined {
  const type = text.charAt(0);
  if (type === "A" || type === "C") return ADD_CHANGE;
  if (type === "D") return DELETE;
  return type === "R" ? REJECTION : undefined;
}
