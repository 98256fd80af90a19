import { type Address, REPLACEMENT, VOID } from "@/lib/core/encounter/encounter";
import type { OutlineEdit } from "@/lib/core/encounter/outline";
import { isTransport } from "@/lib/core/values/transport";
import { listOf } from "@/lib/core/values/words";
import { ENCOUNTER_MANUAL as source } from "./sources";
import { STAY_EDITS } from "./stay";

const ADDRESS_PARTS: Readonly<Record<keyof Address, string>> = {
  street: "street",
  city: "city",
  state: "state",
  zip: "ZIP code",
};

function tripEnd(code: string, key: "pickUp" | "dropOff", name: string, loop: string): OutlineEdit {
  return {
    code,
    onlyIn: ["professional"],
    severity: "pend",
    title: `Transport has no ${name} address`,
    fix: `Only a replacement clears this. Send the claim again with frequency 7, its CRN in REF*F8, and the ${name} address in loop ${loop}.`,
    source,
    replacementOnly: true,
    readsOutline: true,
    replaces: [{ code: `${name}-missing` }, { code: "address-incomplete", loop }],
    check(encounter, flag) {
      // Only the professional claim has loops for these addresses.
      if (encounter.form !== "professional") return;
      const trip = encounter.lines.find(({ procedure }) => isTransport(procedure));
      if (!trip) return;
      const address = encounter[key];
      if (!address) {
        return flag({
          at: `/${key}`,
          message: `${trip.procedure} is transport, but the claim has no ${name} address.`,
        });
      }
      const lacking = (Object.keys(ADDRESS_PARTS) as (keyof Address)[]).filter(
        (part) => address[part] === "",
      );
      if (lacking.length === 0) return;
      const parts = listOf(
        lacking.map((part) => ADDRESS_PARTS[part]),
        "or",
      );
      flag({ at: `/${key}/${lacking[0]}`, message: `The ${name} address has no ${parts}.` });
    },
  };
}

/** A whole claim, or one of a long stay's interim bills. */
const NEW_CLAIM = /^[1-4]$/;

const MEDICAL_TERMS = {
  void: `a void (frequency ${VOID})`,
  replacement: `a replacement (frequency ${REPLACEMENT})`,
  fix: "Send frequency 7 or 8 together with the original's CRN in REF*F8, or frequency 1 without it. Replace or void this encounter by its own CRN.",
};

const PHARMACY_TERMS = {
  void: "a reversal (B2)",
  replacement: "a rebill (B3)",
  fix: "Send a B2 or B3 together with the original's CRN as the patient ID (332-CY), or a B1 without it. Rebill or void this encounter by its own CRN.",
};

const H290: OutlineEdit = {
  code: "H290",
  severity: "pend",
  title: "Adjustment or void code invalid",
  fix: MEDICAL_TERMS.fix,
  source,
  replacementOnly: true,
  readsOutline: true,
  checksVoids: true,
  replaces: [{ code: "original-claim-missing" }, { code: "original-claim-unexpected" }],
  check({ frequency, originalClaim, prescription }, flag) {
    const terms = prescription ? PHARMACY_TERMS : MEDICAL_TERMS;
    if ((frequency === VOID || frequency === REPLACEMENT) && !originalClaim) {
      flag({
        at: "/originalClaim",
        message: `The claim is ${frequency === VOID ? terms.void : terms.replacement}, but cites no original.`,
        fix: terms.fix,
      });
    } else if (originalClaim && NEW_CLAIM.test(frequency)) {
      flag({
        at: "/originalClaim",
        message: `The claim is new (${prescription ? "B1" : `frequency ${frequency}`}), but cites ${originalClaim} as its original.`,
        fix: terms.fix,
      });
    }
  },
};

export const ENCOUNTER_EDITS: readonly OutlineEdit[] = [
  tripEnd("H140", "pickUp", "pick-up", "2310E"),
  tripEnd("H141", "dropOff", "drop-off", "2310F"),
  H290,
  ...STAY_EDITS,
];
