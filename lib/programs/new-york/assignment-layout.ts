import { Layout } from "@/lib/core/flat/layout";

const CONTACT = {
  address1: ["Address line 1", 40],
  address2: ["Address line 2", 40],
  city: ["City", 40],
  state: ["State", 2],
  zip: ["ZIP code", 9],
  phone: ["Phone", 10],
} as const;

/** The first 415 characters of an assignment record. Five of `LAST_SERVICE` follow. */
export const ASSIGNED_MEMBER = new Layout(
  { id: "HH", name: "Assignment record" },
  {
    memberId: ["Medicaid member ID", 8],
    firstName: ["First name", 30],
    lastName: ["Last name", 30],
    birthDate: ["Date of birth", 8],
    county: ["County of fiscal responsibility", 60],
    gender: ["Gender", 1],
    assignedOn: ["DOH assignment date", 8],
    planId: ["Managed care plan MMIS ID", 8],
    planName: ["Managed care plan name", 40],
    healthHomeId: ["Health Home MMIS ID", 8],
    healthHomeName: ["Health Home name", 40],
    ...CONTACT,
    scoredOn: ["Date of patient acuity", 8],
    acuity: ["Acuity score", 7, "number"],
    risk: ["Risk score", 6, "number"],
    outpatientRank: ["Outpatient rank", 6, "number"],
    composite: ["DOH composite score", 6, "number"],
  },
);

export const LAST_SERVICE = new Layout(
  { id: "HHS", name: "Last service" },
  { on: ["Last service date", 8], providerName: ["Provider name", 40], ...CONTACT },
);
