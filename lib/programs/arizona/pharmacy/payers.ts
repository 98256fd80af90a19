import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { ownMember, SEND_AGAIN } from "@/lib/core/encounter/edits/shared";
import { serviceDates } from "@/lib/core/encounter/encounter";
import { overlaps } from "@/lib/core/encounter/periods";
import { hasRejected } from "@/lib/core/ncpdp/meanings";
import type { Fields, NcpdpEdit } from "@/lib/core/ncpdp/rules";
import { formatDollars } from "@/lib/core/values/money";
import { PHARMACY_GUIDE as source } from "../edits/sources";
import { isPlan, PHARMACY_INPUT_MODE, planPayerId } from "./sender";

export const ON_BILLING = {
  severity: "reject-record",
  source,
  on: "claim",
  transactions: ["B1", "B3"],
} as const;

const HEALTH_PLAN = "99";
const AMOUNT_PAID = "08";
const MEDICARE = "MEDICARE";
/** Other ways in which systems name it, an 837's MA and MB among them. */
const LIKE_MEDICARE = /MEDICARE|^(M[AB]|(MCARE|MCR|MDCR|MEDCARE)(\W?[ABD])?|(MED|PART)\W?[ABD])$/i;
const COVERAGE_TYPE = /^(0[1-9]|9[89])?$/;

function planOn(claim: Fields): Fields | undefined {
  return claim.groups("payers").find(isPlan);
}

export const PAYER_EDITS: readonly NcpdpEdit[] = [
  {
    ...ON_BILLING,
    code: "az-ncpdp-plan-payer",
    title: "The claim does not list your plan as a payer, once",
    fix: "In the other payments segment (AM05), list your plan under the qualifier 99, with the plan ID and submitter number of the sender ID.",
    check(claim, flag) {
      const payers = claim.groups("payers");
      const [plan, again] = payers.filter(isPlan);
      if (again)
        return flag({ at: again.at("payerId"), message: "Your plan is listed twice among the payers." });
      if (plan) {
        const qualifier = plan.text("payerQualifier");
        if (qualifier === HEALTH_PLAN) return;
        const message = `Your plan's ID has ${qualifier ? `the qualifier ${qualifier}` : "no qualifier"}, but a health plan's is ${HEALTH_PLAN}.`;
        return flag({ at: plan.at("payerQualifier"), message, expected: HEALTH_PLAN });
      }
      const id = planPayerId(claim);
      const meant = payers.find(
        (payer) => payer.text("payerQualifier") === HEALTH_PLAN && !LIKE_MEDICARE.test(payer.text("payerId")),
      );
      flag({
        at: meant?.at("payerId") ?? claim.atSegment("otherPayers"),
        message: `No payer on the claim has your plan's ID, ${id}.`,
        expected: id,
      });
    },
  },
  {
    ...ON_BILLING,
    code: "az-ncpdp-plan-payment",
    title: "The claim does not say what your plan paid",
    fix: "Send what your plan paid, even if nothing, as one amount (431-DV) under the qualifier 08.",
    check(claim, flag) {
      const plan = planOn(claim);
      if (!plan) return;
      const [payment, second] = plan.groups("payments");
      if (!payment) {
        if (!hasRejected(plan))
          flag({
            at: plan.at("paymentCount"),
            message: "Your plan is listed with no amount paid.",
            ack: "DV",
          });
        return;
      }
      const [qualifier, paid] = [payment.text("paidQualifier"), payment.number("amountPaid") ?? 0];
      if (qualifier !== AMOUNT_PAID) {
        const message = `Your plan's payment has the qualifier ${qualifier}, but must have ${AMOUNT_PAID}.`;
        flag({ at: payment.at("paidQualifier"), message, expected: AMOUNT_PAID });
      } else if (second) {
        flag({
          at: second.at("paidQualifier"),
          message: "Your plan is listed with more than one amount paid.",
        });
      } else if (paid < 0) {
        flag({
          at: payment.at("amountPaid"),
          message: `Your plan's payment is ${formatDollars(paid)}.`,
          fix: "Check the amount's last character, which carries its sign. To take back a payment, send a reversal (B2).",
        });
      }
    },
  },
  {
    ...ON_BILLING,
    code: "az-ncpdp-other-payer",
    title: "A payer is not identified as AHCCCS requires",
    fix: `Send ${MEDICARE} as Medicare's ID (340-7C), and any ID that you have for another carrier.`,
    check(claim, flag) {
      // Where the plan's own entry is not known, any of them might be it.
      if (!planOn(claim)) return;
      for (const payer of claim.groups("payers")) {
        const [id, coverage] = [payer.text("payerId"), payer.text("coverageType")];
        if (id === "") flag({ at: payer.at("payerId"), message: "Another payer is listed with no ID." });
        else if (id !== MEDICARE && LIKE_MEDICARE.test(id))
          flag({ at: payer.at("payerId"), message: `Medicare is given as ${id}.`, expected: MEDICARE });
        if (COVERAGE_TYPE.test(coverage)) continue;
        flag({
          at: payer.at("coverageType"),
          message: `${coverage} is not a coverage type.`,
          fix: "Send 01 for the primary payer, 02 for the secondary, and so on.",
        });
      }
    },
  },
];

/** Only the state's records can show that a payer under any other ID must be Medicare. */
export const MEDICARE_UNNAMED: EncounterEdit = {
  code: "az-ncpdp-medicare",
  onlyIn: ["ncpdp"],
  severity: "pend",
  title: "The member has Medicare, and no payer on the pharmacy claim is MEDICARE",
  fix: `Give Medicare, or its drug plan, the payer ID ${MEDICARE}: ${SEND_AGAIN}.`,
  source,
  needs: "members",
  replacementOnly: true,
  overridable: true,
  check(encounter, flag, context) {
    const { prescription, payers } = encounter;
    // With no other payer at all, the fault is `other-coverage`.
    if (!prescription || payers.filter(({ paid }) => paid !== null).length < 2) return;
    if (payers.some(({ id }) => id === MEDICARE)) return;
    const days = serviceDates(encounter);
    const coverage = ownMember(encounter, context)?.otherCoverage;
    if (!coverage?.some((each) => each.kind === "medicare" && overlaps(each, days))) return;
    const other = payers.findIndex(({ id }) => id + PHARMACY_INPUT_MODE !== encounter.submitterId);
    flag({
      at: `/payers/${other}/id`,
      message: `The member had Medicare on the date of service, but no payer has the ID ${MEDICARE}.`,
    });
  },
};
