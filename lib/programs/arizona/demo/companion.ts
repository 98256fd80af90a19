import type { Demo } from "@/lib/core/demo";
import type { Companion } from "@/lib/core/synthetic/companion";
import type { SampleFault } from "@/lib/core/synthetic/faults";
import { identifierOf } from "@/lib/core/synthetic/plans";
import { nth } from "@/lib/core/synthetic/random";
import { HELP_DESK_PHONE } from "@/lib/core/synthetic/sample-837";
import { ATTESTATION } from "../edits/header";
import { INPUT_MODE } from "../identifiers";
import { DEFAULT_SETTINGS } from "../settings";

const NO_ALLOWED_AMOUNT: SampleFault = {
  spoil({ lines }): void {
    nth(lines, 0).allowed = null;
  },
};

/** What the 837 (Encounters) Standard Companion Guide asks of a plan's file. */
export function companionOf(plan: Demo["plans"][number]): Companion {
  const { receiverId, agencyName, agencyTaxId } = DEFAULT_SETTINGS;
  const sender = identifierOf(plan, "plan-id") + identifierOf(plan, "submitter-number");
  const attestation = ATTESTATION + nth(plan.certifiers, 0).toUpperCase();
  return {
    interchange: { sender: identifierOf(plan, "tax-id"), receiver: receiverId },
    group: { sender, receiver: receiverId },
    submitterId: sender + INPUT_MODE.paid,
    state: { name: agencyName, id: agencyTaxId },
    attestation: ["IC", "", "EM", attestation, "EM", plan.submitter.toUpperCase(), "TE", HELP_DESK_PHONE],
    contracts: true,
    rejects: [NO_ALLOWED_AMOUNT],
    pends: ["pick-up"],
  };
}
