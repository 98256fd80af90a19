import type { Program } from "../../program";
import type { EncounterEdit } from "../edit";
import { citesOriginal, VOID } from "../encounter";
import type { PastEncounter } from "../history";
import { SOURCE } from "./shared";

const PENDS = { severity: "pend", source: SOURCE, needs: "history", checksVoids: true } as const;

const WORDS = {
  crn: {
    number: "CRN",
    fix: "Cite the CRN of the encounter as it stands now: after a replacement, the replacement's. If none stands, void this encounter by its own CRN.",
  },
  claimId: {
    number: "claim number",
    fix: "Cite your plan's number for the encounter as it stands now: after a replacement, the replacement's. It must have been sent before this one. If none stands, void this encounter by its own number.",
  },
};

/** Why none of the encounters that bear a number can be ended. */
function whyNot(cited: readonly PastEncounter[], number: string): string {
  const claim = cited.findLast(({ encounter }) => encounter.frequency !== VOID);
  return claim
    ? `Encounter ${number} has already been ${claim.status}.`
    : `Encounter ${number} is itself a void, which cannot be undone. Send the claim as a new original.`;
}

export function originalEdits(by: NonNullable<Program["originalsBy"]>): EncounterEdit[] {
  const { number, fix } = WORDS[by];
  return [
    {
      ...PENDS,
      code: "original-not-found",
      title: "The claim to void or replace is not on file, or no longer stands",
      fix,
      check(encounter, flag, { reference }, { original }) {
        const { originalClaim } = encounter;
        if (original || !citesOriginal(encounter) || !originalClaim) return;
        const cited =
          reference.history?.cited(originalClaim).filter(({ status }) => status !== "received") ?? [];
        flag({
          at: "/originalClaim",
          message:
            cited.length > 0
              ? whyNot(cited, originalClaim)
              : `Your plan has no processed encounter with the ${number} ${originalClaim}.`,
        });
      },
    },
    {
      ...PENDS,
      code: "original-other-form",
      title: "The claim to void or replace is of another form",
      fix: `Check the ${number} that it cites. To change a claim's form, void it on the form that it was sent on, and send a new original.`,
      check({ form, originalClaim }, flag, _context, { original }) {
        if (!original || original.encounter.form === form) return;
        flag({
          at: "/originalClaim",
          message: `This claim is ${form}, but encounter ${originalClaim} is ${original.encounter.form}.`,
        });
      },
    },
  ];
}
