import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { SOURCE } from "../codes";

/** The manual prints no codes for its edits, so these are ours. */
export function pends(
  code: string,
  title: string,
  fix: string,
  check: EncounterEdit["check"],
): EncounterEdit {
  return { code: `hi-${code}`, severity: "pend", title, fix, source: SOURCE, check };
}

export const RESUBMIT = "resubmit the encounter with transaction code R";
