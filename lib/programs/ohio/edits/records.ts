import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { referenceEdits } from "@/lib/core/encounter/reference-edits";
import { findingPaddedProviders } from "./provider-numbers";
import { takingShortDiagnoses } from "./short-diagnoses";

/** Slips of the hand, which say nothing against the service itself. */
const SLIPS = ["birth-date-mismatch", "sex-mismatch", "original-not-found", "original-other-form"];

/** NSF's teeth are not read, so two lines that are alike may be for different ones. */
function sparingUnknownTeeth(edit: EncounterEdit): EncounterEdit {
  return {
    ...edit,
    check(encounter, ...rest) {
      if (encounter.format !== "nsf" || encounter.form !== "dental") edit.check(encounter, ...rest);
    },
  };
}

function forOldFormats(edit: EncounterEdit): EncounterEdit {
  if (edit.code === "duplicate-line") return sparingUnknownTeeth(findingPaddedProviders(edit));
  if (edit.code === "diagnosis-invalid") return takingShortDiagnoses(edit);
  return edit.needs === "providers" || edit.code.startsWith("duplicate-")
    ? findingPaddedProviders(edit)
    : edit;
}

/** Ohio pays a claim, denies it or pays it in part, so what pends elsewhere is denied. */
export const RECORD_EDITS: readonly EncounterEdit[] = referenceEdits()
  .map(forOldFormats)
  .map((edit) =>
    edit.severity === "pend" && !SLIPS.includes(edit.code) ? { ...edit, severity: "deny" } : edit,
  );
