import { isAdministered } from "@/lib/core/ncpdp/meanings";
import type { Fields, NcpdpEdit } from "@/lib/core/ncpdp/rules";
import { type Cents, formatDollars } from "@/lib/core/values/money";
import { ON_BILLING } from "./payers";

/** In Arizona, the incentive amount is the fee for giving a vaccine and nothing else. */
function feeOf(claim: Fields): Cents {
  return claim.number("incentive") ?? 0;
}

export function vaccineEdits(cap: Cents): NcpdpEdit[] {
  return [
    {
      ...ON_BILLING,
      code: "az-ncpdp-vaccine-fee",
      title: "The fee for giving a vaccine is more than AHCCCS allows",
      fix: `Report at most ${formatDollars(cap)} as the incentive amount (438-E3), and lower the gross amount due to match.`,
      check(claim, flag) {
        const fee = feeOf(claim);
        if (fee <= cap) return;
        flag({
          at: claim.at("incentive"),
          message: `The administration fee is ${formatDollars(fee)}, but may be no more than ${formatDollars(cap)}.`,
          expected: `at most ${formatDollars(cap)}`,
        });
      },
    },
    {
      ...ON_BILLING,
      code: "az-ncpdp-vaccine",
      title: "The claim is unclear on whether the pharmacy gave the vaccine",
      fix: "If the pharmacy gave it, send MA in 440-E5, its cost and the administration fee, and no dispensing fee. If it only dispensed it, send neither MA nor an incentive amount.",
      check(claim, flag) {
        if (!isAdministered(claim)) {
          if (feeOf(claim) === 0) return;
          const message =
            "The claim has an administration fee, but does not say that a vaccine was given (MA).";
          return flag({ at: claim.at("incentive"), message, ack: "E5" });
        }
        if (claim.number("dispensingFee")) {
          const message = "The pharmacy gave the vaccine, so the claim may have no dispensing fee.";
          flag({ at: claim.at("dispensingFee"), message });
        }
        if (!claim.has("ingredientCost"))
          flag({ at: claim.at("ingredientCost"), message: "The cost of the vaccine itself is missing." });
      },
    },
    {
      ...ON_BILLING,
      code: "az-ncpdp-vaccine-charge",
      severity: "warning",
      title: "A vaccine's usual and customary charge leaves out the fee for giving it",
      fix: "Include both the vaccine's cost and the administration fee in 426-DQ.",
      check(claim, flag) {
        if (!isAdministered(claim)) return;
        const [usual, least] = [
          claim.number("usualCharge"),
          (claim.number("ingredientCost") ?? 0) + feeOf(claim),
        ];
        if (usual === null || usual >= least) return;
        flag({
          at: claim.at("usualCharge"),
          message: `The usual and customary charge is ${formatDollars(usual)}, but the vaccine and its fee come to ${formatDollars(least)}.`,
        });
      },
    },
  ];
}
