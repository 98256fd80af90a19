import type { BenefitLimit } from "@/lib/core/encounter/reference";
import { codeRanges } from "@/lib/core/synthetic/specialties";

const CONTRACT_YEARS = { yearStarts: "10-01", from: "2014-01-01", to: null };

/** The Encounter Manual names all three, and gives the figure for therapy. The other figures and all codes are ours. */
export const LIMITS: readonly BenefitLimit[] = [
  {
    name: "Adult physical therapy",
    edit: "Z295",
    measure: "visits",
    most: 15,
    procedures: codeRanges("97010-97546"),
    minAge: 21,
    ...CONTRACT_YEARS,
  },
  {
    name: "Adult inpatient days",
    edit: "Z297",
    measure: "days",
    most: 25,
    billTypes: ["11"],
    minAge: 21,
    ...CONTRACT_YEARS,
  },
  {
    name: "Respite care (600 hours, in quarter hours)",
    edit: "Z298",
    measure: "units",
    most: 2400,
    procedures: codeRanges("S5150"),
    ...CONTRACT_YEARS,
  },
];
