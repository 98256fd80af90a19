/** The order in which a claim's payers pay. */
import type { ClaimGuide } from "../claims/claim-guide";
import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { hasStrayAdjudication } from "./payments";
import { type Rule, theValue } from "./rule";

/** SBR01, in the order in which payers pay. `U`, for unknown, has no place in it. */
const SEQUENCE = "PSTABCDEFGH";

function destinationOf(claim: Loop): Segment {
  return claim.above("2000B").get("SBR");
}

/** Whether the destination payer, or another before this 2320, has the same place in the order. */
function repeatsSequence(coverage: Loop): boolean {
  const claim = coverage.above("2300");
  const code = coverage.head.text(1);
  if (code === "U") return false;
  for (const other of claim.children) {
    if (other === coverage) break;
    if (other.id === "2320" && other.head.is(1, code)) return true;
  }
  return destinationOf(claim).is(1, code);
}

function hasPayerInPlace(claim: Loop, code: string): boolean {
  for (const other of claim.children) {
    if (other.id === "2320" && (other.head.is(1, code) || other.head.is(1, "U"))) return true;
  }
  return false;
}

export function payerOrderRules({ edition }: ClaimGuide): Rule[] {
  return [
    {
      code: "payer-sequence-repeated",
      snip: 4,
      title: "Two payers have the same place in the order",
      fix: "Give each payer its own sequence code (SBR01): P for the primary, S for the secondary, T for the tertiary.",
      ack: "A8:742",
      loops: ["2320"],
      check(coverage, flag): void {
        // 4010 has no codes past the third, which every later payer shares.
        if (!repeatsSequence(coverage) || (edition === "4010" && coverage.head.is(1, "T"))) return;
        const message = `${theValue(coverage.head, 1)} is already used by another payer of this claim.`;
        flag({ at: coverage.head.at(1), message });
      },
    },
    {
      code: "prior-payer-missing",
      snip: 4,
      severity: "warning",
      title: "An earlier payer is not listed",
      fix: "Add loop 2320 for each payer that comes first, or correct the sequence codes (SBR01).",
      ack: "A6:171",
      loops: ["2300"],
      check(claim, flag): void {
        const destination = destinationOf(claim).text(1);
        for (let place = 0; place < SEQUENCE.indexOf(destination); place++) {
          const code = SEQUENCE.charAt(place);
          if (hasPayerInPlace(claim, code)) continue;
          if (claim.findLoops("2320").some(repeatsSequence) || hasStrayAdjudication(claim)) return;
          return flag({
            at: claim.missingLoop("2320"),
            message: `The claim is sent to the payer with sequence code ${destination}, but it lists no payer with code ${code}.`,
          });
        }
      },
    },
    {
      code: "medicare-reason-missing",
      snip: 4,
      forms: ["professional"],
      edition: "5010",
      title: "Medicare is not primary, and no reason is given",
      fix: "Say why Medicare pays second in SBR05, or give it sequence code P.",
      ack: "A6:578",
      segment: "SBR",
      onlyWith: ["SBR09*MA", "SBR09*MB"],
      check(sbr, flag): void {
        if (sbr.has(5) || !(sbr.is(9, "MA") || sbr.is(9, "MB")) || sbr.is(1, "P") || sbr.is(1, "U")) return;
        const message = `Medicare has sequence code ${sbr.text(1)}, so the reason that it is not primary is required.`;
        flag({ at: sbr.at(5), message });
      },
    },
  ];
}
