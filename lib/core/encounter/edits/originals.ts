import type { Program } from "../../program";
import type { EncounterEdit, EncounterFault } from "../edit";
import { citesOriginal, VOID } from "../encounter";
import type { PastEncounter } from "../history";
import { citedBy, citesFill, fitsForm } from "../original";
import { describeFill } from "../prescription";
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

function fillNotFound(key: string, cited: readonly PastEncounter[]): EncounterFault {
  const last = cited.at(-1);
  return {
    at: "/originalClaim",
    message: last
      ? `The claim for ${describeFill(key)} has already been ${last.status}.`
      : `Your plan has sent no earlier claim for this member for ${describeFill(key)}.`,
    fix: "The member, pharmacy, prescription, fill number and date of service must be those of the original as it stands now. If it is on file under others, enter its CRN here. If none stands, void this encounter.",
  };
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
        const cited = citedBy(encounter, reference.history!).filter(({ status }) => status !== "received");
        if (citesFill(encounter)) return flag(fillNotFound(originalClaim, cited));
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
      check(encounter, flag, _context, { original }) {
        if (!original || fitsForm(encounter, original.encounter)) return;
        const { form, originalClaim } = encounter;
        flag({
          at: "/originalClaim",
          message: `This claim is ${form}, but encounter ${originalClaim} is ${original.encounter.form}.`,
        });
      },
    },
  ];
}
