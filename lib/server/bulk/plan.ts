import type { Amendment } from "@/lib/core/encounter/amendment";
import { fieldAt, isCorrectable, tidied, valueAsSent } from "@/lib/core/encounter/correction";
import { labelOf } from "@/lib/core/encounter/labels";
import { pathsMatching } from "@/lib/core/encounter/pointer";
import type { Program } from "@/lib/core/program";
import { suggestionsFor } from "../reference/suggestions";
import type { AskedChange, Instruction } from "./instruction";
import type { Item, Move } from "./items";
import { CHANGED_SINCE, type Verdict } from "./outcomes";
import { readPends, type Pend } from "./read-pends";

const MEMBER_ID = "/member/id";

const NOT_ITS_EDIT: Verdict = { outcome: "no-match", message: "That edit does not pend it." };

/** Works out what an instruction means for each encounter. No edit is run yet. */
export async function planItems(program: Program, instruction: Instruction, items: Item[]): Promise<Move[]> {
  const open = await readPends(items, "edit" in instruction ? instruction.edit : undefined);
  const suggestions = instruction.kind === "suggested" ? await suggestionsFor(program, open) : [];
  const plans = new Map(
    open.map((pend, index) => [pend.item, planFor(program, instruction, pend, suggestions[index] ?? [])]),
  );
  return items.map((item): Move => {
    const plan = plans.get(item) ?? CHANGED_SINCE;
    if ("outcome" in plan) return { id: item.id, stage: "settled", ...plan };
    const member = plan.kind === "correction" ? plan.changes[MEMBER_ID] : undefined;
    const newMemberId = typeof member === "string" ? asStored(program, MEMBER_ID, member) : undefined;
    return { id: item.id, stage: "planned", amendment: plan, newMemberId };
  });
}

function planFor(
  program: Program,
  instruction: Instruction,
  pend: Pend,
  suggestions: readonly { path: string; value: string }[],
): Amendment | Verdict {
  if (pend.findings.length === 0) return NOT_ITS_EDIT;
  switch (instruction.kind) {
    case "set":
      return setting(program, instruction, pend);
    case "suggested":
      return suggestions.length > 0
        ? correction(suggestions.map(({ path, value }) => [path, value]))
        : { outcome: "no-suggestion", message: "The state’s records do not make a fix plain." };
    case "override": {
      const codes = instruction.codes.filter((code) => pend.findings.some((each) => each.code === code));
      return codes.length > 0 ? { ...instruction, codes } : NOT_ITS_EDIT;
    }
    case "void":
      // It was chosen as a pend, and may clear before the run with no new version.
      return { kind: "void", status: "pended" };
    default:
      return asGiven(program, pend);
  }
}

function correction(values: [path: string, value: string][]): Amendment {
  return { kind: "correction", changes: Object.fromEntries(values) };
}

function asStored(program: Program, path: string, typed: string): string {
  const field = fieldAt(program, path);
  return field ? tidied(field, typed) : typed;
}

function setting(
  program: Program,
  { field, value, where }: Extract<AskedChange, { kind: "set" }>,
  { encounter, findings }: Pend,
): Amendment | Verdict {
  const named = field ? pathsMatching(encounter, field) : findings.flatMap(({ path }) => path ?? []);
  const paths = named.filter((path) => isCorrectable(program, encounter, path));
  if (paths.length === 0) {
    const message = field ? "It has no such field to correct." : "What that edit flags needs a replacement.";
    return { outcome: "not-correctable", message };
  }
  const matching = paths.filter(
    (path) => !where || valueAsSent(encounter, path) === asStored(program, path, where),
  );
  if (matching.length === 0) return { outcome: "no-match", message: "The field holds another value." };
  return correction(matching.map((path) => [path, value]));
}

/** A sheet's row names a field by its pointer, or else in the row's own words. */
function asGiven(program: Program, { item, encounter }: Pend): Amendment | Verdict {
  const amendment = item.amendment!;
  const fields = amendment.kind === "correction" ? Object.keys(amendment.changes) : [];
  const barred = fields.find((path) => !isCorrectable(program, encounter, path));
  if (barred === undefined) return amendment;
  const label = barred.startsWith("/") ? labelOf(barred) : barred;
  return { outcome: "not-correctable", message: `${label} cannot be corrected online on this claim.` };
}
