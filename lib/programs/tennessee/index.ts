import type { RuleBook, Settings } from "@/lib/core/program";
import { CLAIMS_5010 } from "@/lib/core/x12/claims/transactions";
import { plainProgram } from "@/lib/core/x12/companion/plain-program";
import { CALENDAR } from "./calendar";
import { CITED_NUMBER, ORIGINAL_EDITS, ORIGINAL_MISSING, POLICY, REPLACEMENTS } from "./edits";
import { DEFAULT_SETTINGS } from "./settings";

export default function tennessee(given: Settings): RuleBook {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  return plainProgram(settings, {
    prefix: "tn",
    source: POLICY,
    transactions: Object.values(CLAIMS_5010),
    edits: [ORIGINAL_MISSING],
    encounterEdits: ORIGINAL_EDITS,
    originalsBy: "claimId",
    citedNumber: CITED_NUMBER,
    approvals: [REPLACEMENTS],
    answers: { claims: "277ca" },
    timeZone: "America/Chicago",
    calendar: CALENDAR,
  });
}
