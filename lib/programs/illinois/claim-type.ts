import type { Encounter } from "@/lib/core/encounter/encounter";
import type { IllinoisSettings } from "./settings";

const INSTITUTIONAL_TYPES = [
  ["inpatientBillTypes", "Inpatient hospital"],
  ["longTermCareBillTypes", "Long-term care"],
  ["substanceUseBillTypes", "Substance use prevention and recovery (SUPR)"],
] as const;

/** The manual also takes dialysis, hospice and birthing centers, and has no type of their own for them. */
const ANY_OTHER = "Outpatient";

export function claimTypeOf({ form, facility }: Encounter, settings: IllinoisSettings): string {
  if (form === "pharmacy") return "Pharmacy";
  if (!facility) return form === "dental" ? "Dental" : "Professional";
  const kind = facility.billType.slice(0, 2);
  return (
    INSTITUTIONAL_TYPES.find(([list]) => settings[list].split(/[\s,]+/).includes(kind))?.[1] ?? ANY_OTHER
  );
}
