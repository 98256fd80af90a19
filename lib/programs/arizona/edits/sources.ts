import type { Agency } from "@/lib/core/x12/companion/agency";

export const COMPANION_GUIDE = "AHCCCS 837 (Encounters) Standard Companion Guide, version 2.0";
export const ENCOUNTER_MANUAL = "AHCCCS Encounter Manual, chapter 6";

export const AHCCCS: Agency = { prefix: "az", name: "AHCCCS", source: COMPANION_GUIDE };

export const PHARMACY_GUIDE =
  "AHCCCS Companion Document for NCPDP Batch 1.1 Version 5.1 Encounter Transactions, version 1.3";
