import type { Finding } from "@/lib/core/edits/finding";
import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { ownMember } from "@/lib/core/encounter/edits/shared";
import type { Encounter } from "@/lib/core/encounter/encounter";
import { CLAIM } from "./messages/claim";
import { atLevel, type Message } from "./messages/declare";
import type { NsfSettings } from "./settings";

/** The messages that need the state's records. A claim has its CRN by then, so it is denied in place of rejected. */

const denial = atLevel("deny");

const NO_PAYMENT = CLAIM.noOriginal.wording!;

const MESSAGES = {
  maleDelivery: denial(
    "male-delivery",
    "Recip id indicates male on RMF for deliv encntr",
    "The claim is for a delivery, but the member is male",
    "Send a delivery under the mother's recipient ID, not the baby's.",
    "members",
  ),
  nothingPaid: denial(
    "nothing-to-take-back",
    NO_PAYMENT,
    "The take-back cites a claim that the state has not accepted",
    "Check the CRN. To withdraw a claim that is pended or denied, send a delete.",
    "history",
  ),
  paid: denial(
    "delete-of-paid",
    "Use the take back mechanism for this delete",
    "The delete cites a claim that the state has accepted",
    "Check the CRN. To withdraw an accepted claim, send a take-back.",
    "history",
  ),
};

const WORDING: ReadonlyMap<string, string | undefined> = new Map([
  ...Object.values(MESSAGES).map(({ code, wording }) => [code, wording] as const),
  ["member-unknown", "Recipient Not On Recipient Master File"],
  ["diagnosis-invalid", CLAIM.diagnosis.wording],
  ["provider-not-registered", "Provider Number Not Found on File..."],
  ["original-not-found", NO_PAYMENT],
]);

/** The state's message for a finding of the ledger, where it has one. */
export function ledgerWording({ code }: Finding, { format }: Encounter): string | undefined {
  return format ? WORDING.get(code) : undefined;
}

/** Whether a code begins with one in the setting's list, or with one in a range of it. */
function codeList(settings: NsfSettings, name: keyof NsfSettings): (code: string) => boolean {
  const ranges = settings[name].split(",").flatMap((item) => {
    if (item.trim() === "") return [];
    const [, first, last = first] = /^([\dA-Z]+)(?:-([\dA-Z]+))?$/.exec(item.trim()) ?? [];
    if (!first || !last)
      throw new Error(`The setting ${name} must be like "O80-O82, Z37", but is "${settings[name]}"`);
    return { first, last };
  });
  return (code) => ranges.some(({ first, last }) => code >= first && code.slice(0, last.length) <= last);
}

function wrongVoid(message: Message, kind: "take-back" | "delete"): EncounterEdit {
  return {
    ...message,
    checksVoids: true,
    onlyIn: ["nsf", "ub92"],
    check({ voidKind, originalClaim, form }, flag, _context, { original }) {
      if (voidKind !== kind || original?.encounter.form !== form) return;
      // One that it has already ended is shown as approved, whatever it was.
      if (
        original.ended ||
        original.lines.some(({ status }) => status === "approved") === (kind === "take-back")
      )
        return;
      const standing =
        kind === "delete" ? "has an approved line" : `is ${original.status}, and has no approved line`;
      flag({ at: "/originalClaim", message: `Encounter ${originalClaim} ${standing}.` });
    },
  };
}

export function ledgerEdits(settings: NsfSettings): EncounterEdit[] {
  const isDeliveryProcedure = codeList(settings, "nsfDeliveryProcedures");
  const isDeliveryDiagnosis = codeList(settings, "nsfDeliveryDiagnoses");
  return [
    {
      ...MESSAGES.maleDelivery,
      onlyIn: ["nsf"],
      check(encounter, flag, context) {
        if (encounter.format !== "nsf" || ownMember(encounter, context)?.sex !== "M") return;
        const code =
          encounter.lines.find(({ procedure }) => isDeliveryProcedure(procedure))?.procedure ??
          encounter.diagnoses.find((each) => isDeliveryDiagnosis(each.code))?.code;
        if (code)
          flag({
            at: "/member/id",
            message: `${code} is a delivery, but the state has this member as male.`,
          });
      },
    },
    wrongVoid(MESSAGES.nothingPaid, "take-back"),
    wrongVoid(MESSAGES.paid, "delete"),
  ];
}
