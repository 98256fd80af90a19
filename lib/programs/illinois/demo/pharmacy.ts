import type { Plan } from "@/lib/core/plan";
import { type PharmacyCompanion, plainPharmacy } from "@/lib/core/synthetic/pharmacy/companion";
import { addDays } from "@/lib/core/values/day";
import { DEFAULT_SETTINGS } from "../settings";

/** A sample's oldest fills are paid for late enough that none is a late encounter. */
const OLDEST_PAYMENT_DAYS = Number(DEFAULT_SETTINGS.daysToSend) - 20;

export function pharmacyOf(plan: Plan, receiverId: string): PharmacyCompanion {
  const plain = plainPharmacy(plan, "D0", receiverId);
  return {
    ...plain,
    adjust({ claims }, { asOf }) {
      const earliest = addDays(asOf, -OLDEST_PAYMENT_DAYS);
      for (const payer of claims.flatMap(({ payers = [] }) => payers)) {
        if (payer.payerId === plain.payerId && String(payer.paidOn) < earliest) payer.paidOn = earliest;
      }
    },
  };
}
