import type { X12Edit } from "@/lib/core/x12/edit";
import { expectValue } from "@/lib/core/x12/expect";
import type { Loop } from "@/lib/core/x12/loop";
import { isBehavioralHealth, submitterIdOf } from "../identifiers";
import type { ArizonaSettings } from "../settings";
import { hasReason, planAdjudication } from "./line";
import { planCoverage } from "./payers";
import { COMPANION_GUIDE as source } from "./sources";

const CAPITATED = "05";
const FEE_FOR_SERVICE = "09";
const COVERED_BY_CAPITATION = "24";

/** The loops that hold the plan's adjustments of a line or a claim, if the plan paid nothing for it. */
function unpaid(loop: Loop): Loop[] {
  if (loop.id === "2400") {
    const payment = planAdjudication(loop);
    return payment?.head.cents(2) === 0 ? [payment] : [];
  }
  const coverage = planCoverage(loop);
  if (coverage?.find("AMT", "D")?.cents(2) !== 0) return [];
  return [coverage, ...loop.findLoops("2400").flatMap((line) => planAdjudication(line) ?? [])];
}

/** CN1 stands on each line of a professional or dental claim, and once on an institutional claim. */
export function contractEdits(settings: ArizonaSettings, level: "claim" | "line"): X12Edit[] {
  const loops = [level === "claim" ? "2300" : "2400"];
  return [
    {
      code: "az-allowed-amount",
      severity: "reject-record",
      title: "Your plan's allowed amount is missing",
      fix: "Send CN1 with the contract type and what you would have paid under fee-for-service: on every line of an 837P or 837D, and in loop 2300 of an 837I.",
      source,
      ack: "A6:596",
      loops,
      check(loop, flag) {
        const contract = loop.find("CN1");
        if (contract?.has(2)) return;
        const message = contract
          ? "The allowed amount (CN102) is empty."
          : `The ${level} has no CN1 with the allowed amount.`;
        flag({ at: contract ? contract.at(2) : loop.missing("CN1"), message });
      },
    },
    {
      code: "az-contract-type",
      severity: "reject-record",
      title: "A behavioral health service is neither capitated nor fee-for-service",
      fix: `Send ${CAPITATED} (capitated) or ${FEE_FOR_SERVICE} (fee-for-service) in CN101.`,
      source,
      ack: "A7:21",
      loops,
      check(loop, flag) {
        const contract = isBehavioralHealth(submitterIdOf(loop), settings) && loop.find("CN1");
        if (contract) expectValue(contract, 1, [CAPITATED, FEE_FOR_SERVICE], flag);
      },
    },
    {
      code: "az-capitation",
      severity: "warning",
      title: "A capitated service has no capitation adjustment",
      fix: `Report the unpaid amount of a capitated service as CAS*CO*${COVERED_BY_CAPITATION}.`,
      source,
      loops,
      onlyWith: [`CN1*${CAPITATED}`],
      check(loop, flag) {
        if (!loop.find("CN1")?.is(1, CAPITATED)) return;
        const payments = unpaid(loop);
        if (payments.some((payment) => hasReason(payment, COVERED_BY_CAPITATION))) return;
        const adjustment = payments.map((payment) => payment.find("CAS")).find(Boolean);
        if (!adjustment) return;
        const message = `The ${level} is capitated and paid nothing, but has no adjustment with reason ${COVERED_BY_CAPITATION}.`;
        flag({ at: adjustment.at(2), message, expected: COVERED_BY_CAPITATION });
      },
    },
  ];
}
