import type { Change } from "@/lib/core/encounter/correction";
import { labelOf } from "@/lib/core/encounter/labels";
import type { Program } from "@/lib/core/program";
import type { Amended } from "../ledger/amend";
import { codesOf } from "../ledger/events";
import { Refusal } from "../refusal";

/** The status that an encounter has once it is changed. */
export const CHANGED_TO = ["approved", "pended", "denied", "voided"] as const;

/** Why an encounter is left as it is. */
const LEFT_BECAUSE = [
  "changed-since",
  "bad-value",
  "not-correctable",
  "not-overridable",
  "blackout",
  "no-suggestion",
  "no-match",
  "same-value",
  "not-permitted",
  "too-many",
] as const;

export const ITEM_OUTCOMES = [...CHANGED_TO, ...LEFT_BECAUSE] as const;
export type ItemOutcome = (typeof ITEM_OUTCOMES)[number];

export interface Verdict {
  outcome: ItemOutcome;
  message?: string;
  codes?: string[];
  changes?: Change[];
}

export function isChanged(outcome: string): boolean {
  return (CHANGED_TO as readonly string[]).includes(outcome);
}

export const CHANGED_SINCE: Verdict = {
  outcome: "changed-since",
  message: "It has changed in the meantime. Open it to see how.",
};

export function verdictOn(program: Program, result: Amended): Verdict {
  if (result instanceof Refusal) return refused(program, result);
  const { event, proposal } = result;
  if (proposal.cause === "corrected" && proposal.changes.length === 0) {
    return { outcome: "same-value", message: "It already has that value." };
  }
  const outcome = event.after.status as ItemOutcome;
  return { outcome, codes: codesOf(event.findings), changes: proposal.changes };
}

function refused(program: Program, { status, message, errors }: Refusal): Verdict {
  if (status === 403) return { outcome: "not-permitted", message };
  if (status === 409) {
    const blackout = program.voidBlackout?.(new Date());
    return blackout && message.includes(blackout.reason) ? { outcome: "blackout", message } : CHANGED_SINCE;
  }
  const faults = errors?.filter(({ path }) => path.startsWith("/")) ?? [];
  if (faults.length === 0) return { outcome: "not-overridable", message };
  const said = faults.map((fault) => `${labelOf(fault.path)}: ${fault.message}`);
  return { outcome: "bad-value", message: said.join(" ") };
}
