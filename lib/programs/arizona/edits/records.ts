import { SEND_AGAIN } from "@/lib/core/encounter/edits/shared";
import { referenceEdits } from "@/lib/core/encounter/reference-edits";
import { ENCOUNTER_MANUAL as source } from "./sources";

const fix =
  "AHCCCS counts its own paid claims and every plan's approved encounters, first in. Recoup the payment and void the encounter, even if your plan authorized the service.";

/** The edits against the state's records, with the codes that the manual prints. */
export const RECORD_EDITS = referenceEdits({
  providerNotEligible: {
    code: "P353",
    title: "Provider type not eligible for service billed",
    fix: `Help the provider ask the AHCCCS Provider Registration Unit to change its profile. If the code is wrong, ${SEND_AGAIN}.`,
    source,
  },
  limits: [
    { code: "Z295", title: "Adult physical therapy limit exceeded", fix, source },
    { code: "Z297", title: "Inpatient limits exhausted", fix, source },
    { code: "Z298", title: "Respite care limits exceeded", fix, source },
  ],
});
