import { shorten } from "../../edits/edit";
import { VOID } from "../../encounter/encounter";
import type { RejectedClaim } from "../../file-type";
import type { Loop } from "../loop";
import type { Sender } from "../transaction";

/** Twice what the guides allow. */
const LONGEST_NUMBER = 100;

/** A larger one is a fault, and would swamp every total. */
const AMOUNT = /^-?(\d{1,9}(\.\d*)?|\.\d+)$/;

/** What is known of a rejected claim. Its syntax may be faulty, so it is read as it was sent. */
export function rejectedClaim(claim: Loop, sender: Sender): RejectedClaim {
  const clm = claim.find("CLM");
  const amount = clm?.raw(2).trim() ?? "";
  const number = (sender.claimIdFromPayerLoop && planNumber(claim, sender)) || clm?.raw(1).trimEnd() || "";
  return {
    claimId: shorten(number, LONGEST_NUMBER),
    charge: AMOUNT.test(amount) ? Math.round(Number(amount) * 100) : 0,
    voids: clm?.raw(5, 3) === VOID,
  };
}

/** The plan's payer ID may be the very thing that is wrong, so the number of an only payer serves too. */
function planNumber(claim: Loop, { payerId }: Sender): string | undefined {
  const payers = claim.findLoops("2320").flatMap((coverage) => coverage.findLoop("2330B") ?? []);
  const plan =
    payers.length === 1 ? payers[0] : payers.find((each) => each.find("NM1")?.raw(9).trimEnd() === payerId);
  return plan
    ?.findAll("REF")
    .find((reference) => reference.raw(1) === "F8")
    ?.raw(2)
    .trimEnd();
}
