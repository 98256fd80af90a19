import type { Plan } from "@/lib/core/plan";
import type { PharmacyCompanion } from "@/lib/core/synthetic/pharmacy/companion";
import { identifierOf } from "@/lib/core/synthetic/plans";
import { packSender, PHARMACY_INPUT_MODE } from "../pharmacy/sender";
import { DEFAULT_SETTINGS } from "../settings";

/** What the NCPDP companion document asks of a plan's file. */
export function pharmacyCompanionOf(plan: Plan): PharmacyCompanion {
  const [planId, submitterNumber] = [identifierOf(plan, "plan-id"), identifierOf(plan, "submitter-number")];
  const acronym = plan.name.replace(/[^A-Z]/g, "");
  const taxId = identifierOf(plan, "tax-id");
  return {
    version: "51",
    senderId: packSender({ acronym, taxId, planId, submitterNumber, inputMode: PHARMACY_INPUT_MODE }),
    receiverId: DEFAULT_SETTINGS.receiverId,
    payerId: planId + submitterNumber,
    trailerMessage: `Attested ${acronym} Certifier CFO`,
    cites: "patientId",
  };
}
