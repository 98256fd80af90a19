import { countOf } from "@/lib/core/values/words";
import { perClaim } from "@/lib/core/x12/claims/per-claim";
import type { X12Edit } from "@/lib/core/x12/edit";
import { payerOf } from "@/lib/core/x12/edits/payments";
import { expectThat, expectValue } from "@/lib/core/x12/expect";
import type { Loop } from "@/lib/core/x12/loop";
import { planPayerId } from "../identifiers";
import { COMPANION_GUIDE as source } from "./sources";

const LONGEST_OTHER_PAYER_ID = 9;
const LONGEST_CLAIM_ID = 30;
const MEDICARE = ["MA", "MB"];

const coveragesOf = perClaim((claim) => {
  const id = planPayerId(claim);
  return { plan: claim.children.find((child) => child.id === "2320" && payerOf(child).text(9) === id) };
});

export function planCoverage(claim: Loop): Loop | undefined {
  return coveragesOf(claim).plan;
}

/** Where the plan's own loop is not known, any of them might be it. */
function isOtherPayer(coverage: Loop): boolean {
  const plan = planCoverage(coverage.above("2300"));
  return plan !== undefined && plan !== coverage;
}

function isMedicare(coverage: Loop): boolean {
  return MEDICARE.includes(coverage.head.text(9));
}

export const PAYER_EDITS: readonly X12Edit[] = [
  {
    code: "az-plan-payer",
    severity: "reject-record",
    title: "The claim does not list your plan as a payer",
    fix: "Send loops 2320 and 2330B for your plan, with the same ID as in loop 1000A and in each line's SVD01.",
    source,
    ack: "A6:479",
    replaces: [{ code: "line-payer-unknown" }, { code: "prior-payer-missing" }],
    loops: ["2300"],
    check(claim, flag) {
      if (planCoverage(claim)) return;
      const id = planPayerId(claim);
      const payers = claim.findLoops("2320").map(payerOf);
      const meant = payers.find((payer) => !/^(MA|MB|OI)/.test(payer.text(9)));
      if (meant) expectValue(meant, 9, [id], flag);
      else
        flag({
          at: claim.missingLoop("2320"),
          message: `No payer on the claim has your plan's ID, ${id}.`,
          expected: id,
        });
    },
  },
  {
    code: "az-plan-claim-id",
    severity: "reject-record",
    title: "Your plan's own claim number is missing or too long",
    fix: `Send it, in at most ${LONGEST_CLAIM_ID} characters, in REF*F8 of your plan's loop 2330B. The 277U returns it.`,
    source,
    ack: "A6:464",
    loops: ["2300"],
    check(claim, flag) {
      const payer = planCoverage(claim)?.getLoop("2330B");
      const id = payer?.find("REF", "F8");
      if (id) {
        expectThat(
          id,
          2,
          id.text(2).length <= LONGEST_CLAIM_ID,
          `at most ${LONGEST_CLAIM_ID} characters`,
          flag,
        );
      } else if (payer) {
        flag({ at: payer.missing("REF", "F8"), message: "Your plan's own number for the claim is missing." });
      }
    },
  },
  {
    code: "az-other-payer-id",
    severity: "reject-record",
    title: "Another payer's ID is not one that AHCCCS takes",
    fix: "Send MA or MB for Medicare and OI for other insurance. Each payer on a claim needs an ID of its own.",
    source,
    ack: "A7:479",
    replaces: [{ code: "payer-id-repeated" }],
    loops: ["2320"],
    when: isOtherPayer,
    check(coverage, flag) {
      const payer = payerOf(coverage);
      const id = payer.text(9);
      const first = coverage.parent!.children.find(
        (other) => other.id === "2320" && payerOf(other).text(9) === id,
      );
      if (first !== coverage)
        flag({ at: payer.at(9), message: `Two payers on this claim have the ID ${id}.` });
      else if (isMedicare(coverage)) expectValue(payer, 9, MEDICARE, flag);
      else if (id.length > LONGEST_OTHER_PAYER_ID) {
        const message = `The payer ID has ${countOf(id.length, "character")}, but another payer's may have only ${LONGEST_OTHER_PAYER_ID}.`;
        flag({ at: payer.at(9), message, expected: "OI" });
      }
    },
  },
  {
    code: "az-other-insurance-id",
    // Two insurers cannot both be OI, so another short ID is let through.
    severity: "warning",
    title: "Other insurance is not identified as OI",
    fix: "Send OI as the ID of other insurance, here and in each of its lines' SVD01.",
    source,
    loops: ["2320"],
    when: isOtherPayer,
    check(coverage, flag) {
      if (isMedicare(coverage)) return;
      const id = payerOf(coverage).text(9);
      if (id.length > LONGEST_OTHER_PAYER_ID || /^(OI|M[AB]$)/.test(id)) return;
      flag({
        at: payerOf(coverage).at(9),
        message: `The payer ID is "${id}", where AHCCCS expects OI.`,
        expected: "OI",
      });
    },
  },
];
