import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { lateEdit } from "@/lib/core/encounter/edits/lateness";
import { countSetting } from "@/lib/core/x12/companion/settings";
import { payerOf } from "@/lib/core/x12/edits/payments";
import type { Loop } from "@/lib/core/x12/loop";
import type { Segment } from "@/lib/core/x12/segment";
import type { ClaimTransaction } from "@/lib/core/x12/transaction";
import type { IllinoisSettings } from "../settings";
import { OVERVIEW as source } from "./sources";

/** The plan's latest payment or denial, on the claim or on any line. */
function planDecision(claim: Loop, planId: string): Segment | undefined {
  const coverages = claim.findLoops("2320").filter((coverage) => payerOf(coverage).text(9) === planId);
  const payments = claim
    .findLoops("2400")
    .flatMap((line) => line.findLoops("2430"))
    .filter(({ head }) => head.text(1) === planId);
  let latest: Segment | undefined;
  for (const loop of [...coverages.map((coverage) => coverage.getLoop("2330B")), ...payments]) {
    const date = loop.find("DTP", "573");
    if (date && (!latest || date.day(3) > latest.day(3))) latest = date;
  }
  return latest;
}

/** Maps the day of the plan's decision too. Other programs do not count from it, so they are spared the search. */
export function withDecisionDate(national: ClaimTransaction): ClaimTransaction {
  const { sender, map } = national.claims;
  return {
    ...national,
    claims: {
      sender,
      map(claim, from, fields) {
        const encounter = map(claim, from, fields);
        const decision = planDecision(claim, from.payerId);
        if (decision) encounter.decidedOn = fields.day(decision, 3);
        return encounter;
      },
    },
  };
}

export function lateness(settings: IllinoisSettings): EncounterEdit {
  const edit = lateEdit(countSetting(settings, "daysToSend"), {
    name: "your plan's payment or denial",
    event: "Your plan paid or denied the claim",
    startsBefore: ({ decidedOn }, earliest) =>
      decidedOn && decidedOn < earliest ? [{ at: "/decidedOn", day: decidedOn }] : undefined,
  });
  return { ...edit, code: "il-late", source };
}
