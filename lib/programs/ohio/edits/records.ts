import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { referenceEdits } from "@/lib/core/encounter/reference-edits";

/** Slips of the hand, which say nothing against the service itself. */
const SLIPS = ["birth-date-mismatch", "sex-mismatch", "original-not-found", "original-other-form"];

/** Ohio pays a claim, denies it or pays it in part, so what pends elsewhere is denied. */
export const RECORD_EDITS: readonly EncounterEdit[] = referenceEdits().map((edit) =>
  edit.severity === "pend" && !SLIPS.includes(edit.code) ? { ...edit, severity: "deny" } : edit,
);
