import { taxIdSetting } from "@/lib/core/settings";

/** The state as the sponsor of an 834 and the payer of an 820. */
export const AGENCY_SETTINGS = {
  agencyName: "Hawaii Medicaid",
  agencyTaxId: "582479287",
  /** ISA06 and GS02. The guide's summary of changes gives none, so this one is ours. */
  senderId: "MED-QUEST",
};

export type AgencySettings = typeof AGENCY_SETTINGS;

export function agencyOf(settings: AgencySettings): { name: string; taxId: string; senderId: string } {
  const { agencyName: name, senderId } = settings;
  return { name, taxId: taxIdSetting(settings, "agencyTaxId"), senderId };
}
