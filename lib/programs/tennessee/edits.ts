import type { CorrectableField } from "@/lib/core/encounter/correction";
import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { REPLACEMENT, VOID } from "@/lib/core/encounter/encounter";
import type { OutlineEdit } from "@/lib/core/encounter/outline";
import type { X12Edit } from "@/lib/core/x12/edit";

export const POLICY = "Bureau of TennCare IS Policy Manual, Void and Replacement Encounter Submission";

const KINDS: ReadonlyMap<string, string> = new Map([
  [REPLACEMENT, "replacement"],
  [VOID, "void"],
]);

export const ORIGINAL_MISSING: X12Edit = {
  code: "tn-original-missing",
  severity: "reject-record",
  title: "The void or replacement does not cite your plan's number for the original",
  fix: "Add REF*F8 to loop 2300, with your plan's own claim number as you sent it in the original's CLM01.",
  source: POLICY,
  ack: "A6:464",
  replaces: [{ code: "original-claim-missing" }],
  loops: ["2300"],
  check(claim, flag) {
    const frequency = claim.head.text(5, 3);
    const kind = KINDS.get(frequency);
    if (!kind || claim.find("REF", "F8")) return;
    const message = `The claim is a ${kind} (frequency ${frequency}), but cites no original.`;
    flag({ at: claim.missing("REF", "F8"), message });
  },
};

export const REPLACEMENTS = { id: "replacements", title: "Replacements (frequency 7)" };

const UNAPPROVED: OutlineEdit = {
  code: "tn-replacement-unapproved",
  severity: "pend",
  title: "Your plan is not yet approved for replacements",
  fix: "Test replacements with the state, whose approval clears this pend. Until then, send a void and a new original.",
  source: POLICY,
  needs: "partners",
  readsOutline: true,
  check({ frequency }, flag, { mode, plan }) {
    if (frequency !== REPLACEMENT || mode !== "production" || plan?.approvals?.includes(REPLACEMENTS.id))
      return;
    flag({
      at: "/frequency",
      message:
        "The claim is a replacement (frequency 7), which production takes only after successful testing.",
    });
  },
};

export const ORIGINAL_EDITS: readonly EncounterEdit[] = [
  {
    code: "tn-original-denied",
    severity: "pend",
    title: "The claim to void or replace was denied",
    fix: "Only a paid encounter can be voided or replaced. Send a denied one again as a new original, and void this encounter by its own number.",
    source: POLICY,
    needs: "history",
    checksVoids: true,
    check({ originalClaim }, flag, _context, { original }) {
      if (original?.status !== "denied") return;
      flag({
        at: "/originalClaim",
        message: `Encounter ${originalClaim} was denied by the ${original.deniedBy}.`,
      });
    },
  },
  UNAPPROVED,
];

export const CITED_NUMBER: CorrectableField = {
  pattern: "/originalClaim",
  kind: "text",
  offered: Boolean,
  keepsCase: true,
  problem: (number) =>
    /^[ -~]{1,38}$/.test(number) ? undefined : "A claim number is at most 38 letters, digits and signs.",
};
