import type { OverrideReason } from "@/lib/core/encounter/override-reasons";
import type { Program } from "@/lib/core/program";
import { mustBeAble, type Actor } from "../auth/actor";
import { comingBlackout, type ShownBlackout } from "../ledger/amendments";
import { pendFilter, plansMatching } from "../pends/filter";
import { parseInput, Refusal } from "../refusal";
import { fieldTitle } from "./instruction";

/** What a form for a bulk change can offer. */
export interface Offer extends Pick<Program, "name" | "timeZone"> {
  fields: { pattern: string; title: string }[];
  edits: { code: string; title: string; overridable: boolean; correctable: boolean }[];
  reasons: readonly OverrideReason[];
  blackout?: ShownBlackout;
}

export async function offerFor(actor: Actor, filter: unknown): Promise<Offer> {
  mustBeAble(actor, "correct");
  const plans = await plansMatching(actor, parseInput(pendFilter, filter), "correct");
  const [program, another] = new Set(plans.map((plan) => plan.program));
  if (!program) throw new Refusal(403, "Only a submitter of this plan can change its encounters.");
  if (another) throw new Refusal(422, "You work in several programs. Filter by plan first.");
  return {
    name: program.name,
    timeZone: program.timeZone,
    fields: program.correctableFields.map(({ pattern }) => ({ pattern, title: fieldTitle(pattern) })),
    edits: program.encounterEdits.map(({ code, title, overridable = false, replacementOnly }) => ({
      code,
      title,
      overridable,
      correctable: !replacementOnly,
    })),
    reasons: program.overrideReasons,
    blackout: comingBlackout(program),
  };
}
