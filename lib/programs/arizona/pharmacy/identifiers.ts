/** The rules on how a claim names its member, its providers and its original. */
import type { Flag } from "@/lib/core/edits/edit";
import { type FieldKey, titleOf } from "@/lib/core/ncpdp/dictionary";
import { NPI } from "@/lib/core/ncpdp/layouts";
import type { Fields, NcpdpEdit } from "@/lib/core/ncpdp/rules";
import { isCrnOf } from "@/lib/core/x12/companion/corrections";
import { PHARMACY_GUIDE as source } from "../edits/sources";
import { CRN_DIGITS, isMemberId } from "../identifiers";
import type { ArizonaSettings } from "../settings";
import { submitterIdOf } from "./sender";

const ON_TRANSMISSION = { severity: "reject-record", source, on: "transmission" } as const;

function expectNpi(part: Fields, qualifier: FieldKey, flag: Flag): void {
  const sent = part.text(qualifier);
  if (sent === NPI) return;
  const message = `${titleOf(qualifier)} is ${sent || "blank"}, but AHCCCS takes only an NPI.`;
  flag({ at: part.at(qualifier), message, expected: NPI });
}

export function identifierEdits(settings: ArizonaSettings): NcpdpEdit[] {
  return [
    {
      ...ON_TRANSMISSION,
      code: "az-ncpdp-member-id",
      title: "The cardholder ID is not an AHCCCS ID",
      fix: "Send the member's AHCCCS ID in 302-C2: A and eight more characters.",
      transactions: ["B1", "B3"],
      check(part, flag) {
        const id = part.text("cardholderId");
        if (!isMemberId(id, submitterIdOf(part), settings))
          flag({ at: part.at("cardholderId"), message: `${id} is not in the form of an AHCCCS ID.` });
      },
    },
    {
      ...ON_TRANSMISSION,
      code: "az-ncpdp-pharmacy-id",
      title: "The pharmacy is not given by its NPI",
      fix: "Send the pharmacy's NPI in 201-B1, under the qualifier 01.",
      effective: { from: "2007-05-23" },
      check: (part, flag) => expectNpi(part, "pharmacyQualifier", flag),
    },
    {
      ...ON_TRANSMISSION,
      on: "claim",
      code: "az-ncpdp-prescriber-id",
      title: "The prescriber is not given by an NPI",
      fix: "Send the prescriber's NPI in 411-DB, under the qualifier 01.",
      effective: { from: "2008-03-02" },
      transactions: ["B1", "B3"],
      check(claim, flag) {
        if (claim.has("prescriberId")) expectNpi(claim, "prescriberQualifier", flag);
      },
    },
    {
      ...ON_TRANSMISSION,
      code: "az-ncpdp-original-crn",
      title: "The original claim is not cited by its CRN",
      fix: `Send the first ${CRN_DIGITS} digits of the CRN that the 277U gave, without the line's two, as the patient ID (332-CY).`,
      transactions: ["B2", "B3"],
      check(part, flag) {
        const crn = part.text("patientId");
        // Citing nothing is H290.
        if (crn === "" || isCrnOf(CRN_DIGITS, crn)) return;
        flag({
          at: part.at("patientId"),
          message: `The patient ID must be the original's CRN, but ${crn} is not ${CRN_DIGITS} digits.`,
          expected: isCrnOf(CRN_DIGITS + 2, crn) ? crn.slice(0, CRN_DIGITS) : `${CRN_DIGITS} digits`,
        });
      },
    },
  ];
}
