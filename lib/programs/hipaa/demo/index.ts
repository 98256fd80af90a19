import { plainCompanion } from "@/lib/core/synthetic/companion";
import { inventDemo } from "@/lib/core/synthetic/demo";
import { plainPharmacy } from "@/lib/core/synthetic/pharmacy/companion";
import { demoPlan } from "@/lib/core/synthetic/plans";

export default inventDemo({
  seed: 1,
  region: { state: "CO", zipPrefix: "805" },
  plans: [
    demoPlan("Larchmere Health Plan", { "tax-id": "960417283", "plan-id": "7410025" }),
    demoPlan("Tarnwick Community Care", { "tax-id": "960952614", "plan-id": "7410038" }),
  ],
  operator: "operator@medicaid.example",
  founders: 2000,
  memberId: (random) => `5${random.digits(9)}`,
  companionOf: (plan) => plainCompanion(plan, { name: "STATE MEDICAID", id: "STATEMEDICAID" }),
  pharmacy: (plan) => plainPharmacy(plan, "D0", "STATEMEDICAID"),
  inquiries: "5010",
});
