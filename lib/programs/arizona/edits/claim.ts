import { REPLACEMENT, VOID } from "@/lib/core/encounter/encounter";
import { isCrnOf } from "@/lib/core/x12/companion/corrections";
import type { X12Edit } from "@/lib/core/x12/edit";
import { isPoBox } from "@/lib/core/x12/edits/addresses";
import { providerFor, providerLacksNpi } from "@/lib/core/x12/edits/parties";
import { expectThat, expectValue } from "@/lib/core/x12/expect";
import { fieldOf } from "@/lib/core/x12/syntax/elements";
import { CRN_DIGITS, isMemberId, isProviderId, submitterIdOf } from "../identifiers";
import type { ArizonaSettings } from "../settings";
import { COMPANION_GUIDE } from "./sources";

const REJECTS = { severity: "reject-record", source: COMPANION_GUIDE } as const;

/** The loops that these rules are for, which differ from guide to guide. */
export interface ClaimLoops {
  /** Where a provider with no NPI gives a state ID. */
  providers: readonly string[];
  /** Where an address must be a physical one. */
  places: readonly string[];
}

export function claimEdits(settings: ArizonaSettings, { providers, places }: ClaimLoops): X12Edit[] {
  const { agencyName, agencyTaxId } = settings;
  return [
    {
      ...REJECTS,
      code: "az-member-id",
      title: "The member ID is not an AHCCCS ID",
      fix: "Send the member's AHCCCS ID. Only a behavioral health authority may send a state-only or CIS ID.",
      ack: "A7:164:IL",
      loops: ["2010BA"],
      check(subscriber, flag) {
        const id = subscriber.head.text(9);
        const holds = id === "" || isMemberId(id, submitterIdOf(subscriber), settings);
        expectThat(subscriber.head, 9, holds, "an AHCCCS ID: A and eight more characters", flag);
      },
    },
    {
      ...REJECTS,
      code: "az-payer",
      title: "The payer is not AHCCCS",
      fix: `Send ${agencyName}, PI and ${agencyTaxId} as the payer in loop 2010BB. Your own plan goes in loop 2330B.`,
      ack: "A7:26:PR",
      loops: ["2010BB"],
      check: ({ head }, flag) =>
        expectValue(head, 9, [agencyTaxId], flag) &&
        expectValue(head, 8, ["PI"], flag) &&
        expectValue(head, 3, [agencyName], flag),
    },
    {
      ...REJECTS,
      code: "az-provider-id",
      title: "A provider with no NPI has no valid AHCCCS provider ID",
      fix: "Send the provider's six-digit AHCCCS registration ID in REF*G2.",
      ack: "A7:132",
      replaces: [{ code: "billing-id-missing" }, { code: "rendering-id-missing" }],
      loops: providers,
      when: providerLacksNpi,
      check(loop, flag) {
        const id = loop.find("REF", "G2");
        if (id) {
          expectThat(id, 2, isProviderId(id.text(2)), "the six-digit AHCCCS provider ID", flag);
        } else if (loop.id !== "2420C") {
          // A service facility needs an ID only where it is a provider in its own right.
          const message = `${providerFor(loop).head.text(3)} has no NPI, so its AHCCCS provider ID is required.`;
          flag({ at: loop.missing("REF", "G2"), message });
        }
      },
    },
    {
      ...REJECTS,
      code: "az-original-crn",
      title: "The original claim is not cited by its CRN",
      fix: `Send the first ${CRN_DIGITS} digits of the CRN, without the line number. All of the claim's lines go together.`,
      ack: "A7:464",
      loops: ["2300"],
      onlyWith: ["2300 REF*F8"],
      check(claim, flag) {
        const cited = claim.find("REF", "F8");
        if (!cited || ![REPLACEMENT, VOID].includes(claim.head.text(5, 3))) return;
        const crn = cited.text(2);
        const expected = /^\d{14}$/.test(crn) ? crn.slice(0, CRN_DIGITS) : `a CRN of ${CRN_DIGITS} digits`;
        expectThat(cited, 2, isCrnOf(CRN_DIGITS, crn), expected, flag);
      },
    },
    {
      ...REJECTS,
      code: "az-po-box",
      title: "A place of service, pick-up or drop-off is a PO box or lock box",
      fix: "Send the street address. Where there is none, describe the place, such as by its crossroads or mile marker.",
      ack: "A7:126:77",
      loops: places,
      check(place, flag) {
        const n3 = place.get("N3");
        if (!isPoBox(n3.text(1))) return;
        flag({
          at: n3.at(1),
          message: `${fieldOf(n3, 1)} is "${n3.text(1)}", but must be a physical address.`,
        });
      },
    },
    {
      ...REJECTS,
      code: "az-distance",
      title: "The transport distance is too large",
      fix: "Send the miles of this leg, up to 9999, or 0 if they are not known.",
      ack: "A7:267",
      segment: "CR1",
      check: (cr1, flag) =>
        expectThat(cr1, 6, cr1.decimal(6) >= 0 && cr1.decimal(6) < 10_000, "0 to 9999", flag),
    },
  ];
}
