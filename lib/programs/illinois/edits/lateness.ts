import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { lateEdit } from "@/lib/core/encounter/edits/lateness";
import type { Outline } from "@/lib/core/encounter/outline";
import { countSetting } from "@/lib/core/settings";
import type { Fields } from "@/lib/core/x12/claims/fields";
import { payerOf } from "@/lib/core/x12/edits/payments";
import type { Loop } from "@/lib/core/x12/loop";
import type { Segment } from "@/lib/core/x12/segment";
import type { ClaimTransaction, Sender } from "@/lib/core/x12/transaction";
import type { IllinoisSettings } from "../settings";
import { OVERVIEW as source } from "./sources";

/** The plan's latest payment or denial, on the claim or on any line. */
function planDecision(claim: Loop, planId: string): Segment | undefined {
  let latest: Segment | undefined;
  for (const loop of claim.children) {
    if (loop.id === "2320" && payerOf(loop).text(9) === planId) latest = later(latest, loop.getLoop("2330B"));
    if (loop.id !== "2400") continue;
    for (const payment of loop.children)
      if (payment.id === "2430" && payment.head.text(1) === planId) latest = later(latest, payment);
  }
  return latest;
}

function later(latest: Segment | undefined, decision: Loop): Segment | undefined {
  const date = decision.find("DTP", "573");
  return date && (!latest || date.day(3) > latest.day(3)) ? date : latest;
}

type Reading<Claim> = (claim: Loop, sender: Sender, fields: Fields) => Claim;

function dated<Claim extends Outline>(read: Reading<Claim>): Reading<Claim> {
  return (loop, sender, fields) => {
    const claim = read(loop, sender, fields);
    const decision = planDecision(loop, sender.payerId);
    if (decision) claim.decidedOn = fields.day(decision, 3);
    return claim;
  };
}

/** Maps the day of the plan's decision too. Other programs do not count from it, so they are spared the search. */
export function withDecisionDate(national: ClaimTransaction): ClaimTransaction {
  const { claims } = national;
  return { ...national, claims: { ...claims, outline: dated(claims.outline), map: dated(claims.map) } };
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
