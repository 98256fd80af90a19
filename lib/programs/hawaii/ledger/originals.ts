import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { originalEdits } from "@/lib/core/encounter/edits/originals";
import { SOURCE } from "../codes";
import { RECORD_ID_REUSED } from "../duplicates";
import { transactionCodeOf } from "../kinds";
import { withCode } from "./shared";

const ON_HISTORY = { needs: "history", checksVoids: true } as const;
const SHARED = originalEdits("claimId");

const recordIdReused: EncounterEdit = {
  ...RECORD_ID_REUSED,
  ...ON_HISTORY,
  check({ claimId }, flag, { reference }) {
    const others = (claimId && reference.history?.bearing(claimId)) || [];
    const first = others[0];
    if (!first) return;
    flag({
      at: "/claimId",
      message: `The ID ${claimId} is already that of ${first.crn ? `CRN ${first.crn}` : "an earlier encounter in this file"}.`,
      listed: others.some(({ sameFile }) => sameFile),
    });
  },
};

const originalNotPended: EncounterEdit = {
  ...ON_HISTORY,
  code: "hi-original-not-pended",
  severity: "pend",
  title: "The resubmission is of an encounter that is not pended",
  fix: "Code R is for a pend. To change an accepted encounter, send an adjustment (A), which also clears this pend. If the pend was cleared online, void this resubmission.",
  source: SOURCE,
  check(encounter, flag, _context, { original }) {
    if (!original || original.ended || transactionCodeOf(encounter) !== "R") return;
    if (original.lines.some(({ status, deniedBy }) => status === "pended" || deniedBy === "state")) return;
    const standing = original.status === "approved" ? "is approved" : "was denied by your plan";
    flag({
      at: "/originalClaim",
      message: `Encounter ${encounter.originalClaim} ${standing}, and is not pended.`,
    });
  },
};

export const ORIGINAL_EDITS: readonly EncounterEdit[] = [
  recordIdReused,
  {
    ...withCode(SHARED, "original-not-found"),
    fix: "Cite the encounter record ID of the encounter as it stands now: after a resubmission or adjustment, that one's. It must have come before this one. What failed pre-syntax is not on file, so send it as new (N), and void this one.",
  },
  withCode(SHARED, "original-other-form"),
  originalNotPended,
];
