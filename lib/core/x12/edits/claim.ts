/** What one part of a claim makes necessary in another. */
import { REPLACEMENT, VOID } from "../../encounter/encounter";
import { listOf } from "../../values/words";
import type { ClaimGuide } from "../claims/claim-guide";
import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { hasStates } from "./addresses";
import { type Rule, theValue } from "./rule";

const ORIGINAL = "1";
const CORRECTED = "6";

function hasCause(clm: Segment, cause: string): boolean {
  return clm.is(11, cause, 1) || clm.is(11, cause, 2) || clm.is(11, cause, 3);
}

function frequencyOf(claim: Loop): string {
  return claim.head.text(5, 3);
}

function isNotNew(claim: Loop): boolean {
  return frequencyOf(claim) !== ORIGINAL;
}

export function claimRules({ form, edition }: ClaimGuide): Rule[] {
  const frequencies =
    edition === "4010" ? [ORIGINAL, CORRECTED, REPLACEMENT, VOID] : [ORIGINAL, REPLACEMENT, VOID];
  return [
    {
      code: "frequency-invalid",
      snip: 5,
      forms: ["professional", "dental"],
      title: "Claim frequency is not one that a professional or dental claim can have",
      fix: "Send 1 for an original claim, 7 for a replacement or 8 for a void.",
      ack: "A7:535",
      loops: ["2300"],
      when: isNotNew,
      check(claim, flag): void {
        const frequency = frequencyOf(claim);
        if (frequencies.includes(frequency)) return;
        const message = `${theValue(claim.head, 5, 3)} is not one that a ${form} claim can have.`;
        flag({ at: claim.head.at(5, 3), expected: listOf(frequencies, "or"), message });
      },
    },
    {
      code: "original-claim-missing",
      snip: 4,
      title: "Replacement or void does not name the original claim",
      fix: "Add REF*F8 to loop 2300 with the payer's number for the original claim, or send frequency 1 for a new claim.",
      ack: "A6:464",
      loops: ["2300"],
      when: isNotNew,
      check(claim, flag): void {
        const frequency = frequencyOf(claim);
        if ((frequency !== REPLACEMENT && frequency !== VOID) || claim.find("REF", "F8")) return;
        flag({
          at: claim.missing("REF", "F8"),
          message: `The claim is a ${frequency === VOID ? "void" : "replacement"} (frequency ${frequency}), so the original claim number is required.`,
        });
      },
    },
    {
      code: "original-claim-unexpected",
      snip: 4,
      edition: "5010",
      title: "New claim names an original claim",
      fix: "Send frequency 7 to replace that claim or 8 to void it. For a new claim, take REF*F8 out of loop 2300.",
      ack: "A8:464",
      loops: ["2300"],
      onlyWith: ["2300 REF*F8"],
      check(claim, flag): void {
        const original = claim.find("REF", "F8");
        if (!original || frequencyOf(claim) !== ORIGINAL) return;
        const message = `The claim is new (frequency 1), but it names ${original.text(2)} as its original claim.`;
        flag({ at: original.at(2), message });
      },
    },
    {
      code: "accident-date-missing",
      snip: 4,
      forms: ["professional", "dental"],
      title: "Accident date is missing",
      fix: "Add DTP*439 with the date of the accident.",
      ack: "A6:727",
      loops: ["2300"],
      onlyWith: ["CLM11"],
      check(claim, flag): void {
        const clm = claim.head;
        if (!clm.has(11) || !(hasCause(clm, "AA") || hasCause(clm, "OA")) || claim.find("DTP", "439")) return;
        const message = "The claim is related to an accident, so the accident date is required.";
        flag({ at: claim.missing("DTP", "439"), message });
      },
    },
    {
      code: "accident-cause-missing",
      snip: 4,
      forms: ["professional", "dental"],
      title: "Accident has a date but no cause",
      fix: "Send AA (auto), EM (employment) or OA (other) in CLM11. If there was no accident, take DTP*439 out.",
      ack: "A6:633",
      loops: ["2300"],
      onlyWith: ["DTP*439"],
      check(claim, flag): void {
        if (claim.head.has(11) || !claim.find("DTP", "439")) return;
        const message = "The claim has an accident date, so the related cause is required.";
        flag({ at: claim.head.at(11, 1), message });
      },
    },
    {
      code: "accident-state-missing",
      snip: 4,
      forms: ["professional", "dental"],
      title: "Auto accident state is missing",
      fix: "Send the state in CLM11-4, or the country in CLM11-5 if the accident was abroad.",
      ack: "A6:750",
      segment: "CLM",
      onlyWith: ["CLM11"],
      check(clm, flag): void {
        if (!clm.has(11) || !hasCause(clm, "AA") || clm.has(11, 4) || !hasStates(clm.text(11, 5))) return;
        const message =
          "The claim is related to an auto accident, so the state where it happened is required.";
        flag({ at: clm.at(11, 4), message });
      },
    },
    {
      code: "attachment-number-missing",
      snip: 4,
      title: "Attachment has no control number",
      fix: "Send AC in PWK05 and the attachment's control number in PWK06.",
      ack: "A6:489",
      segment: "PWK",
      check(pwk, flag): void {
        if (pwk.has(5) || pwk.has(6) || !["BM", "EL", "EM", "FT", "FX"].includes(pwk.text(2))) return;
        const message = "The attachment is sent apart from the claim, so its control number is required.";
        flag({ at: pwk.at(6), message });
      },
    },
    {
      code: "epsdt-referral",
      snip: 4,
      title: "EPSDT referral has an outcome, though none was made",
      fix: "Send NU in CRC03 when no referral was made, or Y in CRC02 when one was.",
      ack: "A8:564",
      segment: "CRC",
      check(crc, flag): void {
        if (!crc.is(1, "ZZ") || !crc.is(2, "N") || crc.is(3, "NU")) return;
        const message = `No EPSDT referral was made, but its condition is ${crc.text(3)}.`;
        flag({ at: crc.at(3), expected: "NU", message });
      },
    },
  ];
}
